<!-- The slider under a value in the inspector. Under an expression, one for each parameter behind it. -->
<script lang="ts" module>
  import { getContext, setContext } from 'svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';

  const SLIDING = Symbol();

  /** Gives sliders to the fields inside the calling component, which must all edit this design. */
  export function offerSliders(editor: () => Editor): void {
    setContext(SLIDING, editor);
  }
</script>

<script lang="ts">
  import { setParam } from '../../projects/design/edits.ts';
  import { isExpression, type Bound, type Quantity } from '../../projects/design/quantity.ts';
  import type { Unit } from '../../projects/design/units.ts';
  import { variablesOf } from '../../projects/design/variables.ts';
  import Slider from './Slider.svelte';
  import { paramsBehind, typedAs } from './sliding.ts';

  interface Props {
    label: string;
    value: Quantity | undefined;
    unit: Unit;
    bound?: Bound;
    onchange: (text: string) => void;
  }

  const { label, value, unit, bound = 'any', onchange }: Props = $props();
  const editor = getContext<(() => Editor) | undefined>(SLIDING)?.();
  const own = $derived(value === undefined ? undefined : typedAs(value, unit));
  const behind = $derived.by(() => {
    if (!editor || value === undefined || !isExpression(value)) return [];
    const { params = {} } = editor.design;
    const variables = variablesOf(editor.design);
    return paramsBehind(value, params).flatMap((name) => {
      const unit = variables.find((each) => each.name === name)?.unit ?? '';
      const typed = typedAs(params[name], unit);
      return typed ? [{ name, unit, typed }] : [];
    });
  });
</script>

{#if editor}
  {#if own}<Slider {editor} {label} typed={own} {unit} {bound} {onchange} />{/if}
  {#each behind as { name, ...param } (name)}
    <div>
      <span class="muted clip">{name}</span>
      <Slider
        {editor}
        {bound}
        {...param}
        label={name}
        onchange={(text) => editor.edit((design) => setParam(design, name, text))}
      />
    </div>
  {/each}
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    align-items: center;
    gap: 6px;
    font-size: 11px;
  }
</style>
