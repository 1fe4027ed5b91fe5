<!-- A resistor, a capacitor or an inductor, with its parasitics. -->
<script lang="ts" generics="P extends PartOf<'resistor' | 'capacitor' | 'inductor'>">
  import type { PartOf } from '../../projects/design/design.ts';
  import { CHIP_PACKAGES, CHIP_SIZES } from '../../projects/design/parts/passive.ts';
  import type { Quantity } from '../../projects/design/quantity.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import type { FormProps } from './form.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';

  const KINDS = {
    resistor: { label: 'Resistance', unit: 'Ω', parasitics: ['esl', 'cp'] },
    capacitor: { label: 'Capacitance', unit: 'F', parasitics: ['esr', 'esl'] },
    inductor: { label: 'Inductance', unit: 'H', parasitics: ['esr', 'cp'] },
  } as const;
  const PARASITICS = {
    esr: { label: 'Series R', unit: 'Ω' },
    esl: { label: 'Series L', unit: 'H' },
    cp: { label: 'Parallel C', unit: 'F' },
  } as const;

  const { part, params, change }: FormProps<P> = $props();
  const { label, unit, parasitics } = $derived(KINDS[part.type]);
  const given: Partial<Record<keyof typeof PARASITICS, Quantity>> = $derived(part);
</script>

<QuantityField
  {label}
  {unit}
  value={part.value}
  bound="not negative"
  {params}
  onchange={(value) => change({ ...part, value })}
/>
<SelectField
  label="Package"
  options={[{ value: undefined, label: 'Ideal' }, ...CHIP_SIZES.map((value) => ({ value, label: value }))]}
  value={part.package}
  onchange={(size) => change({ ...part, package: size })}
/>
{#each parasitics as field (field)}
  <OptionalQuantity
    {...PARASITICS[field]}
    value={given[field]}
    otherwise={part.package ? CHIP_PACKAGES[part.package][field] : 'None'}
    {params}
    onchange={(value) => change({ ...part, [field]: value })}
  />
{/each}
