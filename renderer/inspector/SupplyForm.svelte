<!-- A chip's supply pins and die rails. -->
<script lang="ts">
  import { setSupplyPins } from '../../projects/design/buffer-edits.ts';
  import type { PartOf } from '../../projects/design/design.ts';
  import Field from '../controls/Field.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import type { FormProps } from './form.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';
  import ProbeToggle from './ProbeToggle.svelte';

  const { part, params, sheet, change }: FormProps<PartOf<'supply'>> = $props();
  const fed = $derived(
    sheet.editor.design.parts.filter((other) => other.type === 'buffer' && other.supply === part.id),
  );
</script>

<Field label="Part"><span class="clip" title={part.file}>{part.component ?? part.file}</span></Field>
<Field label="Feeds">
  <span>{fed.map(({ id }) => id).join(', ') || 'Nothing yet. Choose it under Rails, on a buffer.'}</span>
</Field>
<Field label="Board rails">
  <Segmented
    label="Board rails"
    options={[
      { value: false, label: 'Ideal' },
      { value: true, label: 'Drawn' },
    ]}
    value={part.nets.length > 0}
    onchange={(pinned) => sheet.editNet((design) => setSupplyPins(design, part.id, pinned))}
  />
</Field>
<OptionalQuantity
  label="Share of pins"
  unit=""
  bound="positive"
  value={part.share}
  otherwise={1}
  {params}
  onchange={(share) => change({ share })}
/>
<OptionalQuantity
  label="Die decap"
  unit="F"
  value={part.decap}
  otherwise="The file's, if any"
  {params}
  onchange={(decap) => change({ decap })}
/>
<OptionalQuantity
  label="Its ESR"
  unit="Ω"
  value={part.decapEsr}
  otherwise={0}
  {params}
  onchange={(decapEsr) => change({ decapEsr })}
/>
{#if fed.length > 0}
  <Field label="Probe">
    <span>
      <ProbeToggle {sheet} probe="{part.id}.vdd" label="Vdd" /><ProbeToggle {sheet} probe="{part.id}.vss" label="Vss" />
    </span>
  </Field>
{/if}
