<!-- The sheet: draws the design, and hands the pointer and the keys to the tool in hand. -->
<script lang="ts">
  import { Maximize, RotateCw, Trash2, ZoomIn, ZoomOut } from '@lucide/svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { pathThrough, snapped } from '../figures/schematic/geometry.ts';
  import Badges from '../verdicts/Badges.svelte';
  import { isTyping } from '../workspace/commands.ts';
  import { dialogs } from '../workspace/dialogs.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
  import { hitAt } from './hit.ts';
  import { SHEET_KEYS } from './keys.ts';
  import PartShape from './PartShape.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import { panning } from './tools/panning.ts';
  import type { Pointer } from './tools/tool.ts';
  import Wiring from './Wiring.svelte';

  const { sheet }: { sheet: Sheet } = $props();
  const { drawing, camera, tool, pointer, editor } = $derived(sheet);
  const hover = $derived(pointer && hitAt(drawing, pointer));
  const origin = $derived({
    x: sheet.size.width / 2 - camera.x * camera.scale,
    y: sheet.size.height / 2 - camera.y * camera.scale,
  });
  const dotPitch = $derived(camera.scale * (camera.scale < 8 ? 4 : 1));
  let canvas: SVGSVGElement;

  function read({ clientX, clientY, shiftKey }: MouseEvent): Pointer {
    const { left, top } = canvas.getBoundingClientRect();
    const at = { x: (clientX - left - origin.x) / camera.scale, y: (clientY - top - origin.y) / camera.scale };
    return { at, screen: { x: clientX, y: clientY }, hit: hitAt(drawing, at), shift: shiftKey };
  }

  function onpointerdown(event: PointerEvent): void {
    // A field being typed in commits now, before the selection that it belongs to changes.
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    if (event.button === 0) tool.down?.(read(event));
    else sheet.use(panning(sheet, read(event)));
  }

  function onpointermove(event: PointerEvent): void {
    const now = read(event);
    sheet.pointer = now.at;
    tool.move?.(now);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    sheet.zoom(2 ** (-event.deltaY / (event.ctrlKey ? 100 : 400)), read(event).at);
  }

  function onkeydown(event: KeyboardEvent): void {
    const action = SHEET_KEYS.get(event.key.toLowerCase());
    const elsewhere =
      isTyping(event) || (event.target as Element).closest('[role=menu], [role=slider], [data-own-keys]');
    if (!action || elsewhere || dialogs.current || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    void attempt(() => action(sheet));
  }

  function lookOf(id: string): 'selected' | 'faulty' | undefined {
    return editor.selected.includes(id) ? 'selected' : editor.runner.problem?.part === id ? 'faulty' : undefined;
  }
</script>

<svelte:window {onkeydown} />

<div class="schematic" bind:clientWidth={sheet.size.width} bind:clientHeight={sheet.size.height}>
  <svg aria-hidden="true">
    <pattern
      id="dots"
      patternUnits="userSpaceOnUse"
      x={origin.x - 1}
      y={origin.y - 1}
      width={dotPitch}
      height={dotPitch}
    >
      <circle cx="1" cy="1" r="0.8" />
    </pattern>
    <rect width="100%" height="100%" fill="url(#dots)" />
  </svg>
  <svg
    bind:this={canvas}
    role="application"
    aria-label="Schematic"
    tabindex="-1"
    style:cursor={tool.cursor(hover)}
    {onpointerdown}
    {onpointermove}
    onpointerup={(event) => attempt(() => tool.up?.(read(event)))}
    onpointercancel={() => sheet.use()}
    onpointerleave={() => (sheet.pointer = undefined)}
    oncontextmenu={(event) => event.preventDefault()}
    {onwheel}
  >
    <g transform="translate({origin.x} {origin.y}) scale({camera.scale})">
      {#each drawing.parts as drawn (drawn.part.id)}<PartShape {drawn} look={lookOf(drawn.part.id)} />{/each}
      <Wiring {sheet} {hover} />
      <Badges {sheet} />
      {#if pointer && tool.ghost}<PartShape drawn={tool.ghost(pointer)} look="ghost" />{/if}
      {#if pointer && tool.wireFrom}
        {@const to = snapped(pointer)}
        <path class="band" d={pathThrough([tool.wireFrom, { x: to.x, y: tool.wireFrom.y }, to])} />
      {/if}
    </g>
  </svg>
  {#if drawing.parts.length === 0 && !(pointer && tool.ghost)}
    <p class="empty">Pick a driver, a line and a receiver on the left, then drag from pin to pin to wire them.</p>
  {/if}
  <div class="tools" role="toolbar" aria-label="Schematic tools">
    <IconButton
      icon={RotateCw}
      label="Rotate"
      keys="R"
      disabled={sheet.selectedParts.length === 0}
      onclick={() => sheet.rotate()}
    />
    <IconButton
      icon={Trash2}
      label="Delete"
      keys="Del"
      disabled={sheet.selectedParts.length === 0 && !sheet.connection}
      onclick={() => sheet.remove()}
    />
    <IconButton icon={ZoomOut} label="Zoom out" keys="−" onclick={() => sheet.zoom(0.8)} />
    <IconButton icon={ZoomIn} label="Zoom in" keys="+" onclick={() => sheet.zoom(1.25)} />
    <IconButton icon={Maximize} label="Fit the drawing" keys="F" onclick={() => sheet.fit()} />
  </div>
</div>

<style>
  .schematic {
    position: relative;
    overflow: hidden;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    outline: none;
    touch-action: none;
    user-select: none;
    text-rendering: geometricPrecision;
  }
  /* Layers of their own, so that a changing value does not repaint the grid. */
  .schematic > svg {
    will-change: transform;
  }
  pattern circle {
    fill: var(--border);
  }
  .band {
    fill: none;
    stroke: var(--accent);
    stroke-width: 0.12;
    stroke-dasharray: 0.35 0.25;
  }
  .empty {
    position: relative;
    pointer-events: none;
  }
  .tools {
    position: absolute;
    top: 8px;
    right: 8px;
    display: flex;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--raised);
  }
</style>
