<!-- The design as a whole: its name, its run, its parameters and how it is judged. -->
<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import type { Design } from '../../projects/design/design.ts';
  import { nextParam, renameParam, setParam } from '../../projects/design/edits.ts';
  import { checkParam } from '../../projects/design/quantity.ts';
  import { variablesOf } from '../../projects/design/variables.ts';
  import Field from '../controls/Field.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { quantityText } from '../controls/quantity-text.ts';
  import QuantityField from '../controls/QuantityField.svelte';
  import Section from '../controls/Section.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import Sliders from '../controls/Sliders.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import LimitFields from '../verdicts/LimitFields.svelte';
  import { command, perform } from '../workspace/commands.ts';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import OptionalQuantity from './OptionalQuantity.svelte';

  const { editor }: { editor: Editor } = $props();
  const { name = '', notes = '', run, params, limits } = $derived(editor.design);
  const stats = $derived(editor.runner.faded ? undefined : editor.runner.result?.summary.stats);
  const units = $derived(new Map(variablesOf(editor.design).map((each) => [each.name, each.unit])));

  const set = (fields: Partial<Design>): void => editor.edit((design) => ({ ...design, ...fields }));
  const share = ({ rms, peak }: { rms: number; peak: number }): string =>
    `${(100 * rms).toFixed(2)}% rms, ${(100 * peak).toFixed(1)}% peak`;

  function assign(param: string, value: string): void {
    checkParam(param, { ...params, [param]: value });
    editor.edit((design) => setParam(design, param, value));
  }
</script>

<Section title="Design">
  <Field label="Name"><TextInput label="Design name" value={name} commit={(text) => set({ name: text })} /></Field>
  <TextInput
    label="Notes"
    eager
    placeholder="Notes"
    rows={4}
    value={notes}
    commit={(text) => set({ notes: text || undefined })}
  />
</Section>

<Section title="Run">
  <QuantityField
    label="Stop time"
    unit="s"
    bound="positive"
    value={run.stop}
    {params}
    onchange={(stop) => set({ run: { ...run, stop } })}
  />
  <QuantityField
    label="Time step"
    unit="s"
    bound="positive"
    value={run.step}
    {params}
    onchange={(step) => set({ run: { ...run, step } })}
    empty={{ means: 'Automatic', clear: () => set({ run: { ...run, step: undefined } }) }}
  />
  <Field label="Step error">
    <span title="Estimated from a trial run, as a share of the swing">{stats ? share(stats.stepError) : '–'}</span>
  </Field>
  {#if stats?.convergence}
    <Field label="Half step">
      <span title="How much the whole run changes at half the step">{share(stats.convergence)}</span>
    </Field>
  {/if}
  <Field label="">
    <button
      title="Run again at half the step, and compare"
      disabled={!command('converge').action()}
      onclick={() => perform('converge')}
    >
      Check convergence
    </button>
  </Field>
</Section>

<Section title="Parameters">
  {#snippet tools()}
    <IconButton
      icon={Plus}
      label="Add a parameter"
      onclick={() => editor.edit((design) => setParam(design, nextParam(design), '1'))}
    />
  {/snippet}
  {#each Object.entries(params ?? {}) as [param, value], index (index)}
    <div class="param">
      <TextInput
        label="Name of {param}"
        value={param}
        commit={(to) => editor.edit((design) => renameParam(design, param, to))}
      />
      <div class="value">
        <TextInput
          label="Value of {param}"
          value={quantityText(value, '')}
          commit={(text) => assign(param, text)}
        /><Sliders label={param} {value} unit={units.get(param) ?? ''} onchange={(text) => assign(param, text)} />
      </div>
      <IconButton
        icon={X}
        label="Remove {param}"
        onclick={() => editor.edit((design) => setParam(design, param, undefined))}
      />
    </div>
  {:else}
    <p class="muted">Add one, then use it in any value as {'{name}'} or {'{2*name}'}.</p>
  {/each}
</Section>

<Section title="Judging">
  <SelectField
    label="Drivers"
    options={[
      { value: false, label: 'As drawn' },
      { value: true, label: 'Each takes its turn' },
    ]}
    value={run.turns ?? false}
    onchange={(turns) => set({ run: { ...run, turns, showTurn: undefined } })}
  />
  <OptionalQuantity
    label="Judge from"
    unit="s"
    otherwise="The start"
    value={run.judgeFrom}
    {params}
    onchange={(judgeFrom) => set({ run: { ...run, judgeFrom } })}
  />
  <LimitFields {limits} {params} onchange={(changed) => set({ limits: changed })} />
</Section>

<style>
  .param {
    display: grid;
    grid-template-columns: 78px minmax(0, 1fr) auto;
    align-items: start;
    gap: 6px;
    margin-right: -6px;
  }
  .value {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
</style>
