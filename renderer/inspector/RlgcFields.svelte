<!-- A line's matrices per metre, typed a row a line. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import { LINE_DEFAULTS } from '../../projects/design/parts/line.ts';
  import { InputError } from '../../projects/design/problem.ts';
  import { evaluate, type Params, type Quantity } from '../../projects/design/quantity.ts';
  import type { Unit } from '../../projects/design/units.ts';
  import Field from '../controls/Field.svelte';
  import { quantityText } from '../controls/quantity-text.ts';
  import Sliders from '../controls/Sliders.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import OptionalQuantity from './OptionalQuantity.svelte';

  type Rlgc = NonNullable<PartOf<'line'>['rlgc']>;
  const {
    rlgc,
    conductors,
    params,
    onchange,
  }: { rlgc: Rlgc; conductors: number; params: Params | undefined; onchange: (rlgc: Rlgc) => void } = $props();

  const MATRICES = [
    ['l', 'L, H/m', 'H'],
    ['c', 'C, F/m', 'F'],
    ['r0', 'R, Ω/m', 'Ω'],
    ['rs', 'Rs, Ω/m√Hz', 'Ω'],
    ['g0', 'G, S/m', ''],
  ] as const;

  function textOf(value: Quantity | Quantity[][] | undefined): string {
    const cell = (each: Quantity | undefined): string => quantityText(each, '').replace(/ (?=\p{L}+$)/u, '');
    return Array.isArray(value) ? value.map((row) => row.map(cell).join(', ')).join('\n') : cell(value);
  }

  function set(name: (typeof MATRICES)[number][0], unit: Unit, text: string): void {
    if (text === '' && name !== 'l' && name !== 'c') return onchange({ ...rlgc, [name]: undefined });
    const rows = text.split(/\s*[\n;]\s*/).map((row) => row.split(/\s*,\s*|\s+(?=[-−+.\d{])/));
    for (const cell of rows.flat()) evaluate(cell, unit, params);
    const single = rows.flat().length === 1;
    if (!single && (rows.length !== conductors || rows.some(({ length }) => length !== conductors))) {
      throw new InputError(`Write one value, or ${conductors} rows of ${conductors}.`);
    }
    onchange({ ...rlgc, [name]: single ? rows[0][0] : rows });
  }
</script>

{#each MATRICES as [name, label, unit] (name)}
  {@const value = rlgc[name]}
  <Field {label}>
    <TextInput
      {label}
      placeholder="0"
      rows={Math.min(conductors, 4)}
      value={textOf(value)}
      commit={(text) => set(name, unit, text)}
    />
    {#if !Array.isArray(value)}<Sliders {label} {value} {unit} onchange={(text) => set(name, unit, text)} />{/if}
  </Field>
{/each}
<OptionalQuantity
  label="Loss tangent"
  unit=""
  value={rlgc.tand}
  otherwise={0}
  {params}
  onchange={(tand) => onchange({ ...rlgc, tand })}
/>
<OptionalQuantity
  label="At"
  unit="Hz"
  bound="positive"
  value={rlgc.f0}
  otherwise={LINE_DEFAULTS.f0}
  {params}
  onchange={(f0) => onchange({ ...rlgc, f0 })}
/>
