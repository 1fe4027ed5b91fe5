<!-- Narrows the cases that the table, the trend and the waves show. -->
<script lang="ts">
  import { filteredRows } from '../../projects/design/sweep/rows.ts';
  import type { Table } from '../../projects/design/sweep/table.ts';
  import TextInput from '../controls/TextInput.svelte';
  import type { Study } from './study.svelte.ts';

  const { study, table }: { study: Study; table: Table } = $props();

  function commit(filter: string): void {
    filteredRows(table, filter);
    study.setFilter(filter);
  }
</script>

<div><TextInput label="Filter" placeholder="Filter: fail, margin < 50 mV" value={study.filter} {commit} /></div>

<style>
  div {
    flex: 0 1 240px;
    min-width: 70px;
    line-height: normal;
  }
</style>
