<!-- A network's plot, with its tools and its readout beside it. -->
<script lang="ts">
  import { Grid3x3, Maximize, Ruler } from '@lucide/svelte';
  import type { NetworkPlot } from '../../main/workbench/api.ts';
  import { formatPairs, parsePairs } from '../../projects/design/port-pairs.ts';
  import { formatQuantity } from '../../projects/design/units.ts';
  import IconButton from '../controls/IconButton.svelte';
  import { confined, type Interval } from '../figures/axis.ts';
  import { curvePath } from '../figures/curve.ts';
  import { traceColour, traceDashes } from '../waveforms/colours.ts';
  import Plot from '../waveforms/Plot.svelte';
  import Popover from './Popover.svelte';
  import { quantitySetting } from './quantity-setting.ts';
  import { fittedRange, wholeRange } from './ranges.ts';
  import Readout from './Readout.svelte';
  import Setting from './Setting.svelte';
  import SmithChart from './SmithChart.svelte';
  import TracePicker from './TracePicker.svelte';
  import type { Viewer } from './viewer.svelte.ts';

  const { viewer, plot }: { viewer: Viewer; plot: NetworkPlot } = $props();
  const { view } = $derived(viewer);
  const { x: zoom, y: height } = $derived(view);
  const againstFrequency = $derived(plot.plot !== 'tdr' && plot.plot !== 'smith');
  const log = $derived(againstFrequency && view.log === true);
  /** To and from the measure in which the axis is even. */
  const [even, uneven] = $derived(log ? [Math.log, Math.exp] : [Number, Number]);
  const whole = $derived(wholeRange(plot, log));
  const within = (range: Interval): Interval =>
    confined(range.map(even) as Interval, whole.map(even) as Interval).map(uneven) as Interval;
  const x: Interval = $derived(zoom && (!log || zoom[0] > 0) ? within(zoom) : [whole[0], plot.span ?? whole[1]]);
  const y = $derived(height ?? fittedRange(plot, x));
  const cursors = $derived((view.cursors ?? []).map((at) => Math.min(Math.max(at, whole[0]), whole[1])));
  let hover: number | undefined = $state();

  function onview(ranges: { x?: Interval; y?: Interval }): void {
    const usable = (range?: Interval): boolean =>
      !range || range[1] - range[0] > 1e-7 * Math.max(...range.map(Math.abs), 1e-9);
    if ('x' in ranges && usable(ranges.x)) viewer.set({ x: ranges.x && within(ranges.x) });
    if ('y' in ranges && usable(ranges.y)) viewer.set({ y: ranges.y });
  }

  function toggleCursors(): void {
    const [from, to] = x.map(even);
    viewer.set({
      cursors: cursors.length > 0 ? [] : [1 / 3, 2 / 3].map((share) => uneven(from + share * (to - from))),
    });
  }

  const pointing = {
    oncursors: (moved: number[]) => viewer.set({ cursors: moved }),
    onhover: (at: number | undefined) => (hover = at),
  };
</script>

<div class="traces">
  {#if plot.traces.length === 0}
    <p class="empty">No trace is shown. Choose some under Traces.</p>
  {:else if plot.plot === 'smith'}
    <SmithChart {plot} {cursors} {hover} {...pointing} />
  {:else}
    <Plot label="Network plot" {x} {y} units={plot.units} {log} {cursors} {onview} {...pointing}>
      {#snippet children(frame)}
        {#each plot.traces as trace, index (trace.name)}
          <path
            class="trace"
            data-trace={trace.name}
            d={curvePath(plot.x, trace.y, frame.x, frame.y)}
            style:stroke={traceColour(index)}
            stroke-dasharray={traceDashes(index)}
          />
        {/each}
      {/snippet}
    </Plot>
  {/if}
  <div class="side">
    <div class="tools">
      <Popover label="Traces">
        {#snippet face()}<Grid3x3 size={14} /> Traces{/snippet}
        <TracePicker {plot} ontoggle={(name) => viewer.toggle(name)} />
      </Popover>
      <span class="spacer"></span>
      {#if againstFrequency}
        <button
          class="quiet"
          title="Logarithmic frequency"
          aria-pressed={log}
          onclick={() => viewer.set({ log: !log, x: undefined })}
        >
          Log
        </button>
      {/if}
      <IconButton icon={Ruler} label="Cursors" pressed={cursors.length > 0} onclick={toggleCursors} />
      {#if plot.plot !== 'smith'}
        <IconButton
          icon={Maximize}
          label="Fit the traces"
          keys="double-click"
          disabled={!zoom && !height}
          onclick={() => viewer.set({ x: undefined, y: undefined })}
        />
      {/if}
    </div>
    <div class="readout"><Readout {plot} {cursors} {hover} onremove={(name) => viewer.toggle(name)} /></div>
    <div class="settings">
      {#if plot.plot === 'phase'}
        <label>
          <input
            type="checkbox"
            checked={view.unwrap}
            onchange={() => viewer.set({ unwrap: !view.unwrap, y: undefined })}
          /> Unwrap
        </label>
      {:else if plot.rise}
        <Setting
          {...quantitySetting('Rise 10–90%', 's')}
          value={view.rise}
          placeholder={formatQuantity(plot.rise, 's')}
          onchange={(rise) => viewer.set({ rise })}
        />
      {/if}
      {#if plot.mixed}
        <Setting
          label="Pairs"
          value={view.pairs}
          placeholder={formatPairs(plot.pairs)}
          format={formatPairs}
          parse={(text) => parsePairs(text, plot.ports)}
          onchange={(pairs) => viewer.set({ pairs })}
        />
      {/if}
    </div>
  </div>
</div>

<style>
  .traces {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  }
  .trace {
    fill: none;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .side {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    gap: 4px;
    min-width: 188px;
    padding: 4px 8px 6px 0;
  }
  .tools,
  label {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  label {
    gap: 6px;
  }
  .readout {
    overflow-y: auto;
  }
  .settings {
    display: grid;
    gap: 4px;
    width: 0;
    min-width: 100%;
    padding-left: 7px;
  }
</style>
