<!-- The shape and size of an eye mask. -->
<script lang="ts">
  import type { Mask } from '../../projects/design/judging.ts';
  import { InputError } from '../../projects/design/problem.ts';
  import { evaluate, type Params } from '../../projects/design/quantity.ts';
  import { formatQuantity } from '../../projects/design/units.ts';
  import { quantityText } from '../controls/quantity-text.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import OptionalQuantity from '../inspector/OptionalQuantity.svelte';

  interface Props {
    mask: Mask | undefined;
    /** The size of a new mask. */
    first: { width: number; height: number };
    params: Params | undefined;
    onchange: (mask: Mask | undefined) => void;
  }

  const { mask, first, params, onchange }: Props = $props();
  const SHAPES = [
    { value: undefined, label: 'None' },
    { value: 'rectangle', label: 'Rectangle' },
    { value: 'diamond', label: 'Diamond' },
    { value: 'polygon', label: 'Polygon' },
  ] as const;
  const HEXAGON = [
    [-0.5, 0],
    [-0.25, 0.5],
    [0.25, 0.5],
    [0.5, 0],
    [0.25, -0.5],
    [-0.25, -0.5],
  ];

  function reshape(shape: Mask['shape'] | undefined): void {
    const { width = formatQuantity(first.width, 's'), height = formatQuantity(first.height, 'V'), level } = mask ?? {};
    if (shape !== 'polygon') return onchange(shape && { shape, width, height, level });
    const [across, up] = [evaluate(width, 's', params), evaluate(height, 'V', params)];
    onchange({
      shape,
      level,
      points: HEXAGON.map(([x, y]) => [formatQuantity(x * across, 's'), formatQuantity(y * up, 'V')]),
    });
  }

  function readPoints(text: string): NonNullable<Mask['points']> {
    const points = text
      .split('\n')
      .filter((row) => row.trim() !== '')
      .map((row): [string, string] => {
        const [time, volts, ...more] = row.split(',').map((cell) => cell.trim());
        if (volts === undefined || more.length > 0)
          throw new InputError('Give a time and a voltage on each line, such as -1 ns, 0.2 V.');
        evaluate(time, 's', params);
        evaluate(volts, 'V', params);
        return [time, volts];
      });
    if (points.length < 3) throw new InputError('A polygon needs at least three corners.');
    return points;
  }
</script>

<SelectField label="Mask" options={[...SHAPES]} value={mask?.shape} onchange={reshape} />
{#if mask?.shape === 'polygon'}
  <TextInput
    label="Corners of the mask"
    rows={6}
    value={(mask.points ?? [])
      .map(([time, volts]) => `${quantityText(time, 's')}, ${quantityText(volts, 'V')}`)
      .join('\n')}
    commit={(text) => onchange({ ...mask, points: readPoints(text) })}
  />
{:else if mask}
  <QuantityField
    label="Mask width"
    unit="s"
    bound="positive"
    {params}
    value={mask.width}
    onchange={(width) => onchange({ ...mask, width })}
  />
  <QuantityField
    label="Mask height"
    unit="V"
    bound="positive"
    {params}
    value={mask.height}
    onchange={(height) => onchange({ ...mask, height })}
  />
{/if}
{#if mask}
  <OptionalQuantity
    label="Mask level"
    unit="V"
    bound="any"
    otherwise="Mid-threshold"
    {params}
    value={mask.level}
    onchange={(level) => onchange({ ...mask, level })}
  />
{/if}
