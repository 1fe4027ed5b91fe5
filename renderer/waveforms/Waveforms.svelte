<!-- The probes' voltages against time, with the receivers' thresholds and violations, and a legend that reads them off. -->
<script lang="ts">
  import { Maximize, Ruler } from '@lucide/svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { confined, type Interval } from '../figures/axis.ts';
  import { levelsOf, markOf, violationMarks } from '../figures/marks.ts';
  import type { ShownResult } from '../results/runner.svelte.ts';
  import Focus from '../verdicts/Focus.svelte';
  import Marks from '../verdicts/Marks.svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { traceColour, traceDashes } from './colours.ts';
  import Legend from './Legend.svelte';
  import Levels from './Levels.svelte';
  import Plot from './Plot.svelte';

  const { editor, result }: { editor: Editor; result: ShownResult } = $props();
  const hidden = $derived(editor.view.hidden ?? []);
  const traces = $derived(
    result.summary.probes.map((probe, index) => ({
      ...probe,
      index,
      waveform: result.waveforms[index],
      shown: !hidden.includes(probe.name),
    })),
  );
  // A pair's thresholds mean nothing beside traces against ground.
  const levels = $derived(
    levelsOf(
      result.summary.receivers.filter(
        ({ id, differential }) =>
          !differential || traces.some(({ name, shown }) => shown && [`${id}.pin`, `${id}.die`].includes(name)),
      ),
    ),
  );
  const marks = $derived(violationMarks(result.summary.receivers));
  const receiver = $derived(result.summary.receivers.find(({ id }) => id === editor.view.focus?.receiver));
  const check = $derived(receiver?.checks.find(({ kind }) => kind === editor.view.focus?.kind));
  const focus = $derived(receiver && check && markOf(receiver, check));
  const { step, steps } = $derived(result.summary.stats);
  const whole: Interval = $derived([0, step * steps]);
  const zoomedTime = $derived(editor.view.time);
  const time = $derived(zoomedTime ? confined(zoomedTime, whole) : whole);
  const cursors = $derived((editor.view.cursors ?? []).map((at) => Math.min(at, whole[1])));
  let hover: number | undefined = $state();

  const fitted: Interval = $derived.by(() => {
    const values = [
      ...traces.flatMap(({ shown, min, max }) => (shown ? [min, max] : [])),
      ...levels.map(({ value }) => value),
      ...(focus?.volts === undefined ? [] : [focus.volts, focus.check.limit]),
    ];
    const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
    const margin = high - low > 1e-6 ? 0.07 * (high - low) : 0.1;
    return [low - margin, high + margin];
  });
  const volts = $derived(editor.view.volts ?? fitted);

  function onview(ranges: { x?: Interval; y?: Interval }): void {
    const { x, y } = ranges;
    if ('x' in ranges && (!x || x[1] - x[0] >= 2 * step))
      editor.look({ time: x && x[1] - x[0] < whole[1] ? confined(x, whole) : undefined });
    if ('y' in ranges && (!y || (y[1] - y[0] > 1e-6 && y[1] - y[0] < 1e4))) editor.look({ volts: y });
  }

  function toggleCursors(): void {
    const [from, to] = time;
    editor.look({ cursors: cursors.length > 0 ? [] : [1 / 3, 2 / 3].map((share) => from + share * (to - from)) });
  }

  function toggle(name: string): void {
    editor.look({ hidden: hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name] });
  }
</script>

<div class="waveforms" class:focused={focus}>
  {#if receiver && check}<Focus {editor} {receiver} {check} />{/if}
  <Plot
    label="Waveforms"
    x={time}
    y={volts}
    units={['s', 'V']}
    {cursors}
    {onview}
    oncursors={(moved) => editor.look({ cursors: moved })}
    onhover={(at) => (hover = at)}
  >
    {#snippet children({ x, y })}
      {#each traces.filter(({ shown }) => shown) as { name, index, waveform } (name)}
        <path
          class="trace"
          data-trace={name}
          d={waveform.path(x, y)}
          style:stroke={traceColour(index)}
          stroke-dasharray={traceDashes(index)}
        />
      {/each}
      <Levels {levels} {x} {y} />
      <Marks {marks} {focus} {x} {y} />
    {/snippet}
  </Plot>
  <div class="side">
    <div class="tools">
      <button class="quiet" aria-pressed={cursors.length > 0} onclick={toggleCursors}>
        <Ruler size={14} /> Cursors
      </button>
      <IconButton
        icon={Maximize}
        label="Fit the waveforms"
        keys="double-click"
        disabled={!editor.view.time && !editor.view.volts}
        onclick={() => onview({ x: undefined, y: undefined })}
      />
    </div>
    <Legend {traces} {cursors} {hover} {step} ontoggle={toggle} />
    <p class="muted">Drag a box or scroll to zoom. Shift-drag pans.</p>
  </div>
</div>

<style>
  .waveforms {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
    height: 100%;
  }
  .trace {
    fill: none;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .focused {
    grid-template-rows: auto minmax(0, 1fr);
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 6px 8px 8px 0;
    overflow-y: auto;
  }
  .tools {
    display: flex;
    justify-content: space-between;
  }
  p {
    width: 0;
    min-width: 100%;
    margin-top: auto;
    padding-left: 6px;
    font-size: 11px;
  }
</style>
