<!-- Picks a path on the machine that Ringback runs on, where there is no native dialog. -->
<script lang="ts" module>
  export interface FileQuestion {
    mode: 'open' | 'save';
    title: string;
    extension: string;
    /** The name to suggest for saving. */
    name?: string;
  }

  let lastFolder: string | undefined;
</script>

<script lang="ts">
  import { CornerLeftUp, File, Folder } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Listing } from '../../main/workbench/api.ts';
  import Dialog from '../controls/Dialog.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { api, json } from './client.ts';
  import type { Closable } from './dialogs.svelte.ts';
  import { messageOf } from './notices.svelte.ts';

  interface Props extends Closable<true> {
    question: FileQuestion;
    use: (path: string) => Promise<unknown>;
  }

  const { question, use, close }: Props = $props();
  const { mode, title, extension, name: suggestion = '' } = untrack(() => question);
  const fits = (file: string): boolean => file.toLowerCase().endsWith(`.${extension}`);

  let listing: Listing | undefined = $state.raw();
  let name = $state(suggestion);
  let error: string | undefined = $state();
  let busy = $state(false);
  /** The path that the user has been warned is taken. */
  let warned: string | undefined = $state();

  async function guarded(action: () => Promise<void>): Promise<void> {
    [busy, error] = [true, undefined];
    await action().catch((thrown: unknown) => (error = messageOf(thrown)));
    busy = false;
  }

  const list = (folder?: string): Promise<Listing> => json(api.files.$get({ query: { folder } }));

  function enter(folder?: string): Promise<void> {
    return guarded(async () => {
      listing = await list(folder);
      [lastFolder, warned] = [listing.folder, undefined];
    });
  }

  function submit(): Promise<void> {
    return guarded(async () => {
      const typed = /^([\\/]|[a-z]:)/i.test(name.trim()) ? name.trim() : (listing?.folder ?? '') + name.trim();
      const [, folder, leaf] = /^(.*[\\/])?(.*)$/.exec(typed) ?? [];
      const { entries } = (listing = await list(folder));
      lastFolder = listing.folder;
      if (leaf === '' || entries.some((entry) => entry.isFolder && entry.name === leaf)) {
        [listing, name] = [await list(typed), suggestion];
        return;
      }
      name = mode === 'save' && !fits(leaf) ? `${leaf}.${extension}` : leaf;
      const path = listing.folder + name;
      // A project is never replaced, and says so itself.
      if (
        mode === 'save' &&
        extension !== 'ringback' &&
        warned !== path &&
        entries.some((entry) => entry.name === name)
      ) {
        warned = path;
        return;
      }
      await use(path);
      close(true);
    });
  }

  void enter(lastFolder);
  const entries = $derived(listing?.entries.filter((entry) => entry.isFolder || fits(entry.name)) ?? []);
  const replacing = $derived(warned !== undefined && warned === (listing?.folder ?? '') + name);
</script>

<Dialog {title} {close} width={600} onsubmit={submit} error={error ?? (replacing ? `${name} exists.` : undefined)}>
  <div class="row">
    <IconButton
      icon={CornerLeftUp}
      label="Up one folder"
      disabled={!listing?.parent}
      onclick={() => enter(listing?.parent)}
    />
    <span class="clip" title={listing?.folder}>{listing?.folder}</span>
  </div>
  <div class="entries">
    {#each entries as entry (entry.name)}
      {#if entry.isFolder}
        <button type="button" class="quiet" onclick={() => enter((listing?.folder ?? '') + entry.name)}>
          <Folder size={15} /><span class="clip">{entry.name}</span>
        </button>
      {:else}
        <button
          type="button"
          class="quiet"
          aria-pressed={name === entry.name}
          onclick={() => (name = entry.name)}
          ondblclick={submit}
        >
          <File size={15} /><span class="clip">{entry.name}</span>
        </button>
      {/if}
    {:else}
      <p class="empty">This folder has no .{extension} files.</p>
    {/each}
  </div>
  <label class="row">
    File name
    <input class="spacer" data-first bind:value={name} placeholder="A name, or a full path" spellcheck="false" />
  </label>
  {#snippet actions()}
    <button class="primary" disabled={busy || name.trim() === ''}>
      {replacing ? 'Replace' : mode === 'open' ? 'Open' : 'Save'}
    </button>
  {/snippet}
</Dialog>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .entries {
    height: 280px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sheet);
  }
  .entries button {
    justify-content: start;
    width: 100%;
  }
</style>
