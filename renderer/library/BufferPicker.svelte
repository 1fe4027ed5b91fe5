<!-- Chooses a file, a component, a pin and a model, with search. -->
<script lang="ts">
  import { FilePlus } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { IbisCatalogue } from '../../main/workbench/api.ts';
  import Dialog from '../controls/Dialog.svelte';
  import type { Closable } from '../workspace/dialogs.svelte.ts';
  import { messageOf } from '../workspace/notices.svelte.ts';
  import { chooseUploads } from '../workspace/uploads.ts';
  import { IBIS_EXTENSIONS, isSeries, offersOf, search, STARTER_FILES, type Choice, type Chosen } from './choice.ts';
  import type { Library } from './library.svelte.ts';
  import OfferLists from './OfferLists.svelte';

  interface Props extends Closable<Chosen> {
    library: Library;
    start: Choice;
    /** The buffer whose model is being changed. Without one, a new buffer is to be placed. */
    existing?: { id: string; role: Chosen['role'] };
  }

  const { library, start, existing, close }: Props = $props();
  const first = untrack(() => start);
  let file = $state(first.file);
  let catalogue: IbisCatalogue | undefined = $state.raw();
  let component = $state(first.component);
  let wanted = $state({ pin: first.pin, model: first.model });
  let query = $state('');
  let error: string | undefined = $state();

  const files = $derived(
    [...library.namesOf('ibis'), ...STARTER_FILES].filter((name, k, all) => all.indexOf(name) === k),
  );
  const offers = $derived(
    (catalogue ? search(offersOf(catalogue, component), query) : []).filter(
      ({ models }) => !existing || !isSeries(models[0]),
    ),
  );
  const offer = $derived(
    offers.find(({ pin, label }) => (pin === undefined ? label === wanted.model : pin === wanted.pin)) ??
      (query === '' && existing
        ? offers.find(({ models }) => (existing.role === 'driver' ? models[0].drives : models[0].receives))
        : undefined) ??
      offers.at(0),
  );
  const model = $derived(
    offer?.models.find(({ name }) => name === wanted.model) ??
      offer?.models.find(({ name }) => query !== '' && name.toLowerCase().includes(query.trim().toLowerCase())) ??
      offer?.models[0],
  );
  const canReceive = $derived(model !== undefined && (model.receives || !model.drives || model.type !== 'Output'));
  const role = $derived(
    model && isSeries(model)
      ? 'series'
      : model?.drives && (existing?.role !== 'receiver' || !canReceive)
        ? 'driver'
        : 'receiver',
  );

  async function show(find: () => Promise<string | undefined>, keep = false): Promise<void> {
    try {
      const name = await find();
      if (name === undefined) return;
      const loaded = await library.catalogue(name, 'ibis');
      [file, catalogue, error] = [name, loaded, undefined];
      if (!keep) wanted = { pin: undefined, model: undefined };
      if (!keep || (component === undefined && (wanted.pin !== undefined || wanted.model === undefined))) {
        component = loaded.components.find(({ name }) => offersOf(loaded, name).length > 0)?.name;
      }
    } catch (thrown) {
      error = messageOf(thrown);
    }
  }

  const open = (name: string): Promise<void> =>
    show(async () => (library.files.some((each) => each.name === name) ? name : library.starter(name)));
  const upload = (): Promise<void> =>
    show(() => chooseUploads(IBIS_EXTENSIONS).then(([chosen]) => chosen && library.import(chosen)));

  function finish(as: Chosen['role']): void {
    if (offer && model)
      close({
        file,
        component,
        pin: offer.pin,
        pins: offer.pins,
        model: model.name,
        role: as,
        paired: offer.partner !== undefined,
      });
  }

  function step(event: KeyboardEvent): void {
    const next = offer && offers[offers.indexOf(offer) + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
    if (!next) return;
    event.preventDefault();
    wanted = { pin: next.pin, model: next.pin === undefined ? next.label : wanted.model };
  }

  void show(async () => first.file, true);
</script>

<Dialog
  title={existing ? `Model of ${existing.id}` : 'Place a buffer'}
  width={820}
  {close}
  {error}
  onsubmit={() => finish(role)}
>
  <div class="sources">
    <select aria-label="Model file" value={file} onchange={({ currentTarget }) => open(currentTarget.value)}>
      {#each files as name (name)}<option value={name}>{name}</option>{/each}
    </select>
    <select aria-label="Component" bind:value={component}>
      {#each catalogue?.components ?? [] as { name }, index (index)}<option value={name}>{name}</option>{/each}
      <option value={undefined}>Bare models, no package</option>
    </select>
    <button type="button" onclick={upload}><FilePlus size={14} /> Import…</button>
  </div>
  <input
    type="search"
    aria-label="Search"
    placeholder="Search by pin, signal or model"
    data-first
    spellcheck="false"
    bind:value={query}
    oninput={() => (wanted = { pin: undefined, model: undefined })}
    onkeydown={step}
  />
  <OfferLists
    {offers}
    {offer}
    {model}
    loading={!catalogue && !error}
    onpick={(pick) => (wanted = { ...wanted, ...pick })}
    onconfirm={() => finish(role)}
  />
  {#snippet actions()}
    {#if !existing && model?.drives && canReceive}
      <button type="button" onclick={() => finish('receiver')}>Place as receiver</button>
    {/if}
    <button class="primary" disabled={!model}>
      {existing ? `Use as ${role}` : role === 'series' ? 'Place in series' : `Place as ${role}`}
    </button>
  {/snippet}
</Dialog>

<style>
  .sources {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
    gap: 8px;
  }
</style>
