<!-- A diode. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import { DIODE_DEFAULTS } from '../../projects/design/parts/diode.ts';
  import type { FormProps } from './form.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';

  const { part, params, change }: FormProps<PartOf<'diode'>> = $props();
  const FIELDS = [
    { field: 'is', label: 'Saturation', unit: 'A', bound: 'positive' },
    { field: 'n', label: 'Ideality', unit: '', bound: 'positive' },
    { field: 'rs', label: 'Series R', unit: 'Ω' },
    { field: 'cj', label: 'Capacitance', unit: 'F' },
  ] as const;
</script>

{#each FIELDS as { field, ...kind } (field)}
  <OptionalQuantity
    {...kind}
    value={part[field]}
    otherwise={DIODE_DEFAULTS[field]}
    {params}
    onchange={(value) => change({ [field]: value })}
  />
{/each}
