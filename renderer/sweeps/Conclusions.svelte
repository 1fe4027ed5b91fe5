<!-- The passing region as layout rules, and the variables ranked by their effect. -->
<script lang="ts">
  import type { Rule } from '../../projects/design/sweep/rules.ts';
  import { countedLabels, formatCell, measuredOf, resultNamed, type Table } from '../../projects/design/sweep/table.ts';
  import { sensitivities } from '../../projects/design/sweep/trends.ts';
  import NamePicker from './NamePicker.svelte';
  import type { Study } from './study.svelte.ts';

  const { study, table, rules }: { study: Study; table: Table; rules: Rule[] } = $props();
  const margin = $derived(resultNamed(table, 'margin'));
  const results = $derived(measuredOf(table));
  const result = $derived(results.find(({ name }) => name === study.view.result) ?? results.at(0) ?? margin);
  const remarks = $derived(
    (['reason', 'warnings'] as const).flatMap((name) => countedLabels(resultNamed(table, name)).slice(0, 5)),
  );
</script>

<div class="conclusions">
  <h3>Layout rules</h3>
  {#if rules.length > 0}
    <table aria-label="Layout rules">
      <thead>
        <tr><th>Every case passes for</th><th class="number">Cases</th><th class="number">Least margin</th></tr>
      </thead>
      <tbody>
        {#each rules as { text, cases, margin: least }, index (index)}
          <tr>
            <td class="words">{text}</td><td class="number">{cases.toLocaleString('en')}</td><td class="number">
              {formatCell(margin, least)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted">A rule holds at the values swept. Between them, nothing was simulated.</p>
  {:else}
    <p class="muted">
      {table.sampling !== 'grid'
        ? 'Rules come from a full grid. A sampled sweep gives a yield.'
        : study.entry?.running
          ? 'They come when the sweep has stopped.'
          : 'No values pass at every corner swept.'}
    </p>
  {/if}
  <div class="heading">
    <h3>Sensitivity</h3>
    <NamePicker
      label="Result"
      names={results.map(({ name }) => name)}
      value={result.name}
      onchange={(name) => study.look({ result: name })}
    />
  </div>
  <table aria-label="Sensitivity">
    <thead><tr><th>Variable</th><th class="number">Moves its mean by</th><th>Share of its variance</th></tr></thead>
    <tbody>
      {#each sensitivities(table, result) as { name, swing, share }, index (index)}
        <tr>
          <td>{name}</td><td class="number">{formatCell(result, swing)}</td><td>
            <i style:width="{160 * share}px"></i>{Math.round(100 * share)}%
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if remarks.length > 0}
    <h3>Warnings</h3>
    {#each remarks as { text, cases }, index (index)}<p>In {cases.toLocaleString('en')} of the cases: {text}</p>{/each}
  {/if}
</div>

<style>
  .conclusions {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: 6px;
    padding: 10px 12px;
    overflow: auto;
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 16px;
    margin-top: 8px;
    line-height: var(--control);
  }
  :is(th, td):first-child {
    padding-left: 0;
  }
  td {
    border-top: 1px solid var(--grid);
  }
  .words {
    white-space: normal;
  }
  i {
    display: inline-block;
    height: 9px;
    margin-right: 6px;
    background: var(--trace-0);
  }
</style>
