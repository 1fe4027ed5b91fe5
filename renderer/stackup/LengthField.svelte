<!-- A width or a spacing, typed or, where it has a range, dragged. -->
<script lang="ts">
  import { evaluate, evaluateWithin, type Params, type Quantity } from '../../projects/design/quantity.ts';
  import { formatLength, type LengthUnit } from '../../projects/design/trace-figures.ts';
  import Field from '../controls/Field.svelte';
  import Sliders from '../controls/Sliders.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import { lengthText, withUnit } from './lengths.ts';

  interface Props {
    label: string;
    value: Quantity | undefined;
    unit: LengthUnit;
    params: Params | undefined;
    range?: [least: number, most: number];
    onchange: (value: string) => void;
  }

  const { label, value, unit, params, range, onchange }: Props = $props();
  const text = $derived(lengthText(value, unit));
  const position = $derived.by(() => {
    try {
      return Math.log(evaluate(value ?? 0, 'm', params));
    } catch {
      // The figures say what is wrong with it.
      return undefined;
    }
  });

  function commit(typed: string): void {
    evaluateWithin(withUnit(typed, unit), 'm', params, 'positive', label);
    onchange(withUnit(typed, unit));
  }
</script>

<Field {label}>
  <div class:sliding={range}>
    <TextInput {label} value={text} {commit} />
    {#if range}
      <input
        type="range"
        aria-label="{label} slider"
        aria-valuetext={text}
        min={Math.log(range[0])}
        max={Math.log(range[1])}
        step="0.02"
        value={position}
        oninput={({ currentTarget }) => onchange(formatLength(Math.exp(currentTarget.valueAsNumber), unit, 3))}
      />
    {:else}
      <Sliders {label} value={text} unit="m" bound="positive" {onchange} />
    {/if}
  </div>
</Field>

<style>
  .sliding {
    display: grid;
    grid-template-columns: 82px minmax(0, 1fr);
    align-items: start;
    gap: 6px;
  }
  input {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    accent-color: var(--accent);
  }
</style>
