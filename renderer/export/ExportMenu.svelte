<!-- Saves the schematic, and any plot or table of the tab in view. -->
<script lang="ts">
  import { Download } from '@lucide/svelte';
  import Popover from '../network/Popover.svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import ExportChoices from './ExportChoices.svelte';

  const { editor }: { editor: Editor } = $props();
</script>

<Popover label="Export plots and tables">
  {#snippet face()}<Download size={15} />{/snippet}
  <ExportChoices {editor} />
</Popover>
