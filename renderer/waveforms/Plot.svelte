<!-- Axes with a grid, zoomed by wheel or box and panned by a right or Shift drag, with cursors to drag along x. -->
<script lang="ts" module>
  import type { Axis, Interval } from '../figures/axis.ts';

  export interface Frame {
    x: Axis['scale'];
    y: Axis['scale'];
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatPlotted, type PlotUnit } from '../../projects/design/units.ts';
  import { axis, logAxis, zoomed } from '../figures/axis.ts';
  import type { Point } from '../figures/schematic/geometry.ts';

  interface Props {
    label: string;
    x: Interval;
    y: Interval;
    units: [x: PlotUnit, y: PlotUnit];
    /** Makes x logarithmic. Its range must then be above zero. */
    log?: boolean;
    cursors: number[];
    /** Ranges that are left out stay as they are; `undefined` fits. */
    onview: (ranges: { x?: Interval; y?: Interval }) => void;
    oncursors: (cursors: number[]) => void;
    onhover: (x: number | undefined) => void;
    children: Snippet<[Frame]>;
  }

  type Gesture =
    { kind: 'box'; from: Point } | { kind: 'pan'; from: Point; frame: Frame } | { kind: 'cursor'; index: number };

  const { label, x, y, units, log = false, cursors, onview, oncursors, onhover, children }: Props = $props();
  const MARGIN = { left: 52, right: 14, top: 22, bottom: 26 };
  /** Pixels: how near a cursor is grabbed, and how small a side of a box is no side. */
  const [GRAB, LEAST_BOX] = [6, 10];

  let width = $state(0);
  let height = $state(0);
  let pointer: Point | undefined = $state.raw();
  let gesture: Gesture | undefined = $state.raw();

  const area = $derived({
    left: MARGIN.left,
    top: MARGIN.top,
    right: width - MARGIN.right,
    bottom: height - MARGIN.bottom,
  });
  const across = $derived((log ? logAxis : axis)(x, [area.left, area.right], units[0], 90));
  const upward = $derived(axis(y, [area.bottom, area.top], units[1], 44));
  const frame = $derived({ x: across.scale, y: upward.scale });
  const grabbed = $derived(cursors.findLastIndex((at) => pointer && Math.abs(frame.x(at) - pointer.x) <= GRAB));

  /** A box that is nearly flat or nearly upright zooms along one axis only. */
  const box = $derived.by(() => {
    if (gesture?.kind !== 'box' || !pointer) return undefined;
    const [[left, right], [top, bottom]] = [
      [gesture.from.x, pointer.x],
      [gesture.from.y, pointer.y],
    ].map((ends) => ends.sort((a, b) => a - b));
    const [wide, tall] = [right - left >= LEAST_BOX, bottom - top >= 2 * LEAST_BOX];
    return wide || tall
      ? { ...area, ...(wide && { left, right }), ...(tall && { top, bottom }), wide, tall }
      : undefined;
  });

  function locate(event: MouseEvent): Point {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return {
      x: Math.min(Math.max(event.clientX - left, area.left), area.right),
      y: Math.min(Math.max(event.clientY - top, area.top), area.bottom),
    };
  }

  function onpointerdown(event: PointerEvent): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const from = (pointer = locate(event));
    if (event.button !== 0 || event.shiftKey) gesture = { kind: 'pan', from, frame };
    else gesture = grabbed >= 0 ? { kind: 'cursor', index: grabbed } : { kind: 'box', from };
  }

  function onpointermove(event: PointerEvent): void {
    const at = (pointer = locate(event));
    onhover(frame.x.invert(at.x));
    if (gesture?.kind === 'cursor') oncursors(cursors.with(gesture.index, frame.x.invert(at.x)));
    if (gesture?.kind !== 'pan') return;
    const { from, frame: before } = gesture;
    const slid = (scale: Frame['x'], by: number): Interval =>
      scale.range().map((edge) => scale.invert(edge - by)) as Interval;
    onview({ x: slid(before.x, at.x - from.x), y: slid(before.y, at.y - from.y) });
  }

  function onpointerup(): void {
    const { x: sx, y: sy } = frame;
    if (box) {
      onview({
        ...(box.wide && { x: [sx.invert(box.left), sx.invert(box.right)] }),
        ...(box.tall && { y: [sy.invert(box.bottom), sy.invert(box.top)] }),
      });
    }
    gesture = undefined;
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    const at = locate(event);
    const factor = 2 ** ((event.deltaY || event.deltaX) / (event.ctrlKey ? 100 : 300));
    const about = (scale: Frame['x'], pixel: number): Interval =>
      zoomed(scale.range() as Interval, pixel, factor).map((edge) => scale.invert(edge)) as Interval;
    onview(event.shiftKey || at.x === area.left ? { y: about(frame.y, at.y) } : { x: about(frame.x, at.x) });
  }

  function onpointerleave(): void {
    pointer = undefined;
    onhover(undefined);
  }
</script>

<div class="plot" bind:clientWidth={width} bind:clientHeight={height}>
  {#if area.right > area.left && area.bottom > area.top}
    <svg
      role="application"
      aria-label={label}
      style:cursor={grabbed >= 0 ? 'ew-resize' : 'crosshair'}
      {onpointerdown}
      {onpointermove}
      {onpointerup}
      {onpointerleave}
      {onwheel}
      ondblclick={() => onview({ x: undefined, y: undefined })}
      oncontextmenu={(event) => event.preventDefault()}
    >
      {#each across.ticks as { at, label }, index (index)}
        <line class="grid" x1={at} x2={at} y1={area.top} y2={area.bottom} />
        {#if label && at < area.right - 34}<text data-axis="x" x={at} y={area.bottom + 16} text-anchor="middle">
            {label}
          </text>{/if}
      {/each}
      {#each upward.ticks as { at, label } (label)}
        <line class="grid" x1={area.left} x2={area.right} y1={at} y2={at} />
        <text data-axis="y" x={area.left - 7} y={at} text-anchor="end" dominant-baseline="central">{label}</text>
      {/each}
      <text class="unit" x={area.right} y={area.bottom + 16} text-anchor="end">{across.unit}</text>
      <text class="unit" x={area.left - 7} y={area.top - 9} text-anchor="end">{upward.unit}</text>
      <rect class="frame" x={area.left} y={area.top} width={area.right - area.left} height={area.bottom - area.top} />
      <svg x={area.left} y={area.top} width={area.right - area.left} height={area.bottom - area.top}>
        <g transform="translate({-area.left} {-area.top})">{@render children(frame)}</g>
      </svg>
      {#if pointer && !gesture && grabbed < 0}<line
          class="hair"
          x1={pointer.x}
          x2={pointer.x}
          y1={area.top}
          y2={area.bottom}
        />{/if}
      {#each cursors as at, index (index)}
        {#if at >= x[0] && at <= x[1]}
          <g class="cursor" data-cursor={'AB'[index]} transform="translate({frame.x(at)} 0)">
            <title>{formatPlotted(at, units[0], 5)}</title>
            <line y1={area.top} y2={area.bottom} />
            <rect x="-8" y={area.top - 16} width="16" height="16" rx="3" />
            <text y={area.top - 4} text-anchor="middle">{'AB'[index]}</text>
          </g>
        {/if}
      {/each}
      {#if box}<rect
          class="box"
          x={box.left}
          y={box.top}
          width={box.right - box.left}
          height={box.bottom - box.top}
        />{/if}
    </svg>
  {/if}
</div>

<style>
  .plot {
    position: relative;
    overflow: hidden;
  }
  .plot > svg {
    position: absolute;
    width: 100%;
    height: 100%;
    will-change: transform;
    touch-action: none;
    user-select: none;
  }
  text {
    font-size: 11px;
    fill: var(--muted);
  }
  .unit {
    font-weight: 600;
  }
  line,
  .frame {
    shape-rendering: crispEdges;
  }
  .grid {
    stroke: var(--grid);
  }
  .frame,
  .hair {
    fill: none;
    stroke: var(--border);
  }
  .cursor line {
    stroke: var(--ink);
  }
  .cursor rect {
    fill: var(--ink);
  }
  .cursor text {
    font-weight: 600;
    fill: var(--sheet);
  }
  .box {
    fill: var(--accent);
    fill-opacity: 0.12;
    stroke: var(--accent);
  }
</style>
