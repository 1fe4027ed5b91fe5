<script lang="ts">
  import type { Sheet } from '../schematic/sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();
</script>

<g data-design={sheet.editor.id}></g>
