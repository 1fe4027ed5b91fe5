<!-- The Fix tab: what to try, what was found, and a preview of the candidate that is chosen. -->
<script lang="ts">
  import { History, Square, Wrench } from '@lucide/svelte';
  import {
    describeOutcome,
    driversOf,
    FIX_SERIES,
    RANKING,
    SCHEME_NAMES,
    SCHEMES,
    type Scheme,
  } from '../../projects/design/fix.ts';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
  import Candidates from './Candidates.svelte';
  import Comparison from './Comparison.svelte';
  import { fixerOf } from './fixer.svelte.ts';

  const { editor }: { editor: Editor } = $props();
  const fixer = $derived(fixerOf(editor));
  const { options, progress, found, chosen, current, problem } = $derived(fixer);
  const drivers = $derived(driversOf(editor.design));
  const ready = $derived(drivers.length > 0 && options.schemes.length > 0);

  function toggle(scheme: Scheme, on: boolean): void {
    fixer.options = {
      ...options,
      schemes: SCHEME_NAMES.filter((name) => (name === scheme ? on : options.schemes.includes(name))),
    };
  }
</script>

<div class="fix">
  <div class="options">
    {#if progress === undefined}
      <button class="start" class:primary={!current} disabled={!ready} onclick={() => attempt(() => fixer.start())}>
        <Wrench size={13} /> Find fixes
      </button>
    {:else}
      <button class="start" onclick={() => attempt(() => fixer.cancel())}><Square size={11} /> Stop search</button>
    {/if}
    {#if drivers.length > 1}
      <select
        aria-label="Driver"
        value={fixer.driver ?? ''}
        onchange={({ currentTarget }) => (fixer.options = { ...options, driver: currentTarget.value || undefined })}
      >
        <option value="">Worst net</option>
        {#each drivers as id (id)}<option value={id}>Net of {id}</option>{/each}
      </select>
    {/if}
    {#each SCHEME_NAMES as scheme (scheme)}
      <label>
        <input
          type="checkbox"
          checked={options.schemes.includes(scheme)}
          onchange={({ currentTarget }) => toggle(scheme, currentTarget.checked)}
        />
        {SCHEMES[scheme]}
      </label>
    {/each}
    <select
      aria-label="Standard values"
      value={options.series}
      onchange={({ currentTarget }) =>
        (fixer.options = { ...options, series: FIX_SERIES[currentTarget.selectedIndex] })}
    >
      {#each FIX_SERIES as name (name)}<option value={name}>{name}</option>{/each}
    </select>
    <span class="spacer"></span>
    {#if progress !== undefined}
      <progress aria-label="Search" value={progress}></progress>
    {:else if found && !current}
      <span class="stale"><History size={13} /> The design has changed: search again</span>
    {/if}
  </div>
  {#if problem !== undefined}
    <div class="empty problem" role="alert">{problem}</div>
  {:else if found && chosen}
    <div class="found">
      <div class="list">
        <p class="outcome" role="status">{describeOutcome(found)}</p>
        <div class="scroll">
          {#each found.assumptions as line (line)}<p class="muted assumed">{line}</p>{/each}
          <Candidates candidates={found.candidates} {chosen} {current} onchoose={(each) => (fixer.chosen = each)} />
          <p class="muted ranking">{found.tried} tried, each at three corners. {RANKING}</p>
        </div>
      </div>
      <Comparison project={editor.param.key} {found} {chosen}>
        <button
          class="primary"
          disabled={!current || current === chosen}
          onclick={() => attempt(() => fixer.apply(chosen))}
        >
          {current === chosen && chosen.schemes.length > 0 ? 'Applied' : 'Apply'}
        </button>
      </Comparison>
    </div>
  {:else}
    <div class="empty">
      {#if progress !== undefined}
        Trying standard values at all corners…
      {:else if drivers.length === 0}
        Draw a net with a driver that switches, then press Find fixes.
      {:else}
        Press Find fixes to try terminations and buffer settings at all corners.<br />
        Nothing changes until you apply one.
      {/if}
    </div>
  {/if}
</div>

<style>
  .fix,
  .list {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--grid);
  }
  .start {
    width: 108px;
  }
  label,
  .stale {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  progress {
    width: 130px;
    accent-color: var(--accent);
  }
  .stale {
    color: var(--warning);
  }
  .problem {
    color: var(--error);
  }
  .found {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 8fr) minmax(0, 5fr);
  }
  .list {
    border-right: 1px solid var(--grid);
  }
  .scroll {
    overflow: auto;
  }
  .outcome {
    padding: 7px 12px 3px;
    font-weight: 600;
  }
  .assumed,
  .ranking {
    padding: 0 12px;
    font-size: 11px;
  }
  .ranking {
    padding-block: 6px;
  }
</style>
