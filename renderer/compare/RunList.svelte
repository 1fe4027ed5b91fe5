<!-- The pinned runs and the other designs, to tick for comparing; and what can be done with a pinned run. -->
<script lang="ts">
  import { History, Trash2 } from '@lucide/svelte';
  import type { Pin } from '../../main/workbench/api.ts';
  import { InputError, quote } from '../../projects/design/problem.ts';
  import Confirm from '../controls/Confirm.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Section from '../controls/Section.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import { dialogs } from '../workspace/dialogs.svelte.ts';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import { attempt, notices } from '../workspace/notices.svelte.ts';
  import type { Project } from '../workspace/project.svelte.ts';
  import PinButton from './PinButton.svelte';

  const { project, editor }: { project: Project; editor: Editor } = $props();
  const { shelf } = $derived(project);
  const compare = $derived(editor.view.compare ?? {});
  const others = $derived(project.editors.filter((other) => other !== editor));

  function toggle(kind: 'pins' | 'designs', id: number): void {
    const ids = compare[kind] ?? [];
    editor.look({
      compare: { ...compare, [kind]: ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id] },
    });
  }

  function rename(pin: Pin, name: string): void {
    if (shelf.pins.some((other) => other !== pin && other.name === name))
      throw new InputError(`A run is already pinned as ${quote(name)}.`);
    void attempt(() => shelf.rename(pin, name));
  }

  async function restore({ name, design, designId }: Pin): Promise<void> {
    const owner = project.editors.find(({ id }) => id === designId);
    if (owner) {
      owner.edit((now) => ({ ...design, name: now.name, notes: now.notes }));
      project.look({ active: owner.id });
      notices.tell(`${owner.name} is as it was in ${name}. Undo takes that back.`);
    } else await project.add(design);
    project.editor?.runner.refresh();
  }

  async function remove(pin: Pin): Promise<void> {
    const text = `“${pin.name}” will be deleted from the project. This cannot be undone.`;
    if (await dialogs.ask(Confirm, { title: 'Remove pinned run', text, verb: 'Remove' })) await shelf.unpin(pin);
  }
</script>

<Section title="Pinned runs">
  {#snippet tools()}<PinButton {editor} />{/snippet}
  {#each shelf.pins as pin (pin.id)}
    <div class="pin" title="{pin.design.name}, {new Date(pin.created).toLocaleString()}">
      <input
        type="checkbox"
        aria-label="Compare with {pin.name}"
        checked={compare.pins?.includes(pin.id)}
        onchange={() => toggle('pins', pin.id)}
      />
      <TextInput label="Name of {pin.name}" value={pin.name} commit={(name) => rename(pin, name)} />
      <IconButton icon={History} label="Restore the design of {pin.name}" onclick={() => attempt(() => restore(pin))} />
      <IconButton icon={Trash2} label="Remove {pin.name}" onclick={() => attempt(() => remove(pin))} />
    </div>
  {:else}
    <p class="muted">None yet.</p>
  {/each}
</Section>
{#if others.length > 0}
  <Section title="Other designs">
    {#each others as { id, name } (id)}
      <label>
        <input type="checkbox" checked={compare.designs?.includes(id)} onchange={() => toggle('designs', id)} />
        <span class="clip">{name}</span>
      </label>
    {/each}
  </Section>
{/if}

<style>
  .pin {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    align-items: start;
    margin-right: -6px;
  }
  .pin > input {
    margin: 7px 7px 0 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 7px;
  }
</style>
