<!-- A column for each run: what differs in the designs, then the verdicts and measurements. -->
<script lang="ts" module>
  import type { ShownResult } from '../results/runner.svelte.ts';

  export interface Column {
    name: string;
    result: Pick<ShownResult, 'design' | 'summary'>;
    /** Why it may not stand, or why it is not plotted. */
    caution?: string;
    colour: string;
    dashes?: string;
  }
</script>

<script lang="ts">
  import { designDifferences, resultRows, type ComparedRow } from '../../projects/design/comparison.ts';
  import Outcome from '../verdicts/Outcome.svelte';

  const { columns }: { columns: Column[] } = $props();
  const differences = $derived(designDifferences(columns.map(({ result }) => result.design)));
  const [verdict, ...results] = $derived(resultRows(columns.map(({ result }) => result.summary)));
</script>

{#snippet row({ name, cells }: ComparedRow)}
  <tr data-compared={name}>
    <th>{name}</th>
    {#each cells as cell, k (k)}
      <td class="number clip" title={cell?.text}>
        {#if cell?.pass === undefined}{cell?.text ?? '–'}{:else}<Outcome pass={cell.pass} text={cell.text} />{/if}
      </td>
    {/each}
  </tr>
{/snippet}

{#snippet heading(text: string)}<tr><th colspan={columns.length + 1}><h3>{text}</h3></th></tr>{/snippet}

<table aria-label="Side by side">
  <thead>
    <tr>
      <td></td>
      {#each columns as { name, caution, colour, dashes }, k (k)}
        <th class="number clip" title={name}>
          <svg width="16" height="8" aria-hidden="true">
            <line x2="16" y1="3" y2="3" style:stroke={colour} stroke-width="2.5" stroke-dasharray={dashes} />
          </svg>
          {name}
          {#if caution}<small>{caution}</small>{/if}
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {@render row(verdict)}
    {@render heading(differences.length > 0 ? 'What differs' : 'The designs do not differ')}
    {#each differences as each (each.name)}{@render row(each)}{/each}
    {#if results.length > 0}{@render heading('Measurements')}{/if}
    {#each results as each (each.name)}{@render row(each)}{/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
  }
  tr {
    border-bottom: 1px solid var(--grid);
  }
  th,
  td {
    padding: 3px 12px;
    font-weight: 400;
  }
  .number {
    max-width: 170px;
  }
  thead th {
    font-weight: 600;
    color: var(--text);
    vertical-align: top;
  }
  h3 {
    padding-top: 6px;
  }
  small {
    display: block;
    font-size: 11px;
    font-weight: 400;
    color: var(--warning);
  }
</style>
