<!-- A resistor, a capacitor or an inductor. -->
<script lang="ts" generics="P extends PartOf<'resistor' | 'capacitor' | 'inductor'>">
  import type { PartOf } from '../../projects/design/design.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import type { FormProps } from './form.ts';

  const KINDS = {
    resistor: { label: 'Resistance', unit: 'Ω' },
    capacitor: { label: 'Capacitance', unit: 'F' },
    inductor: { label: 'Inductance', unit: 'H' },
  } as const;

  const { part, params, change }: FormProps<P> = $props();
</script>

<QuantityField
  {...KINDS[part.type]}
  value={part.value}
  bound="not negative"
  {params}
  onchange={(value) => change({ ...part, value })}
/>
