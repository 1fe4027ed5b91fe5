<!-- The tabs under the schematic. -->
<script lang="ts">
  import { History, TriangleAlert } from '@lucide/svelte';
  import NetworkPanel from '../network/NetworkPanel.svelte';
  import StackupPanel from '../stackup/StackupPanel.svelte';
  import Waveforms from '../waveforms/Waveforms.svelte';
  import { command, perform } from '../workspace/commands.ts';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import Measurements from './Measurements.svelte';
  import Problems from './Problems.svelte';

  const { editor }: { editor: Editor } = $props();
  const { result, problem, stale, loaded } = $derived(editor.runner);
  const PANELS = ['Waveforms', 'Measurements', 'Network', 'Stackup', 'Problems'];
  const panel = $derived(PANELS.find((name) => name === editor.view.panel) ?? PANELS[0]);
  const findings = $derived(problem ? [problem] : (result?.summary.warnings ?? []));
  const serious = $derived(findings.some(({ severity }) => severity !== 'note'));
</script>

<section aria-label="Results">
  <div class="bar">
    <div role="tablist" aria-label="Results">
      {#each PANELS as name (name)}
        <button role="tab" class="quiet" aria-selected={name === panel} onclick={() => editor.look({ panel: name })}>
          {name}
          {#if name === 'Problems' && findings.length > 0}
            <span class="count" class:serious>
              {#if serious}<TriangleAlert size={11} />{/if}{findings.length}
            </span>
          {/if}
        </button>
      {/each}
    </div>
    <span class="spacer"></span>
    {#if stale}
      <button class="stale" onclick={() => perform('run')}><History size={13} /> Out of date: run again</button>
    {:else if result}
      <span class="muted">{result.summary.corner} corner</span>
    {/if}
  </div>
  <div role="tabpanel" aria-label={panel} class:faded={stale && (panel === 'Waveforms' || panel === 'Measurements')}>
    {#if panel === 'Network'}
      <NetworkPanel {editor} />
    {:else if panel === 'Stackup'}
      <StackupPanel {editor} />
    {:else if panel === 'Problems' && (problem || result)}
      <Problems {findings} sheet={editor.sheet} />
    {:else if result && panel === 'Waveforms'}
      <Waveforms {editor} {result} />
    {:else if result}
      <Measurements summary={result.summary} />
    {:else if loaded}
      <div class="empty">
        {#if command('run').action()}
          This design has not been simulated yet.
          <button onclick={() => perform('run')}>Simulate it</button>
        {:else}
          Draw a net, then press Run.
        {/if}
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .bar {
    display: flex;
    align-items: center;
    padding-right: 12px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  [role='tablist'] {
    display: flex;
  }
  [role='tab'] {
    height: 32px;
    padding: 0 12px;
    border-radius: 0;
    color: var(--muted);
  }
  [aria-selected='true'] {
    color: var(--text);
    box-shadow: inset 0 -2px var(--accent);
  }
  [role='tabpanel'] {
    overflow: auto;
  }
  .count {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    padding: 0 6px;
    border-radius: 9px;
    background: var(--hover);
    font-size: 11px;
  }
  .serious,
  .stale {
    background: var(--warning-wash);
    color: var(--warning);
  }
  .stale {
    min-height: 22px;
    border-color: transparent;
  }
  .faded :global(:is(.trace, td)) {
    opacity: 0.45;
  }
</style>
