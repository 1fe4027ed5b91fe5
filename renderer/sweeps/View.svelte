<!-- One view of a sweep: a row of its settings, over what it shows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { settings, children }: { settings: Snippet; children: Snippet<[width: number, height: number]> } = $props();
  let [width, height] = $state([0, 0]);
</script>

<div class="view">
  <div class="settings">{@render settings()}</div>
  <div class="body" bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 120 && height > 40}{@render children(width, height)}{/if}
  </div>
</div>

<style>
  .view {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .settings {
    display: flex;
    align-items: start;
    gap: 12px;
    padding: 6px 12px;
    line-height: var(--control);
  }
  .settings :global(input) {
    line-height: normal;
  }
  .body {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
  }
  .body > :global(svg text) {
    font-size: 11px;
    fill: var(--muted);
  }
</style>
