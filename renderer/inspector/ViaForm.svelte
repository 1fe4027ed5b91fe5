<!-- A via on the design's stackup. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import type { FormProps } from './form.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';

  const { part, params, sheet, change }: FormProps<PartOf<'via'>> = $props();
  const layers = $derived(sheet.editor.design.stackup?.layers ?? []);
  const named = (...types: string[]): { value: string; label: string }[] =>
    layers.flatMap(({ name, type }) =>
      name !== undefined && types.includes(type) ? [{ value: name, label: name }] : [],
    );
  const copper = $derived(named('signal', 'plane'));
  const span = $derived(part.span ?? [copper[0]?.value, copper.at(-1)?.value]);
  const DIAMETERS = [
    ['drill', 'Drill'],
    ['pad', 'Pad'],
    ['antipad', 'Antipad'],
  ] as const;
</script>

<SelectField label="From" options={named('signal')} value={part.from} onchange={(from) => change({ from })} />
<SelectField label="To" options={named('signal')} value={part.to} onchange={(to) => change({ to })} />
{#each DIAMETERS as [field, label] (field)}
  <QuantityField
    {label}
    unit="m"
    bound="positive"
    value={part[field]}
    {params}
    onchange={(value) => change({ [field]: value })}
  />
{/each}
<SelectField
  label="Hole starts"
  options={copper}
  value={span[0]}
  onchange={(top) => change({ span: [top ?? '', span[1] ?? ''] })}
/>
<SelectField
  label="Hole ends"
  options={copper}
  value={span[1]}
  onchange={(bottom) => change({ span: [span[0] ?? '', bottom ?? ''] })}
/>
<OptionalQuantity
  label="Stub left"
  unit="m"
  value={part.backdrill}
  otherwise="Not back-drilled"
  {params}
  onchange={(backdrill) => change({ backdrill })}
/>
<OptionalQuantity
  label="Return via"
  unit="m"
  bound="positive"
  value={part.returnDistance}
  otherwise="At the antipad"
  {params}
  onchange={(returnDistance) => change({ returnDistance })}
/>
