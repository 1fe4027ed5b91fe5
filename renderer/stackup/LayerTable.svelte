<!-- The layers from top to bottom, each field edited in place. -->
<script lang="ts">
  import { thicknessOf } from '../../projects/design/board-trace.ts';
  import type { Board } from '../../projects/design/board.ts';
  import type { FieldPath } from '../../projects/design/problem.ts';
  import { changeLayer, renameLayer, retypeLayer } from '../../projects/design/stackup-edits.ts';
  import { LAYER_TYPES, type Layer, type Stackup } from '../../projects/design/stackup.ts';
  import { formatLength, type LengthUnit } from '../../projects/design/trace-figures.ts';
  import { quantityText } from '../controls/quantity-text.ts';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import Cell from './Cell.svelte';
  import { lengthText, withUnit } from './lengths.ts';

  interface Props {
    editor: Editor;
    stackup: Stackup;
    /** Absent while the stackup is impossible, and then `fault` leads to the cause. */
    board: Board | undefined;
    fault: FieldPath | undefined;
    unit: LengthUnit;
    selected: number;
    onselect: (index: number) => void;
    onrename: (from: string | undefined, to: string) => void;
  }

  const { editor, stackup, board, fault, unit, selected, onselect, onrename }: Props = $props();
  const TYPE_NAMES: Record<Layer['type'], string> = { signal: 'Signal', plane: 'Plane', dielectric: 'Dielectric' };
  const current = $derived(stackup.layers.at(selected));
  const isOutermost = $derived(selected === 0 || selected === stackup.layers.length - 1);

  const isFault = (index: number, field: keyof Layer): boolean => fault?.[2] === index && fault[3] === field;
  const change = (index: number, fields: Partial<Layer>): void =>
    editor.edit((design) => changeLayer(design, index, fields));
  const numberOr = (text: string): number | string | undefined =>
    text === '' ? undefined : Number.isFinite(Number(text)) ? Number(text) : text;

  function rename(index: number, name: string): void {
    const old = stackup.layers[index].name;
    editor.edit((design) => renameLayer(design, index, name));
    onrename(old, name);
  }

  /** What an empty field comes to. */
  const assumed = (index: number, field: 'er' | 'tand'): string | undefined =>
    board && String(Number(board.layers[index][field].toPrecision(3)));
</script>

<div class="scroll">
  <table aria-label="Layers">
    <thead>
      <tr>
        <th>Layer</th>
        <th class="type">Type</th>
        <th class="number thickness">Thickness</th>
        <th class="number er">er</th>
        <th class="number tand">tand</th>
      </tr>
    </thead>
    <tbody>
      {#each stackup.layers as layer, index (index)}
        {@const name = layer.name ?? `layer ${index + 1}`}
        <tr
          class={layer.type === 'dielectric' ? (layer.conformal ? 'mask' : 'laminate') : layer.type}
          aria-current={index === selected}
          onfocusin={() => onselect(index)}
          onpointerdown={() => onselect(index)}
          {@attach (row) => void (index === selected && row.scrollIntoView({ block: 'nearest' }))}
        >
          <td>
            <Cell
              label="Name of {name}"
              value={layer.name ?? ''}
              placeholder="Unnamed"
              invalid={isFault(index, 'name')}
              commit={(text) => rename(index, text)}
            />
          </td>
          <td>
            <select
              aria-label="Type of {name}"
              aria-invalid={isFault(index, 'type') || isFault(index, 'conformal')}
              value={layer.type}
              onchange={({ currentTarget }) =>
                editor.edit((design) => retypeLayer(design, index, LAYER_TYPES[currentTarget.selectedIndex]))}
            >
              {#each LAYER_TYPES as type (type)}<option value={type}>{TYPE_NAMES[type]}</option>{/each}
            </select>
          </td>
          <td class="number">
            <Cell
              label="Thickness of {name}"
              value={lengthText(layer.thickness, unit)}
              invalid={isFault(index, 'thickness')}
              commit={(text) => change(index, { thickness: withUnit(text, unit) })}
            />
          </td>
          {#each ['er', 'tand'] as const as field (field)}
            <td class="number">
              {#if layer.type !== 'plane'}
                <Cell
                  label="{field} of {name}"
                  value={String(layer[field] ?? '')}
                  placeholder={assumed(index, field)}
                  invalid={isFault(index, field)}
                  commit={(text) => change(index, { [field]: numberOr(text) })}
                />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th colspan="2">Whole board</th>
        <th class="number" data-testid="board-thickness">{board && formatLength(thicknessOf(board.layers), unit)}</th>
        <td colspan="2" class="number" title="The frequency at which er and tand hold">
          <Cell
            label="Frequency of er and tand"
            value={quantityText(stackup.frequency, 'Hz')}
            placeholder="at 1 GHz"
            invalid={fault?.[1] === 'frequency'}
            commit={(text) =>
              editor.edit((design) => ({ ...design, stackup: { ...stackup, frequency: text || undefined } }))}
          />
        </td>
      </tr>
    </tfoot>
  </table>
</div>
<div class="details">
  {#if current?.type === 'signal'}
    <span class="muted">Etch angle</span>
    <Cell
      label="Etch angle"
      value={typeof current.etchAngle === 'number' ? `${current.etchAngle}°` : (current.etchAngle ?? '')}
      placeholder="90°"
      invalid={isFault(selected, 'etchAngle')}
      commit={(text) => change(selected, { etchAngle: numberOr(text.replace(/\s*°$/, '')) })}
    />
    <span class="muted">Roughness Rz</span>
    <Cell
      label="Roughness Rz"
      value={quantityText(current.roughness, 'm')}
      placeholder="Smooth"
      invalid={isFault(selected, 'roughness')}
      commit={(text) => change(selected, { roughness: withUnit(text, 'µm') || undefined })}
    />
  {:else if current?.type === 'dielectric' && (isOutermost || current.conformal)}
    <label>
      <input
        type="checkbox"
        checked={current.conformal}
        onchange={({ currentTarget }) => change(selected, { conformal: currentTarget.checked || undefined })}
      />
      Solder mask: follows the shape of the traces
    </label>
  {:else}
    <span class="muted clip">Select a signal layer for its etch angle and roughness.</span>
  {/if}
</div>

<style>
  .scroll {
    overflow-y: auto;
  }
  table {
    width: 100%;
    table-layout: fixed;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--sheet);
  }
  th {
    padding: 2px 5px;
    font-weight: 500;
  }
  td {
    padding: 0;
  }
  tbody tr {
    scroll-margin-top: 22px;
  }
  tfoot {
    border-top: 1px solid var(--grid);
  }
  th:first-child {
    padding-left: 25px;
  }
  td:first-child {
    padding-left: 20px;
    background: var(--swatch) 10px 0 / 8px 100% no-repeat;
  }
  .signal {
    --swatch: linear-gradient(transparent 30%, var(--copper) 0 70%, transparent 0);
  }
  .plane {
    --swatch: linear-gradient(var(--copper) 0 0);
  }
  .laminate {
    --swatch: linear-gradient(var(--laminate) 0 0);
  }
  .mask {
    --swatch: linear-gradient(var(--mask) 0 0);
  }
  .type {
    width: 80px;
  }
  .thickness {
    width: 80px;
  }
  .er {
    width: 38px;
  }
  .tand {
    width: 50px;
  }
  [aria-current='true'] {
    background: var(--accent-wash);
  }
  select {
    width: 100%;
  }
  td :global(:is(input, select)) {
    min-height: 22px;
    padding: 0 4px;
    border-color: transparent;
    background: none;
  }
  td select {
    padding: 0;
  }
  td :global(:is(input, select):is(:hover, :focus)) {
    border-color: var(--border);
    background: var(--raised);
  }
  select[aria-invalid='true'] {
    color: var(--error);
    outline: 1px solid var(--error);
    outline-offset: -1px;
  }
  .details,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  .details {
    height: 37px;
    padding: 0 10px;
    border-top: 1px solid var(--border);
  }
</style>
