<!-- A trace's impedances, delay and loss, or why there are none. -->
<script lang="ts">
  import type { TraceQuestion } from '../../main/workbench/api.ts';
  import { figureRows, type LengthUnit } from '../../projects/design/trace-figures.ts';
  import { Calculator } from './calculator.svelte.ts';

  const { key, question, unit }: { key: string; question: TraceQuestion; unit: LengthUnit } = $props();
  const calculator = new Calculator();
  const { figures, problem, busy } = $derived(calculator);

  $effect(() => calculator.ask(key, question));
</script>

<div class="figures" role="group" aria-label="Figures" aria-busy={busy}>
  {#if problem}
    <p class="error" role="alert">{problem}</p>
  {:else if figures}
    {#each Object.entries(figureRows(figures, unit)) as [group, rows] (group)}
      <dl>
        {#each rows as row (row.label)}
          <div>
            <dt class="muted">{row.label}</dt>
            <dd class="number" data-figure={row.label}>{row.value} <span class="muted">{row.unit}</span></dd>
          </div>
        {/each}
      </dl>
    {/each}
    {#each figures.findings as { severity, message } (message)}
      <p class={severity === 'note' ? 'muted' : 'warning'}>{message}</p>
    {/each}
  {/if}
</div>

<style>
  .figures {
    display: grid;
    align-content: start;
    gap: 5px;
  }
  [aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 0.1s 0.25s;
  }
  dl,
  dd {
    margin: 0;
  }
  dl div {
    display: flex;
    justify-content: space-between;
    white-space: nowrap;
  }
  dl + dl,
  dl + p {
    padding-top: 5px;
    border-top: 1px solid var(--grid);
  }
  p {
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
</style>
