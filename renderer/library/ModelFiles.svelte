<!-- The project's model files. A click goes to placing one of a file's buffers. -->
<script lang="ts">
  import { Cpu, FilePlus, X } from '@lucide/svelte';
  import { filesOf } from '../../projects/design/design.ts';
  import Confirm from '../controls/Confirm.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Section from '../controls/Section.svelte';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import { perform } from '../workspace/commands.ts';
  import { dialogs } from '../workspace/dialogs.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
  import type { Project } from '../workspace/project.svelte.ts';
  import { placeFrom } from './actions.ts';

  const { project, sheet }: { project: Project; sheet: Sheet } = $props();
  const used = $derived(project.editors.flatMap(({ design }) => filesOf(design)));

  async function remove(name: string): Promise<void> {
    const text = `No design uses ${name}. The project's copy of it will be deleted.`;
    if (!(await dialogs.ask(Confirm, { title: 'Remove model file', text, verb: 'Remove' }))) return;
    await project.flush();
    await project.library.remove(name);
  }
</script>

<Section title="Model files">
  <ul>
    {#each project.library.files as { name } (name)}
      <li>
        <button
          class="quiet file"
          title="Place a buffer from {name}"
          onclick={() => attempt(() => placeFrom(sheet, name))}
        >
          <Cpu size={14} /><span class="clip">{name}</span>
        </button>
        {#if !used.includes(name)}<IconButton
            icon={X}
            label="Remove {name}"
            onclick={() => attempt(() => remove(name))}
          />{/if}
      </li>
    {/each}
  </ul>
  <button onclick={() => perform('import-model')}><FilePlus size={14} /> Import IBIS file…</button>
  <p class="muted">Or drop one anywhere. Click a file to place from it.</p>
</Section>

<style>
  ul {
    margin: 0 -6px;
  }
  li {
    display: flex;
  }
  .file {
    flex: 1;
    justify-content: start;
  }
  p {
    font-size: 11.5px;
  }
</style>
