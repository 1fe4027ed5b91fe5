<!-- One design's panels. -->
<script lang="ts">
  import Inspector from '../inspector/Inspector.svelte';
  import ModelFiles from '../library/ModelFiles.svelte';
  import Results from '../results/Results.svelte';
  import Palette from '../schematic/Palette.svelte';
  import Schematic from '../schematic/Schematic.svelte';
  import DesignList from './DesignList.svelte';
  import type { Editor } from './editor.svelte.ts';
  import { attempt } from './notices.svelte.ts';
  import type { Project } from './project.svelte.ts';
  import StatusBar from './StatusBar.svelte';

  const { project, editor }: { project: Project; editor: Editor } = $props();
  const sheet = $derived(editor.sheet);
  const split = $derived(project.view.split ?? 0.46);
  let centre: HTMLElement;

  $effect(() => void attempt(() => editor.runner.load()));
  $effect(() => void attempt(() => project.shelf.refresh()));

  function resize(share: number): void {
    project.look({ split: Math.min(0.8, Math.max(0.2, share)) });
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { top, height } = centre.getBoundingClientRect();
    resize((event.clientY - top) / height);
  }
</script>

<div class="workspace">
  <aside class="left" aria-label="Designs, parts and models">
    <DesignList {project} />
    <Palette {sheet} />
    <ModelFiles {project} {sheet} />
  </aside>
  <main bind:this={centre} style:grid-template-rows="minmax(0, {split}fr) 1px minmax(0, {1 - split}fr)">
    {#key editor}<Schematic {sheet} />{/key}
    <div
      class="divider"
      role="slider"
      tabindex="0"
      aria-label="Height of the schematic"
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * split)}
      onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onpointermove={drag}
      onkeydown={({ key }) => resize(split + ({ ArrowUp: -0.05, ArrowDown: 0.05 }[key] ?? 0))}
    ></div>
    {#key editor}<Results {project} {editor} />{/key}
  </main>
  <aside class="right" aria-label="Inspector">
    {#key editor}<Inspector {sheet} />{/key}
  </aside>
  <StatusBar {project} {sheet} />
</div>

<style>
  .workspace {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 196px minmax(0, 1fr) 276px;
  }
  aside {
    overflow-y: auto;
    contain: strict;
    will-change: scroll-position;
    background: var(--panel);
  }
  .left {
    border-right: 1px solid var(--border);
  }
  .right {
    border-left: 1px solid var(--border);
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    background: var(--sheet);
  }
  .divider {
    position: relative;
    z-index: 1;
    background: var(--border);
    cursor: row-resize;
  }
  .divider::after {
    content: '';
    position: absolute;
    inset: -3px 0;
  }
  .divider:hover {
    background: var(--accent);
  }
</style>
