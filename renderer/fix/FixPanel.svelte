<script lang="ts">
  import type { Editor } from '../workspace/editor.svelte.ts';

  const { editor }: { editor: Editor } = $props();
</script>

<span hidden>{editor.name}</span>
