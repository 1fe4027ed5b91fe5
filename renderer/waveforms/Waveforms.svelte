<!-- The probes' voltages against time, with the receivers' thresholds and violations, and a legend that reads them off. -->
<script lang="ts">
  import { AudioWaveform, Maximize, Ruler } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import PinButton from '../compare/PinButton.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { confined, type Interval } from '../figures/axis.ts';
  import { levelsOf, markOf, violationMarks } from '../figures/marks.ts';
  import type { ShownResult } from '../results/runner.svelte.ts';
  import { importCaptures, overlay } from '../scope/overlay.ts';
  import ScopeBar from '../scope/ScopeBar.svelte';
  import Focus from '../verdicts/Focus.svelte';
  import Marks from '../verdicts/Marks.svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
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
  const { ghost } = $derived(editor.runner);
  const ghosts = $derived(
    (editor.view.hideGhost ? [] : (ghost?.summary.probes ?? [])).flatMap((probe, k) => {
      const trace = traces.find(({ name, shown }) => shown && name === probe.name);
      return trace && ghost ? { ...trace, ...probe, waveform: ghost.waveforms[k] } : [];
    }),
  );
  const { scope } = $derived(editor.view);
  const capture = $derived(editor.shelf.captures.find(({ id }) => id === scope?.capture));
  const captured = $derived(scope && capture && editor.shelf.captureWaveforms.get(capture.id)?.[scope.channel]);
  const captureStart = $derived(scope && capture ? capture.channels[scope.channel].start + scope.shift : 0);
  const captureVolts = $derived(captured?.points(0, Infinity, 1).map(([, volts]) => volts) ?? []);
  $effect(() => {
    const wanted = capture;
    if (wanted) untrack(() => void attempt(() => editor.shelf.loadCapture(wanted)));
  });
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
      ...ghosts.flatMap(({ min, max }) => [min, max]),
      ...captureVolts,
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

  async function toggleScope(): Promise<void> {
    const last = editor.shelf.captures.at(-1);
    if (capture) editor.look({ scope: undefined });
    else await (last ? overlay(editor, last) : importCaptures(editor));
  }

  function toggle(name: string): void {
    editor.look({ hidden: hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name] });
  }
</script>

<div class="waveforms">
  <div class="bars">
    {#if receiver && check}<Focus {editor} {receiver} {check} />{/if}
    {#if scope && capture && captured}<ScopeBar
        {editor}
        {result}
        {scope}
        {capture}
        waveform={captured}
        nudge={(time[1] - time[0]) / 1000}
      />{/if}
  </div>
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
      {#each ghosts as { name, index, waveform } (name)}
        <path class="ghost" data-ghost={name} d={waveform.path(x, y)} style:stroke={traceColour(index)} />
      {/each}
      {#if captured && captureStart < time[1] && captureStart + captured.step * (captured.samples.length - 1) > time[0]}
        <path class="capture" data-capture d={captured.path(x.copy().domain(time.map((at) => at - captureStart)), y)} />
      {/if}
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
    <div class="tools">
      <button
        class="quiet"
        aria-pressed={capture !== undefined}
        title="Overlay an oscilloscope's CSV file"
        onclick={() => attempt(toggleScope)}
      >
        <AudioWaveform size={14} /> Scope
      </button>
      <PinButton {editor} />
    </div>
    <Legend {traces} {cursors} {hover} {step} ontoggle={toggle} />
    {#if ghost}
      <button
        class="quiet key"
        class:off={editor.view.hideGhost}
        title="Show or hide the previous run"
        onclick={() => editor.look({ hideGhost: !editor.view.hideGhost })}
      >
        <svg width="16" height="4" aria-hidden="true"><path class="ghost" d="M0 2h16" /></svg> Previous run
      </button>
    {/if}
    {#if captured}
      <span class="key">
        <svg width="16" height="4" aria-hidden="true"><path class="capture" d="M0 2h16" /></svg> Capture
      </span>
    {/if}
    <p class="muted">Drag a box or scroll to zoom. Shift-drag pans.</p>
  </div>
</div>

<style>
  .waveforms {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
    height: 100%;
  }
  .trace {
    fill: none;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .bars {
    grid-column: 1 / -1;
  }
  .ghost,
  .capture {
    fill: none;
    stroke: var(--ink);
    stroke-linejoin: round;
  }
  .capture {
    stroke-width: 1.2;
  }
  .ghost {
    stroke-width: 1.3;
    stroke-dasharray: 3 2;
    stroke-opacity: 0.5;
  }
  .key {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: start;
    gap: 6px;
    min-height: 22px;
    margin-top: -6px;
    font-size: 11.5px;
    font-weight: 500;
  }
  span.key {
    padding-left: 7px;
  }
  .off {
    color: var(--muted);
    text-decoration: line-through;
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
