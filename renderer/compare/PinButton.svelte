<!-- Pins the run on show, and sets it beside this design's later runs. -->
<script lang="ts">
  import { Pin } from '@lucide/svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { attempt, notices } from '../workspace/notices.svelte.ts';

  const { editor }: { editor: Editor } = $props();
  const result = $derived(editor.runner.stale ? undefined : editor.runner.result?.id);

  async function pin(): Promise<void> {
    if (result === undefined) return;
    const target = editor;
    const { id } = await target.shelf.pin(target.id, result);
    const { compare, panel } = target.view;
    target.look({ compare: { ...compare, pins: [...(compare?.pins ?? []), id] } });
    const name = target.shelf.pins.find((each) => each.id === id)?.name;
    if (panel !== 'Compare') notices.tell(`Pinned as ${name}. See it under Compare.`);
  }
</script>

<button
  class="quiet"
  aria-label="Pin this run"
  title={result === undefined ? 'Run first, then pin' : 'Keep this run to compare with'}
  disabled={result === undefined}
  onclick={() => attempt(pin)}
>
  <Pin size={14} /> Pin
</button>
