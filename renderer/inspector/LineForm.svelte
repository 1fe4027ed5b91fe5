<!-- A transmission line, in any of its four forms. -->
<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import { replacePart, setConductors } from '../../projects/design/edits.ts';
  import { LINE_DEFAULTS } from '../../projects/design/parts/line.ts';
  import { MOST_CONDUCTORS } from '../../projects/design/stackup.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { firstTrace, withStackup } from '../schematic/templates.ts';
  import TraceFields from '../stackup/TraceFields.svelte';
  import type { FormProps } from './form.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';
  import RlgcFields from './RlgcFields.svelte';

  type Line = PartOf<'line'>;
  const { part, params, sheet, change }: FormProps<Line> = $props();
  const { editor } = $derived(sheet);
  const conductors = $derived(part.nets.length / 2);
  const form = $derived(
    part.trace ? 'trace' : part.rlgc ? 'rlgc' : part.delay !== undefined && part.loss === undefined ? 'ideal' : 'loss',
  );

  const FORMS = [
    { value: 'ideal', label: 'Impedance and delay' },
    { value: 'loss', label: 'Impedance and loss' },
    { value: 'trace', label: 'Trace on the stackup' },
    { value: 'rlgc', label: 'RLGC matrices' },
  ] as const;

  function become(wanted: (typeof FORMS)[number]['value']): void {
    const { id, type, nets, z0 = '50 Ω', length = '6 in' } = part;
    editor.edit((design) => {
      const board = wanted === 'trace' ? withStackup(design) : design;
      const fields = {
        ideal: { z0, delay: '1 ns' },
        loss: { z0, length, er: '4', loss: '0.1 dB', f0: '1 GHz', copperShare: '0.5' },
        trace: { length, trace: firstTrace(board) },
        rlgc: { length, rlgc: { l: '330n', c: '130p' } },
      }[wanted];
      return replacePart(board, { id, type, nets, ...fields });
    });
  }
</script>

<SelectField
  label="Given as"
  options={FORMS.filter((_, k) => conductors === 1 || k > 1)}
  value={form}
  onchange={become}
/>
{#if form === 'ideal' || form === 'loss'}
  <QuantityField
    label="Impedance"
    unit="Ω"
    bound="positive"
    value={part.z0}
    {params}
    onchange={(z0) => change({ z0 })}
  />
{:else}
  <SelectField
    label="Conductors"
    options={Array.from({ length: MOST_CONDUCTORS }, (_, k) => ({ value: k + 1, label: String(k + 1) }))}
    value={conductors}
    onchange={(count) => editor.edit((design) => setConductors(design, part.id, count))}
  />
{/if}
{#if part.delay !== undefined}
  <QuantityField
    label="Delay"
    unit="s"
    bound="not negative"
    value={part.delay}
    {params}
    onchange={(delay) => change({ delay })}
  />
{/if}
{#if form !== 'ideal'}
  <QuantityField
    label="Length"
    unit="m"
    bound="not negative"
    value={part.length}
    {params}
    onchange={(length) => change({ length })}
  />
{/if}
{#if part.trace}
  <TraceFields {editor} trace={part.trace} {conductors} onchange={(trace) => change({ trace })} />
{:else if part.rlgc}
  <RlgcFields rlgc={part.rlgc} {conductors} {params} onchange={(rlgc) => change({ rlgc })} />
{:else if form === 'loss'}
  {#if part.delay === undefined}
    <OptionalQuantity
      label="Effective er"
      unit=""
      bound="positive"
      value={part.er}
      otherwise={LINE_DEFAULTS.er}
      {params}
      onchange={(er) => change({ er })}
    />
  {/if}
  <QuantityField
    label="Loss an inch"
    unit="dB"
    bound="not negative"
    value={part.loss ?? 0}
    {params}
    onchange={(loss) => change({ loss })}
  />
  <OptionalQuantity
    label="At"
    unit="Hz"
    bound="positive"
    value={part.f0}
    otherwise={LINE_DEFAULTS.f0}
    {params}
    onchange={(f0) => change({ f0 })}
  />
  <OptionalQuantity
    label="In copper"
    unit=""
    value={part.copperShare}
    otherwise={LINE_DEFAULTS.copperShare}
    {params}
    onchange={(copperShare) => change({ copperShare })}
  />
{/if}
