<!-- A voltage source. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import { InputError } from '../../projects/design/problem.ts';
  import { evaluate, evaluateWithin } from '../../projects/design/quantity.ts';
  import Field from '../controls/Field.svelte';
  import { quantityText } from '../controls/quantity-text.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import { FIRST_DRIVE } from '../schematic/templates.ts';
  import DriveFields from './DriveFields.svelte';
  import type { FormProps } from './form.ts';

  const { part, params, change }: FormProps<PartOf<'source'>> = $props();
  type Fields = Partial<typeof part>;

  const NONE: Fields = {
    dc: undefined,
    pwl: undefined,
    drive: undefined,
    low: undefined,
    high: undefined,
    edge: undefined,
  };
  const KINDS: Record<string, Fields> = {
    DC: { dc: '3.3 V' },
    Pattern: { drive: FIRST_DRIVE, low: '0 V', high: '3.3 V', edge: '500 ps' },
    PWL: {
      pwl: [
        ['1 ns', '0 V'],
        ['1.5 ns', '1 V'],
      ],
    },
  };
  const levels = $derived({
    low: part.low ?? part.drive?.low,
    high: part.high ?? part.drive?.high,
    edge: part.edge ?? part.drive?.edge,
  });

  function setPoints(text: string): void {
    const pwl = text.split(/\s*\n\s*/).map((row): [string, string] => {
      const cells = row.split(/\s*[,;\t]\s*/);
      if (cells.length !== 2) throw new InputError('Write one point a line, such as: 1 ns, 0.5 V');
      evaluateWithin(cells[0], 's', params, 'not negative', 'A time');
      evaluate(cells[1], 'V', params);
      return [cells[0], cells[1]];
    });
    change({ pwl });
  }
</script>

<Field label="Kind">
  <Segmented
    label="Kind"
    options={Object.keys(KINDS).map((value) => ({ value, label: value }))}
    value={part.drive ? 'Pattern' : part.pwl ? 'PWL' : 'DC'}
    onchange={(kind) => change({ ...NONE, ...KINDS[kind] })}
  />
</Field>
{#if part.drive}
  <QuantityField label="Low" unit="V" value={levels.low} {params} onchange={(low) => change({ low })} />
  <QuantityField label="High" unit="V" value={levels.high} {params} onchange={(high) => change({ high })} />
  <QuantityField
    label="Edge time"
    unit="s"
    bound="positive"
    value={levels.edge}
    {params}
    onchange={(edge) => change({ edge })}
  />
  <DriveFields drive={part.drive} {params} onchange={(drive) => change({ ...levels, drive })} />
{:else if part.pwl}
  <Field label="Time, volts">
    <TextInput
      label="Time, volts"
      rows={7}
      value={part.pwl.map(([t, v]) => `${quantityText(t, 's')}, ${quantityText(v, 'V')}`).join('\n')}
      commit={setPoints}
    />
  </Field>
{:else}
  <QuantityField label="Voltage" unit="V" value={part.dc} {params} onchange={(dc) => change({ dc })} />
{/if}
