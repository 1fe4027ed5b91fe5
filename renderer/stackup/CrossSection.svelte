<!-- The trace among its layers, to scale, beside a strip that shows where in the board that is. -->
<script lang="ts">
  import type { BoardTrace } from '../../projects/design/board-trace.ts';
  import type { Board } from '../../projects/design/board.ts';
  import { formatLength, metresIn, type LengthUnit } from '../../projects/design/trace-figures.ts';
  import { boardBands, roundLength, sectionFigure } from '../figures/cross-section.ts';

  const { board, trace, unit }: { board: Board; trace: BoardTrace; unit: LengthUnit } = $props();
  const [STRIP, INSET, CAPTION, LEAST_LABELLED] = [12, 26, 18, 13];
  let [outerWidth, outerHeight] = $state([0, 0]);
  const [width, height] = $derived([outerWidth - INSET, outerHeight - CAPTION]);
  const figure = $derived(sectionFigure(trace, width, height));
  const strip = $derived(boardBands(board, height));
  const shown = $derived(strip.filter(({ layer }) => figure.bands.some((band) => band.layer === layer)));
  const bar = $derived(metresIn(unit) * roundLength(50 / figure.scale / metresIn(unit)));
</script>

<div bind:clientWidth={outerWidth} bind:clientHeight={outerHeight}>
  {#if width > 0 && height > 0}
    <svg role="img" aria-label="Cross-section of the {trace.structure}" width={outerWidth} height={outerHeight}>
      {#each strip as { kind, y, height }, k (k)}<rect class={kind} {y} {height} width={STRIP} />{/each}
      <path
        class="shown"
        d="M{STRIP + 2} {shown[0].y + 0.5}h4v{shown.reduce((sum, band) => sum + band.height, -1)}h-4"
      />
      <g transform="translate({INSET})">
        {#each figure.bands as { kind, y, height }, k (k)}<rect
            class={kind}
            class:thin={height < 4}
            {y}
            {height}
            {width}
          />{/each}
        {#each figure.coats as points, k (k)}<polygon class="mask" points={points.join(' ')} />{/each}
        {#each figure.traces as points, k (k)}<polygon
            class="copper"
            data-conductor={k}
            points={points.join(' ')}
          />{/each}
        {#each figure.bands as band, k (k)}
          {#if band.height >= LEAST_LABELLED && band.layer.type !== 'signal' && band.kind !== 'mask'}
            <text class:on-copper={band.kind === 'copper'} x="5" y={band.y + band.height / 2}>{band.layer.name}</text>
          {/if}
        {/each}
        <text class="caption" y={height + 11}>{trace.structure[0].toUpperCase() + trace.structure.slice(1)}</text>
        <path d="M{width - 0.5} {height + 8}v5h{-bar * figure.scale}v-5" />
        <text class="caption" text-anchor="end" x={width - bar * figure.scale - 5} y={height + 11}>
          {formatLength(bar, unit)}
        </text>
      </g>
    </svg>
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 70px;
  }
  svg {
    position: absolute;
  }
  .copper {
    fill: var(--copper);
    stroke: var(--copper);
    stroke-width: 0.5;
  }
  .laminate {
    fill: var(--laminate);
    stroke: var(--sheet);
    stroke-width: 0.5;
  }
  .laminate.thin {
    stroke: var(--laminate);
  }
  .mask {
    fill: var(--mask);
    stroke: var(--mask);
    stroke-width: 0.5;
  }
  .air {
    fill: none;
  }
  path {
    fill: none;
    stroke: var(--muted);
  }
  .shown {
    stroke: var(--accent);
  }
  text {
    font-size: 11px;
    fill: var(--text);
    dominant-baseline: central;
  }
  .on-copper {
    fill: #1c1206;
  }
  .caption {
    fill: var(--muted);
  }
</style>
