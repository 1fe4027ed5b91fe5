<!-- Violations on the waveforms: a ring on the worst of each, and a flag at the time of any other. -->
<script lang="ts">
  import { CHECKS, formatMeasured } from '../../projects/design/verdict.ts';
  import type { Mark } from '../figures/marks.ts';
  import type { Frame } from '../waveforms/Plot.svelte';

  const { marks, focus, x, y }: { marks: Mark[]; focus: Mark | undefined } & Frame = $props();
  const [bottom, top] = $derived(y.range());
  const [left, right] = $derived(x.range());
</script>

{#snippet point({ receiver, check, time, volts }: Mark)}
  <g
    class:passes={check.margin >= 0}
    data-mark={check.kind}
    transform="translate({x(time)} {volts === undefined ? top : y(volts)})"
  >
    <title>{CHECKS[check.kind].title} at {receiver}</title>
    {#if volts === undefined}<path d="M-5 0h10L0 8z" />{:else}<circle r="5" />{/if}
  </g>
{/snippet}

{#each marks as mark, index (index)}{@render point(mark)}{/each}
{#if focus}
  {@const { check, time, volts } = focus}
  <g class:passes={check.margin >= 0}>
    {#if volts === undefined}
      <line x1={x(time)} x2={x(time)} y1={top} y2={bottom} stroke-dasharray="2 3" />
    {:else}
      <line x1={left} x2={right} y1={y(check.limit)} y2={y(check.limit)} stroke-dasharray="4 4" />
      <line x1={x(time)} x2={x(time)} y1={y(volts)} y2={y(check.limit)} />
    {/if}
    <text x={x(time) + 10} y={volts === undefined ? top + 12 : Math.max(top + 12, y(volts) - 7)}>
      {formatMeasured(check.kind, check.value)}
    </text>
  </g>
  {@render point(focus)}
{/if}

<style>
  g {
    color: var(--error);
  }
  .passes {
    color: var(--pass);
  }
  path {
    fill: currentColor;
  }
  circle {
    fill: transparent;
    stroke: currentColor;
    stroke-width: 2;
  }
  line {
    stroke: currentColor;
    shape-rendering: crispEdges;
  }
  text {
    font-size: 11px;
    font-weight: 600;
    fill: currentColor;
    stroke: var(--sheet);
    stroke-width: 3;
    paint-order: stroke;
  }
</style>
