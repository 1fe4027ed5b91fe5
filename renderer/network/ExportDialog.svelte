<!-- Asks in which form a network is to be written as Touchstone. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { NetworkPlot, TouchstoneTarget } from '../../main/workbench/api.ts';
  import { formatPairs } from '../../projects/design/port-pairs.ts';
  import {
    FORMATS,
    MATRIX_FORMS,
    PARAMETERS,
    TWO_PORT_ORDERS,
    UNITS,
    VERSIONS,
    type Form,
  } from '../../projects/design/touchstone-form.ts';
  import { parsePositive } from '../../projects/design/units.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import type { Closable } from '../workspace/dialogs.svelte.ts';
  import { messageOf } from '../workspace/notices.svelte.ts';

  const { plot, close }: { plot: NetworkPlot } & Closable<TouchstoneTarget> = $props();
  const { ports, pairs, reference } = untrack(() => plot);
  const uniform = new Set(reference).size === 1;
  let form: Form = $state.raw({
    version: uniform ? '1.0' : '2.0',
    parameter: 'S',
    format: 'RI',
    unit: 'Hz',
    matrix: 'Full',
    twoPortOrder: '21_12',
  });
  let ohms = $state(uniform ? String(reference[0]) : reference.join(', '));
  let mixed = $state(false);
  let error: string | undefined = $state();
  const keywords = $derived(form.version >= '2');

  const rows = $derived<[label: string, key: keyof Form, names: readonly string[]][]>([
    ['Version', 'version', VERSIONS],
    ['Parameters', 'parameter', PARAMETERS.slice(0, ports === 2 ? undefined : 3)],
    ['Format', 'format', FORMATS],
    ['Frequency', 'unit', UNITS],
    ['Matrix', 'matrix', keywords && ports > 1 ? MATRIX_FORMS : []],
    ['Order', 'twoPortOrder', keywords && ports === 2 ? TWO_PORT_ORDERS : []],
  ]);

  function submit(): void {
    try {
      const values = ohms.split(',').map((text) => parsePositive(text, 'Ω', 'The reference'));
      const layout = keywords ? { pairs: mixed ? pairs : undefined } : { matrix: undefined, twoPortOrder: undefined };
      close({ ...form, ...layout, reference: values });
    } catch (thrown) {
      error = messageOf(thrown);
    }
  }
</script>

<Dialog title="Export as Touchstone" width={400} {error} {close} onsubmit={submit}>
  <div class="rows">
    {#each rows.filter(([, , names]) => names.length > 0) as [label, key, names] (key)}
      <Field {label}>
        <Segmented
          {label}
          options={names.map((value) => ({ value, label: value }))}
          value={form[key]}
          onchange={(value) => (form = { ...form, [key]: value })}
        />
      </Field>
    {/each}
    <Field label="Reference, Ω">
      <input aria-label="Reference" title="One for all ports, or one for each" bind:value={ohms} />
    </Field>
    {#if keywords && ports > 1}
      <Field label="Modes">
        <label>
          <input type="checkbox" bind:checked={mixed} />
          <span class="clip">Mixed mode, pairs {formatPairs(pairs)}</span>
        </label>
      </Field>
    {/if}
  </div>
  {#snippet actions()}<button class="primary" data-first>Export…</button>{/snippet}
</Dialog>

<style>
  .rows {
    display: grid;
    gap: 6px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
