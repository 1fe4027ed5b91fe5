<!-- Edits whatever is selected, or the design when nothing is. -->
<script lang="ts">
  import type { Part } from '../../projects/design/design.ts';
  import { renameNet, renamePart, replacePart } from '../../projects/design/edits.ts';
  import Field from '../controls/Field.svelte';
  import Section from '../controls/Section.svelte';
  import { offerSliders } from '../controls/Sliders.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import DesignForm from './DesignForm.svelte';
  import { formOf } from './forms.ts';
  import ProbeToggle from './ProbeToggle.svelte';

  const { sheet }: { sheet: Sheet } = $props();
  const { editor, connection } = $derived(sheet);
  const parts = $derived(editor.design.parts.filter(({ id }) => editor.selected.includes(id)));
  offerSliders(() => editor);

  function rename(from: string, to: string): void {
    editor.edit((design) => renamePart(design, from, to));
    sheet.select([to]);
  }
</script>

{#if parts.length === 1}
  {@const [part] = parts}
  {@const { title, form: Form } = formOf(part.type)}
  {#key editor.design.parts.indexOf(part)}
    <Section {title}>
      <Field label="Name"><TextInput label="Name" value={part.id} commit={(id) => rename(part.id, id)} /></Field>
      <Form
        {part}
        {sheet}
        params={editor.design.params}
        change={(fields) => editor.edit((design) => replacePart(design, { ...part, ...fields } as Part))}
      />
    </Section>
  {/key}
{:else if parts.length > 1}
  <Section title="{parts.length} parts">
    <p class="muted">Drag to move them together. R rotates each, and Del deletes them.</p>
  </Section>
{:else if connection?.kind === 'wire'}
  {@const { net } = connection.wire}
  <Section title="Net">
    <Field label="Name">
      <TextInput label="Name" value={net} commit={(name) => sheet.editNet((design) => renameNet(design, net, name))} />
    </Field>
    <Field label="Probe"><ProbeToggle {sheet} probe={net} label="Plot its voltage" /></Field>
    <p class="muted">Del cuts this stretch of wire.</p>
  </Section>
{:else if connection}
  <Section title="Ground"><p class="muted">Del takes this pin off ground.</p></Section>
{:else}
  <DesignForm {editor} />
{/if}
