<!-- A button that opens a small panel beside it, until a click elsewhere or Escape. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    disabled?: boolean;
    face: Snippet;
    children: Snippet;
  }

  const { label, disabled, face, children }: Props = $props();
  const id = $props.id();
  let open = $state(false);
  let panel: HTMLElement;

  /** The schematic would take Escape for itself. */
  function onkeydowncapture(event: KeyboardEvent): void {
    if (!open || event.key !== 'Escape') return;
    event.stopPropagation();
    panel.hidePopover();
  }
</script>

<svelte:window {onkeydowncapture} />

<button class="quiet" popovertarget={id} aria-label={label} title={label} {disabled} style:anchor-name="--{id}">
  {@render face()}
</button>
<div
  {id}
  bind:this={panel}
  popover="auto"
  role="group"
  aria-label={label}
  style:position-anchor="--{id}"
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}{@render children()}{/if}
</div>

<style>
  button {
    max-width: 100%;
  }
  div {
    max-width: min(720px, 90vw);
    max-height: 60vh;
    padding: 10px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
    color: var(--text);
    box-shadow: var(--shadow);
  }
  @supports (position-area: top) {
    div {
      inset: auto;
      margin: 4px 0;
      position-area: top span-left;
      position-try-fallbacks: flip-block, flip-inline;
    }
  }
</style>
