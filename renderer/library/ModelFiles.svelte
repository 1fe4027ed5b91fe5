<!-- The project's model files. A click goes to placing one of a file's buffers. -->
<script lang="ts">
  import { Cable, ChartSpline, Cpu, FilePlus, X } from '@lucide/svelte';
  import { filesOf } from '../../projects/design/design.ts';
  import Confirm from '../controls/Confirm.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Section from '../controls/Section.svelte';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import { perform } from '../workspace/commands.ts';
  import { dialogs } from '../workspace/dialogs.svelte.ts';
  import { attempt } from '../workspace/notices.svelte.ts';
  import type { Project } from '../workspace/project.svelte.ts';
  import { placeFrom, viewNetwork } from './actions.ts';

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
    {#each project.library.files as { name, kind } (name)}
      <li>
        <button
          class="quiet file"
          title="Place a part from {name}"
          onclick={() => attempt(() => placeFrom(sheet, name))}
        >
          {#if kind === 'ibis'}<Cpu size={14} />{:else}<Cable size={14} />{/if}<span class="clip">{name}</span>
        </button>
        {#if kind === 'touchstone'}<IconButton
            icon={ChartSpline}
            label="View {name}"
            onclick={() => viewNetwork(sheet, name)}
          />{/if}
        {#if !used.includes(name)}<IconButton
            icon={X}
            label="Remove {name}"
            onclick={() => attempt(() => remove(name))}
          />{/if}
      </li>
    {/each}
  </ul>
  <button onclick={() => perform('import-model')}><FilePlus size={14} /> Import model file…</button>
  <p class="muted">IBIS or Touchstone; or drop one anywhere. Click a file to place from it.</p>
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
