<!-- An IBIS buffer: which one it is, how it is packaged, and what it sends. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import type { IbisCatalogue } from '../../main/workbench/api.ts';
  import { CORNERS, type PartOf } from '../../projects/design/design.ts';
  import Field from '../controls/Field.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { chooseModel } from '../library/actions.ts';
  import { offersOf, summarise } from '../library/choice.ts';
  import { FIRST_DRIVE } from '../schematic/templates.ts';
  import JudgingFields from '../verdicts/JudgingFields.svelte';
  import { attempt, messageOf } from '../workspace/notices.svelte.ts';
  import DriveFields from './DriveFields.svelte';
  import type { FormProps } from './form.ts';
  import ProbeToggle from './ProbeToggle.svelte';

  const { part, params, sheet, change }: FormProps<PartOf<'buffer'>> = $props();
  const file = $derived(part.file);
  const catalogue = $derived(sheet.library.catalogue(file, 'ibis'));

  const PACKAGES = [
    { value: 'auto', label: 'From the file' },
    { value: 'lumped', label: 'Lumped R, L and C' },
    { value: 'none', label: 'None' },
  ] as const;
</script>

{#snippet models(offered: IbisCatalogue)}
  {@const offer = offersOf(offered, part.component ?? offered.components[0]?.name).find(
    ({ pin }) => pin !== undefined && pin === part.pin,
  )}
  {@const model = offered.models.find(({ name }) => name === part.model) ?? offer?.models[0]}
  {@const choices = model && !offer?.models.includes(model) ? [model] : (offer?.models ?? [])}
  {#if offer}<Field label="Pin">
      <span class="clip">{offer.pin} <span class="muted">{offer.signal}</span></span>
    </Field>{/if}
  {#if model}
    <SelectField
      label="Model"
      options={choices.map(({ name }) => ({ value: name, label: name }))}
      value={model.name}
      onchange={(name) => change({ model: name })}
    />
    <Field label="">
      <p class="muted">
        {#if model.name.length > 16}{model.name}<br />{/if}
        {#if model.description}{model.description}<br />{/if}{summarise(model)}
      </p>
    </Field>
    {#if model.drives || part.drive}
      <Field label="Role">
        <Segmented
          label="Role"
          options={[
            { value: true, label: 'Driver' },
            { value: false, label: 'Receiver' },
          ]}
          value={part.drive !== undefined}
          onchange={(drives) => change({ drive: drives ? FIRST_DRIVE : undefined })}
        />
      </Field>
    {/if}
  {/if}
{/snippet}

<Field label="Part">
  <button
    class="choose"
    title="Choose another file, component, pin or model"
    aria-label="Choose model"
    onclick={() => attempt(() => chooseModel(sheet, part))}
  >
    <span class="clip">{part.component ?? part.model}</span><Search size={13} />
  </button>
</Field>
<Field label="File"><span class="clip" title={file}>{file}</span></Field>
{#await catalogue then offered}{@render models(offered)}{:catch error}<p class="error">{messageOf(error)}</p>{/await}
{#if part.component !== undefined || part.pin !== undefined}
  <SelectField
    label="Package"
    options={[...PACKAGES]}
    value={part.package ?? 'auto'}
    onchange={(kind) => change({ package: kind === 'auto' ? undefined : kind })}
  />
{/if}
<SelectField
  label="Corner"
  options={[
    { value: undefined, label: 'Same as the run' },
    ...CORNERS.map((value) => ({ value, label: `Always ${value}` })),
  ]}
  value={part.corner}
  onchange={(corner) => change({ corner })}
/>
<Field label="Probe">
  <span>
    <ProbeToggle {sheet} probe="{part.id}.pin" label="Pin" /><ProbeToggle {sheet} probe="{part.id}.die" label="Die" />
  </span>
</Field>
{#if part.drive}<DriveFields drive={part.drive} {params} onchange={(drive) => change({ drive })} />{/if}
<JudgingFields {part} {params} {sheet} {change} />

<style>
  .choose {
    justify-content: space-between;
    padding: 0 6px;
  }
  p {
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--error);
  }
</style>
