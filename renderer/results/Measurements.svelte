<!-- The extremes at each receiver and probe. -->
<script lang="ts">
  import type { Summary } from '../../main/workbench/api.ts';
  import { volts } from '../waveforms/readout.ts';

  const { summary }: { summary: Summary } = $props();
</script>

{#snippet numbers(values: (number | undefined)[])}
  {#each values as value, column (column)}<td class="number">{value === undefined ? '–' : volts(value)}</td>{/each}
{/snippet}

<table>
  <thead>
    <tr>
      <th>Where</th>
      {#each ['Min', 'Max', 'Vinl', 'Vinh'] as heading (heading)}<th class="number">{heading}</th>{/each}
      <th class="last">Model</th>
    </tr>
  </thead>
  <tbody>
    {#each summary.receivers as { id, model, location, min, max, vinl, vinh } (id)}
      <tr><th>Receiver {id}, at the {location}</th>{@render numbers([min, max, vinl, vinh])}<td>{model}</td></tr>
    {/each}
    {#each summary.probes as { name, min, max } (name)}
      <tr><th>Probe {name}</th>{@render numbers([min, max, undefined, undefined])}<td></td></tr>
    {/each}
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
    padding: 6px 12px;
  }
  tbody th {
    font-weight: 500;
  }
  .last {
    width: 100%;
  }
</style>
