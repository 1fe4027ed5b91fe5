<!-- The pins that match a search, beside the models of the one picked. -->
<script lang="ts">
  import type { ModelEntry } from '../../main/workbench/api.ts';
  import { summarise, type Offer } from './choice.ts';

  interface Props {
    offers: Offer[];
    offer: Offer | undefined;
    model: ModelEntry | undefined;
    loading: boolean;
    onpick: (pick: { pin?: string; model?: string }) => void;
    onconfirm: () => void;
  }

  const { offers, offer, model, loading, onpick, onconfirm }: Props = $props();
  const MOST_SHOWN = 300;
  const shown = $derived(offers.filter((each, index) => index < MOST_SHOWN || each === offer));

  const reveal = (picked: boolean) => (row: HTMLElement) => void (picked && row.scrollIntoView({ block: 'nearest' }));
</script>

<div class="lists">
  <div class="list" role="group" aria-label="Pins">
    <div class="pin heading muted">
      <span>Pin</span><span>Signal</span><span>Model or selector</span><span>Type</span>
    </div>
    {#each shown as each (each)}
      <button
        type="button"
        class="quiet pin"
        aria-pressed={each === offer}
        onclick={() => onpick(each.pin === undefined ? { model: each.label } : { pin: each.pin })}
        ondblclick={onconfirm}
        {@attach reveal(each === offer)}
      >
        {#each [each.partner ? `${each.pin} / ${each.partner}` : (each.pin ?? '–'), each.signal ?? '–', each.label, each.models[0].type] as text, column (column)}
          <span class="clip" title={text}>{text}</span>
        {/each}
      </button>
    {:else}
      <p class="muted">
        {loading ? 'Reading the file…' : 'No pin with a buffer matches. Try fewer letters, or another component.'}
      </p>
    {/each}
    {#if offers.length > shown.length}<p class="muted">
        And {offers.length - shown.length} more. Search to narrow the list.
      </p>{/if}
  </div>
  <div class="list" role="group" aria-label="Models">
    <div class="heading muted">Model</div>
    {#each offer?.models ?? [] as each, index (index)}
      <button
        type="button"
        class="quiet model"
        aria-pressed={each === model}
        onclick={() => onpick({ pin: offer?.pin, model: each.name })}
        ondblclick={onconfirm}
        {@attach reveal(each === model)}
      >
        <span class="clip name">{each.name}</span>
        {#if each.description}<span>{each.description}</span>{/if}
        <span class="muted">{summarise(each)}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  .lists {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 290px;
    gap: 8px;
  }
  .list {
    height: min(380px, 100vh - 260px);
    overflow-y: auto;
    scroll-padding-top: 28px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sheet);
  }
  .heading {
    position: sticky;
    top: 0;
    padding: 4px 9px;
    border-bottom: 1px solid var(--border);
    background: var(--sheet);
  }
  button {
    width: 100%;
    padding: 0 8px;
    border-radius: 0;
    text-align: left;
  }
  .pin {
    display: grid;
    grid-template-columns: 76px 1fr 1.5fr 96px;
    gap: 8px;
  }
  .model {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding: 5px 8px;
    white-space: normal;
  }
  .name {
    font-weight: 600;
  }
  p {
    padding: 10px;
  }
</style>
