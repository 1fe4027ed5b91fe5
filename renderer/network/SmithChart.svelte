<!-- Reflections on a Smith chart, magnified about its centre by the wheel, with cursors that are dragged along the traces. -->
<script lang="ts">
  import { line } from 'd3';
  import type { NetworkPlot, NetworkTrace } from '../../main/workbench/api.ts';
  import { nearest } from '../../projects/design/network-readout.ts';
  import { REACTANCES, RESISTANCES } from '../figures/smith.ts';
  import { traceColour, traceDashes } from '../waveforms/colours.ts';

  interface Props {
    plot: NetworkPlot;
    cursors: number[];
    hover: number | undefined;
    oncursors: (cursors: number[]) => void;
    onhover: (hertz: number | undefined) => void;
  }

  const { plot, cursors, hover, oncursors, onhover }: Props = $props();
  const [MARGIN, MOST_ZOOM] = [20, 20];
  let zoom = $state(1);
  let width = $state(0);
  let height = $state(0);
  let dragged: { cursor: number; trace: NetworkTrace } | undefined;

  /** An active port reflects more than it is given, and the chart shrinks to keep that in view. */
  const reach = $derived(
    plot.traces.reduce(
      (most, { y, imaginary = [] }) => y.reduce((far, re, k) => Math.max(far, Math.hypot(re, imaginary[k])), most),
      1,
    ),
  );
  const radius = $derived((zoom * Math.max(1, Math.min(width, height) / 2 - MARGIN)) / Math.min(reach, 2));
  const place = ({ y, imaginary = [] }: NetworkTrace, k: number): [number, number] => [
    radius * y[k],
    -radius * imaginary[k],
  ];
  const path = (trace: NetworkTrace): string | null => line().digits(2)(plot.x.map((_, k) => place(trace, k)));

  function closest(event: PointerEvent, traces: readonly NetworkTrace[]): number | undefined {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const [atX, atY] = [event.clientX - left - width / 2, event.clientY - top - height / 2];
    let [least, found]: [number, number | undefined] = [Infinity, undefined];
    for (const trace of traces) {
      plot.x.forEach((hertz, k) => {
        const [x, y] = place(trace, k);
        const distance = Math.hypot(x - atX, y - atY);
        if (distance < least) [least, found] = [distance, hertz];
      });
    }
    return found;
  }

  function onpointermove(event: PointerEvent): void {
    if (event.buttons === 0) dragged = undefined;
    const hertz = closest(event, dragged ? [dragged.trace] : plot.traces);
    onhover(hertz);
    if (dragged && hertz !== undefined) oncursors(cursors.with(dragged.cursor, hertz));
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    zoom = Math.min(Math.max(zoom * 2 ** (-event.deltaY / 300), 1), MOST_ZOOM);
  }
</script>

<div class="chart" bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    role="application"
    aria-label="Smith chart"
    {onpointermove}
    {onwheel}
    ondblclick={() => (zoom = 1)}
    onpointerleave={() => onhover(undefined)}
  >
    <g transform="translate({width / 2} {height / 2})">
      <g class="grid">
        <circle class="rim" r={radius} />
        <line x1={-radius} x2={radius} />
        {#each RESISTANCES as circle (circle.value)}<circle
            cx={radius * circle.centre}
            r={radius * circle.radius}
          />{/each}
        {#each REACTANCES as arc (arc.value)}
          <path
            d="M{radius},0A{radius * arc.radius},{radius * arc.radius} 0 0 {Number(arc.value > 0)} {radius *
              arc.re},{-radius * arc.im}"
          />
        {/each}
      </g>
      {#each plot.traces as trace, index (trace.name)}
        <path
          class="trace"
          data-trace={trace.name}
          d={path(trace)}
          style:stroke={traceColour(index)}
          stroke-dasharray={traceDashes(index)}
        />
      {/each}
      {#each RESISTANCES as { value, at } (value)}<text x={radius * at} y="-7">{value}</text>{/each}
      {#each REACTANCES as { value, re, im } (value)}
        <text x={(radius + 17) * re} y={-(radius + 10) * im}>{value < 0 ? '−' : ''}j{Math.abs(value)}</text>
      {/each}
      {#each plot.traces as trace, index (trace.name)}
        {#if cursors.length === 0}
          {@const [cx, cy] = place(trace, nearest(plot.x, hover ?? 0))}
          <circle {cx} {cy} r="3.5" style:fill={traceColour(index)} />
        {/if}
        {#each cursors as hertz, cursor (cursor)}
          <g
            class="cursor"
            role="presentation"
            data-cursor={'AB'[cursor]}
            transform="translate({place(trace, nearest(plot.x, hertz)).join(' ')})"
            onpointerdown={() => (dragged = { cursor, trace })}
          >
            <circle r="8" style:stroke={traceColour(index)} />
            <text>{'AB'[cursor]}</text>
          </g>
        {/each}
      {/each}
    </g>
  </svg>
</div>

<style>
  .chart {
    position: relative;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    touch-action: none;
    user-select: none;
  }
  .grid {
    fill: none;
    stroke: var(--border);
  }
  .rim {
    stroke: var(--muted);
  }
  .trace {
    fill: none;
    stroke-width: 1.2;
    stroke-linejoin: round;
  }
  text {
    font-size: 10px;
    fill: var(--muted);
    text-anchor: middle;
    dominant-baseline: central;
  }
  .cursor {
    cursor: grab;
  }
  .cursor circle {
    fill: var(--ink);
    stroke-width: 2;
  }
  .cursor text {
    font-weight: 600;
    fill: var(--sheet);
  }
</style>
