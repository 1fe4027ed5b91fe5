<script lang="ts">
  import type { Editor } from '../workspace/editor.svelte.ts';

  const { editor }: { editor: Editor } = $props();
</script>

<p>{editor.name}</p>
