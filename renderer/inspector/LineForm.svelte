<!-- A transmission line. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import type { FormProps } from './form.ts';

  const { part, params, change }: FormProps<PartOf<'line'>> = $props();
</script>

<QuantityField label="Impedance" unit="Ω" bound="positive" value={part.z0} {params} onchange={(z0) => change({ z0 })} />
<QuantityField
  label="Delay"
  unit="s"
  bound="not negative"
  value={part.delay}
  {params}
  onchange={(delay) => change({ delay })}
/>
