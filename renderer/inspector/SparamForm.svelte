<!-- A Touchstone block. -->
<script lang="ts">
  import { ChartSpline } from '@lucide/svelte';
  import type { PartOf } from '../../projects/design/design.ts';
  import { formatQuantity } from '../../projects/design/units.ts';
  import Field from '../controls/Field.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { viewNetwork } from '../library/actions.ts';
  import { messageOf } from '../workspace/notices.svelte.ts';
  import type { FormProps } from './form.ts';

  const { part, sheet, change }: FormProps<PartOf<'sparam'>> = $props();
  const file = $derived(part.file);
  const catalogue = $derived(sheet.library.catalogue(file, 'touchstone'));
</script>

<Field label="File"><span class="clip" title={file}>{file}</span></Field>
{#await catalogue then { from, to, points, throughPaths, findings }}
  <Field label="Data">{formatQuantity(from, 'Hz')} to {formatQuantity(to, 'Hz')}, {points} points</Field>
  <Field label="Through">{throughPaths.map((path) => path.join('–')).join(', ') || 'No path found'}</Field>
  {#if part.portImpedance || findings.some(({ code }) => code === 'port-impedance')}
    <SelectField
      label="Reference"
      options={[
        { value: undefined, label: 'As the file suggests' },
        { value: 'option-line' as const, label: 'The option line' },
        { value: 'comments' as const, label: 'The comments' },
      ]}
      value={part.portImpedance}
      onchange={(portImpedance) => change({ portImpedance })}
    />
  {/if}
{:catch error}
  <p role="alert">{messageOf(error)}</p>
{/await}
<SelectField
  label="Free ports"
  options={[
    { value: 'open' as const, label: 'Open' },
    { value: 'terminated' as const, label: 'Terminated' },
  ]}
  value={part.unused ?? 'open'}
  onchange={(unused) => change({ unused })}
/>
<SelectField
  label="Passivity"
  options={[
    { value: 'auto' as const, label: 'Repair slight gain' },
    { value: 'enforce' as const, label: 'Always enforce' },
    { value: 'keep' as const, label: 'Keep any gain' },
  ]}
  value={part.passivity ?? 'auto'}
  onchange={(passivity) => change({ passivity })}
/>
<Field label="">
  <button onclick={() => viewNetwork(sheet, file)}><ChartSpline size={14} /> View its data</button>
</Field>
