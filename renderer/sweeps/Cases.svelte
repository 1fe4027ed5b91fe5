<!-- One row a case. Only the rows in view are in the page. -->
<script lang="ts">
  import { ArrowDown, ArrowUp, Download } from '@lucide/svelte';
  import type { SweepEntry } from '../../main/workbench/api.ts';
  import { filteredRows, sortedRows } from '../../projects/design/sweep/rows.ts';
  import { FAIL, formatCell, PASS, resultNamed, type Column, type Table } from '../../projects/design/sweep/table.ts';
  import Outcome from '../verdicts/Outcome.svelte';
  import { attempt } from '../workspace/notices.svelte.ts';
  import Filter from './Filter.svelte';
  import type { Study } from './study.svelte.ts';
  import View from './View.svelte';

  const { study, entry, table }: { study: Study; entry: SweepEntry; table: Table } = $props();
  const ROW = 24;
  let sort: { by: number; descending: boolean } | undefined = $state();
  let scrolled = $state(0);
  let scroller: HTMLElement | undefined = $state();

  const outcomes = $derived(resultNamed(table, 'pass'));
  const columns = $derived.by(() => {
    const first = (['pass', 'margin', 'worst', 'reason', 'warnings'] as const).map((name) => resultNamed(table, name));
    const all = new Set([...table.columns.filter(({ role }) => role !== 'result'), ...first, ...table.columns]);
    return [...all].filter(({ data }) => data.some((value) => !Number.isNaN(value)));
  });
  const widths = $derived(
    columns.map(
      ({ name, labels }) =>
        34 +
        6.6 *
          Math.min(
            44,
            (labels ?? []).reduce((most, { length }) => Math.max(most, length), Math.max(8, name.length)),
          ),
    ),
  );
  const filtered = $derived(filteredRows(table, study.filter));
  const rows = $derived(
    sort && sort.by < table.columns.length ? sortedRows(table, filtered, sort.by, sort.descending) : filtered,
  );
  const first = $derived(Math.max(0, Math.min(rows.length - 1, Math.floor(scrolled / ROW)) - 4));

  function sortBy(column: Column): void {
    const by = table.columns.indexOf(column);
    sort = { by, descending: sort?.by === by && !sort.descending };
    scroller?.scrollTo({ top: 0 });
  }

  function onkeydown(event: KeyboardEvent): void {
    const place = rows.indexOf(study.picked.at(-1) ?? -1) + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN);
    if (!scroller || !(place >= 0 && place < rows.length)) return;
    event.preventDefault();
    event.stopPropagation();
    study.pick(rows[place], event);
    scroller.scrollTop = Math.max(Math.min(scroller.scrollTop, place * ROW), (place + 2) * ROW - scroller.clientHeight);
  }
</script>

<View>
  {#snippet settings()}
    <Filter {study} {table} />
    <span class="muted clip" data-testid="rows">{rows.length.toLocaleString('en')} rows</span>
    <span class="spacer"></span>
    <button
      class="quiet"
      onclick={() => attempt(() => study.exportCsv(entry, study.filter || sort ? rows : undefined))}
    >
      <Download size={14} /> CSV…
    </button>
  {/snippet}
  {#snippet children(_width, height)}
    <div
      class="scroller"
      data-own-export
      role="grid"
      aria-label="Cases"
      aria-rowcount={rows.length}
      tabindex="0"
      bind:this={scroller}
      {onkeydown}
      onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
    >
      <div
        style:height="{(rows.length + 1) * ROW}px"
        style:width="{widths.reduce((sum, width) => sum + width, 0)}px"
        style:--columns={widths.map((width) => `${width}px`).join(' ')}
      >
        <div class="row head" role="row">
          {#each columns as column, index (index)}
            {@const order =
              sort?.by === table.columns.indexOf(column) ? (sort.descending ? 'descending' : 'ascending') : undefined}
            <button
              class="quiet"
              class:numeric={!column.labels}
              role="columnheader"
              aria-sort={order}
              onclick={() => sortBy(column)}
            >
              {column.name}{#if order === 'ascending'}<ArrowUp size={12} />{:else if order}<ArrowDown size={12} />{/if}
            </button>
          {/each}
        </div>
        <div style:transform="translateY({first * ROW}px)">
          {#each rows.slice(first, first + Math.ceil(height / ROW) + 8) as row, place (place)}
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
            <div
              class="row"
              role="row"
              data-case={row}
              aria-selected={study.picked.includes(row)}
              onclick={(event) => study.pick(row, event)}
            >
              {#each columns as column, index (index)}
                {@const text = formatCell(column, column.data[row])}
                <span
                  role="gridcell"
                  class="clip"
                  class:number={!column.labels}
                  title={text.length > 40 ? text : undefined}
                >
                  {#if column === outcomes}<Outcome
                      pass={column.data[row] === PASS ? true : column.data[row] === FAIL ? false : null}
                      {text}
                    />{:else}{text}{/if}
                </span>
              {/each}
            </div>
          {/each}
        </div>
      </div>
    </div>
  {/snippet}
</View>

<style>
  .scroller {
    overflow: auto;
    overflow-anchor: none;
  }
  .row {
    display: grid;
    grid-template-columns: var(--columns);
    height: 24px;
    line-height: 23px;
    border-bottom: 1px solid var(--grid);
    cursor: pointer;
    user-select: none;
  }
  .row:hover {
    background: var(--hover);
  }
  .row[aria-selected='true'] {
    background: var(--accent-wash);
  }
  .row.head {
    position: sticky;
    top: 0;
    z-index: 1;
    border-color: var(--border);
    background: var(--sheet);
    color: var(--muted);
  }
  .row button {
    justify-content: start;
    gap: 2px;
    min-height: 0;
    padding: 0 10px;
    border: 0;
    border-radius: 0;
  }
  .row .numeric {
    justify-content: end;
  }
  .row > span {
    padding: 0 10px;
  }
</style>
