<!-- The waveforms of many cases at once: the worst, the best, and an even spread between them. -->
<script lang="ts">
  import type { SweepEntry } from '../../main/workbench/api.ts';
  import { probesOf } from '../../projects/design/probes.ts';
  import { filteredRows, sortedRows } from '../../projects/design/sweep/rows.ts';
  import { FAIL, PASS, resultNamed, type Table } from '../../projects/design/sweep/table.ts';
  import type { Overlaid } from '../waveforms/Overlay.svelte';
  import CaseWaves from './CaseWaves.svelte';
  import Filter from './Filter.svelte';
  import NamePicker from './NamePicker.svelte';
  import { probeShown } from './probe.ts';
  import type { Study } from './study.svelte.ts';
  import View from './View.svelte';

  const { study, entry, table }: { study: Study; entry: SweepEntry; table: Table } = $props();
  const MOST = 30;
  const probe = $derived(probeShown(entry.design, study.view.probe));
  const all = $derived(
    sortedRows(table, filteredRows(table, study.filter), table.columns.indexOf(resultNamed(table, 'margin')), true),
  );
  const rows = $derived(
    all.length <= MOST
      ? all
      : Array.from({ length: MOST }, (_, k) => all[Math.round((k * (all.length - 1)) / (MOST - 1))]),
  );

  function look(row: number): Pick<Overlaid, 'colour' | 'faint' | 'dashes'> {
    const outcome = resultNamed(table, 'pass').data[row];
    return {
      colour: outcome === PASS ? 'var(--trace-0)' : outcome === FAIL ? 'var(--trace-1)' : 'var(--muted)',
      dashes: outcome === FAIL ? '5 2' : undefined,
      faint: rows.length > 6,
    };
  }
</script>

<View>
  {#snippet settings()}
    <NamePicker
      label="Probe"
      names={probesOf(entry.design)}
      value={probe}
      onchange={(name) => study.look({ probe: name })}
    />
    <Filter {study} {table} />
    <span class="muted clip">
      {rows.length} of {all.length.toLocaleString('en')} cases, from the best margin to the worst. Dashed ones fail.
    </span>
  {/snippet}
  {#if entry.running}<p class="empty">The waveforms are drawn once the sweep has stopped.</p>
  {:else}<CaseWaves {study} {entry} {table} {probe} {rows} {look} />{/if}
</View>
