<!-- A part's symbol and captions, in grid units. -->
<script lang="ts">
  import type { DrawnPart } from '../figures/schematic/drawing.ts';
  import { textAt } from '../figures/schematic/geometry.ts';

  interface Props {
    drawn: DrawnPart;
    look?: 'selected' | 'ghost' | 'faulty' | 'icon';
  }

  const { drawn, look }: Props = $props();
  const { at, symbol, box, part, captions } = $derived(drawn);
</script>

<g class={look} data-part={look === 'ghost' || look === 'icon' ? undefined : part.id}>
  <rect
    x={box.left - 0.35}
    y={box.top - 0.35}
    width={box.right - box.left + 0.7}
    height={box.bottom - box.top + 0.7}
    rx="0.4"
  />
  <g transform="translate({at.x} {at.y}) rotate({at.rotation ?? 0})">
    {#if symbol.body}<path class="body" d={symbol.body} />{/if}
    <path d={symbol.strokes} />
  </g>
  {#each look === 'icon' ? [] : captions as { x, y, text, anchor, isName }, index (index)}
    <text transform={textAt({ x, y })} text-anchor={anchor} class:name={isName}>{text}</text>
  {/each}
</g>

<style>
  g {
    color: var(--ink);
  }
  g g {
    color: inherit;
  }
  rect {
    fill: none;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 0.12;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .body {
    fill: var(--panel);
  }
  text {
    font-size: 17px;
    fill: var(--muted);
  }
  .name {
    font-size: 18.5px;
    font-weight: 600;
    fill: currentColor;
  }
  .selected,
  .ghost {
    color: var(--accent);
  }
  .selected rect {
    fill: var(--accent-wash);
  }
  .faulty {
    color: var(--error);
  }
  .faulty rect {
    fill: var(--error-wash);
    stroke: var(--error);
    stroke-width: 0.06;
    stroke-dasharray: 0.25;
  }
  .ghost {
    opacity: 0.65;
  }
  .icon {
    color: inherit;
  }
  .icon path {
    stroke-width: 0.28;
  }
</style>
