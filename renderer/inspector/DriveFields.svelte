<!-- What a driver or a source sends: bits, or edges at given times. -->
<script lang="ts">
  import type { Drive } from '../../projects/design/design.ts';
  import { bitStream, NAMED_PATTERNS } from '../../projects/design/pattern.ts';
  import { evaluateWithin, type Params } from '../../projects/design/quantity.ts';
  import Field from '../controls/Field.svelte';
  import { quantityText } from '../controls/quantity-text.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import { FIRST_DRIVE } from '../schematic/templates.ts';

  interface Props {
    title?: string;
    drive: Drive;
    params: Params | undefined;
    onchange: (drive: Drive) => void;
  }

  const { title = 'Stimulus', drive, params, onchange }: Props = $props();
  const byEdges = $derived(drive.start !== undefined || drive.edges !== undefined);

  /** The form that is not in use, kept in case the user goes back to it. */
  let other: Drive | undefined;

  function switchTo(edges: boolean): void {
    const next =
      other && (other.bits === undefined) === edges
        ? other
        : edges
          ? { start: 0 as const, edges: ['1 ns'] }
          : FIRST_DRIVE;
    other = drive;
    onchange(next);
  }

  function setBits(bits: string): void {
    bitStream(bits);
    onchange({ ...drive, bits });
  }

  function setEdges(text: string): void {
    const edges = text.split(/\s*[;\n]\s*|,\s+/).filter(Boolean);
    for (const edge of edges) evaluateWithin(edge, 's', params, 'not negative', 'An edge');
    onchange({ ...drive, edges });
  }
</script>

<Field label={title}>
  <Segmented
    label={title}
    options={[
      { value: false, label: 'Bits' },
      { value: true, label: 'Edges' },
    ]}
    value={byEdges}
    onchange={switchTo}
  />
</Field>
{#if byEdges}
  <Field label="Starts">
    <Segmented
      label="Starts"
      options={[
        { value: 0 as const, label: 'Low' },
        { value: 1 as const, label: 'High' },
      ]}
      value={drive.start ?? 0}
      onchange={(start) => onchange({ ...drive, start })}
    />
  </Field>
  <Field label="Flips at">
    <TextInput
      label="Flips at"
      placeholder="Never"
      value={(drive.edges ?? []).map((edge) => quantityText(edge, 's')).join(', ')}
      commit={setEdges}
    />
  </Field>
{:else}
  <Field label="Pattern">
    <TextInput label="Pattern" value={drive.bits ?? ''} suggestions={NAMED_PATTERNS} commit={setBits} />
  </Field>
  <QuantityField
    label="Bit time"
    unit="s"
    bound="positive"
    value={drive.ui}
    {params}
    onchange={(ui) => onchange({ ...drive, ui })}
  />
  <QuantityField
    label="Start delay"
    unit="s"
    bound="not negative"
    value={drive.delay}
    {params}
    onchange={(delay) => onchange({ ...drive, delay })}
    empty={{ means: 'None', clear: () => onchange({ ...drive, delay: undefined }) }}
  />
{/if}
