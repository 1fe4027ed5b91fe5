<!-- A value that may be left empty, showing what it then is. -->
<script lang="ts">
  import type { Bound, Params, Quantity } from '../../projects/design/quantity.ts';
  import { formatQuantity, type Unit } from '../../projects/design/units.ts';
  import QuantityField from '../controls/QuantityField.svelte';

  interface Props {
    label: string;
    unit: Unit;
    value: Quantity | undefined;
    otherwise: number | string;
    bound?: Bound;
    params: Params | undefined;
    onchange: (value: string | undefined) => void;
  }

  const { otherwise, bound = 'not negative', ...field }: Props = $props();
  const means = $derived(
    typeof otherwise === 'string'
      ? otherwise
      : field.unit === ''
        ? String(otherwise)
        : formatQuantity(otherwise, field.unit),
  );
</script>

<QuantityField {...field} {bound} empty={{ means, clear: () => field.onchange(undefined) }} />
