<!-- Names the traces, and reads them at the cursors or else at the pointer. -->
<script lang="ts">
  import type { NetworkPlot } from '../../main/workbench/api.ts';
  import { nearest, reading } from '../../projects/design/network-readout.ts';
  import { formatPlotted } from '../../projects/design/units.ts';
  import { traceColour, traceDashes } from '../waveforms/colours.ts';

  interface Props {
    plot: NetworkPlot;
    cursors: number[];
    hover: number | undefined;
    onremove: (name: string) => void;
  }

  const { plot, cursors, hover, onremove }: Props = $props();
  const { x, units, traces } = $derived(plot);
  const samples = $derived(
    (cursors.length > 0 ? cursors : hover === undefined ? [] : [hover]).map((at) => nearest(x, at)),
  );
  const headings = $derived(cursors.length === 0 ? [] : plot.plot === 'smith' ? ['A', 'B'] : ['A', 'B', 'B − A']);
</script>

{#snippet cells(values: number[], axis: number, read: (k: number) => string)}
  {#each samples as k, column (column)}<td class="number">{read(k)}</td>{:else}<td></td>{/each}
  {#if headings.length > 2}<td class="number">
      {formatPlotted(values[samples[1]] - values[samples[0]], units[axis])}
    </td>{/if}
{/snippet}

<table aria-label="Readout" class:wide={plot.plot === 'smith'}>
  {#if headings.length > 0}
    <thead>
      <tr>
        <td></td>{#each headings as heading (heading)}<th class="number">{heading}</th>{/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    <tr data-readout="x">
      <th class="muted across">{plot.plot === 'tdr' ? 'Round trip' : 'Frequency'}</th>
      {@render cells(x, 0, (k) => formatPlotted(x[k], units[0]))}
    </tr>
    {#each traces as trace, index (trace.name)}
      <tr data-readout={trace.name}>
        <th>
          <button class="quiet" title="Remove {trace.name}" onclick={() => onremove(trace.name)}>
            <svg width="16" height="4" aria-hidden="true" style:stroke={traceColour(index)}>
              <path d="M0,2H16" stroke-width="2.5" stroke-dasharray={traceDashes(index)} />
            </svg>
            {trace.name}
          </button>
        </th>
        {@render cells(trace.y, 1, (k) => reading(trace, k, units[1]))}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    font-size: 11.5px;
  }
  th {
    padding: 0;
    font-weight: 500;
  }
  .across {
    padding: 3px 0 3px 7px;
  }
  td {
    min-width: 68px;
    padding: 0 0 0 4px;
  }
  .wide td {
    min-width: 104px;
  }
  button {
    min-height: 22px;
  }
</style>
