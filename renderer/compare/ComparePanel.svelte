<!-- This design's run beside pinned runs and other designs: one probe overlaid, and a table. -->
<script lang="ts">
  import { likeliestProbe } from '../../projects/design/comparison.ts';
  import type { Waveform } from '../figures/waveform.ts';
  import { traceColour, traceDashes } from '../waveforms/colours.ts';
  import Overlay, { type Overlaid } from '../waveforms/Overlay.svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
  import type { Project } from '../workspace/project.svelte.ts';
  import RunList from './RunList.svelte';
  import SideBySide, { type Column } from './SideBySide.svelte';

  const { project, editor }: { project: Project; editor: Editor } = $props();
  const { shelf } = $derived(project);
  const compare = $derived(editor.view.compare ?? {});
  const pins = $derived(shelf.pins.filter(({ id }) => compare.pins?.includes(id)));
  const editors = $derived([
    editor,
    ...project.editors.filter((each) => each !== editor && compare.designs?.includes(each.id)),
  ]);
  const unrun = $derived(
    editors.filter(({ runner }) => runner.loaded && (!runner.result || runner.faded) && !runner.updating),
  );

  $effect(() => {
    for (const pin of pins) void attempt(() => shelf.loadPin(pin));
  });
  $effect(() => {
    for (const { runner } of editors) void attempt(() => runner.load());
  });

  const runs: (Pick<Column, 'name' | 'result' | 'caution'> & { waveforms?: Waveform[] })[] = $derived([
    ...editors.flatMap(({ id, name, runner: { result, faded } }) =>
      result
        ? {
            name: id === editor.id ? 'This design' : name,
            result,
            waveforms: result.waveforms,
            caution: faded ? 'Out of date' : undefined,
          }
        : [],
    ),
    ...pins.map((pin) => ({
      name: pin.name,
      result: pin,
      waveforms: shelf.pinWaveforms.get(pin.id),
      caution: pin.outdated ? 'Older models or version' : undefined,
    })),
  ]);
  const probes = $derived([...new Set(runs.flatMap(({ result }) => result.summary.probes.map(({ name }) => name)))]);
  const first = $derived(runs.at(0)?.result);
  const probe = $derived(
    probes.find((name) => name === compare.probe) ?? (first && likeliestProbe(first.design, first.summary)),
  );
  const columns = $derived(
    runs.map((run, k) => {
      const at = run.result.summary.probes.findIndex(({ name }) => name === probe);
      const caution = [run.caution, at < 0 && `No probe ${probe}`].filter(Boolean).join('; ');
      return { ...run, at, caution, faint: run.caution !== undefined, colour: traceColour(k), dashes: traceDashes(k) };
    }),
  );
  const traces = $derived(
    columns.flatMap(({ name, result, waveforms, at, faint, colour, dashes }): Overlaid[] =>
      waveforms && at >= 0
        ? [{ ...result.summary.probes[at], name, waveform: waveforms[at], faint, colour, dashes }]
        : [],
    ),
  );
</script>

<div class="compare">
  <div class="list"><RunList {project} {editor} /></div>
  <div class="shown">
    <div class="tools">
      {#if columns.length > 1}
        <select
          aria-label="Probe compared"
          value={probe}
          onchange={({ currentTarget }) => editor.look({ compare: { ...compare, probe: currentTarget.value } })}
        >
          {#each probes as name (name)}<option>{name}</option>{/each}
        </select>
      {/if}
      {#each unrun as { id, name, runner, design } (id)}
        {#if runner.problem}
          <span class="failure clip" title={runner.problem.message}>
            {name} cannot be run: {runner.problem.message}
          </span>
        {:else if design.parts.length > 0}
          <button onclick={() => runner.refresh()}><span class="clip">Simulate {name}</span></button>
        {/if}
      {/each}
    </div>
    {#if first && columns.length > 1}
      <div class="plot"><Overlay label="Compared waveforms" {traces} receivers={first.summary.receivers} /></div>
      <SideBySide {columns} />
    {:else}
      <p class="empty">Pin this run and change the design, or tick a run or a design to compare with.</p>
    {/if}
  </div>
</div>

<style>
  .compare {
    display: grid;
    grid-template: minmax(0, 1fr) / 212px minmax(0, 1fr);
    height: 100%;
  }
  .list {
    border-right: 1px solid var(--border);
    overflow-y: auto;
  }
  .shown {
    position: relative;
    overflow: auto;
  }
  .tools {
    position: absolute;
    inset: 3px 14px auto 60px;
    z-index: 1;
    display: flex;
    flex-direction: row-reverse;
    gap: 6px;
  }
  .tools > * {
    min-height: 22px;
    padding-block: 0;
  }
  .failure {
    color: var(--error);
  }
  .plot {
    display: grid;
    height: max(190px, 60%);
    padding-top: 7px;
  }
</style>
