<!-- The top bar: the menu, a tab for each design, and running. -->
<script lang="ts">
  import { Play, Plus, Redo2, Square, Undo2 } from '@lucide/svelte';
  import { CORNERS } from '../../projects/design/design.ts';
  import Segmented from '../controls/Segmented.svelte';
  import CommandButton from './CommandButton.svelte';
  import { command, perform, shortcutOf } from './commands.ts';
  import FileMenu from './FileMenu.svelte';
  import { attempt } from './notices.svelte.ts';
  import { session } from './session.svelte.ts';

  const project = $derived(session.project);
  const editor = $derived(project?.editor);
  const CORNER_NAMES = { typ: 'Typ', min: 'Min', max: 'Max' };
</script>

<header>
  <FileMenu />
  {#if project}
    <nav aria-label="Designs">
      {#each project.editors as each (each.id)}
        <button
          class="quiet tab"
          aria-current={each === editor}
          title={each.name}
          onclick={() => project.look({ active: each.id })}
          {@attach (tab) => void (each === editor && tab.scrollIntoView({ inline: 'nearest' }))}
        >
          <span class="clip">{each.name}</span>
        </button>
      {/each}
    </nav>
    <CommandButton name="new-design" icon={Plus} />
  {/if}
  <span class="spacer"></span>
  {#if editor}
    <CommandButton name="undo" icon={Undo2} />
    <CommandButton name="redo" icon={Redo2} />
    <span class="muted corner">Corner</span>
    <Segmented
      label="Corner"
      options={CORNERS.map((value) => ({ value, label: CORNER_NAMES[value] }))}
      value={editor.design.run.corner ?? 'typ'}
      onchange={(corner) => editor.edit((design) => ({ ...design, run: { ...design.run, corner } }))}
    />
    {#if editor.runner.progress === undefined}
      <button
        class="primary run"
        title="Run ({shortcutOf('run')})"
        disabled={!command('run').action()}
        onclick={() => perform('run')}
      >
        <Play size={14} /> Run
      </button>
    {:else}
      <button class="run" onclick={() => attempt(() => editor.runner.cancel())}><Square size={12} /> Cancel</button>
    {/if}
  {/if}
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 42px;
    padding: 0 10px 0 6px;
    border-bottom: 1px solid var(--border);
  }
  header > :global(*) {
    flex-shrink: 0;
  }
  nav {
    display: flex;
    flex-shrink: 1;
    align-self: stretch;
    margin-left: 8px;
    overflow-x: auto;
  }
  .tab {
    flex: 0 1 auto;
    min-width: 56px;
    max-width: 200px;
    padding: 0 10px;
    border-radius: 0;
    color: var(--muted);
  }
  .tab[aria-current='true'] {
    flex: none;
    color: var(--text);
    box-shadow: inset 0 -2px var(--accent);
  }
  .corner {
    margin: 0 2px 0 10px;
  }
  .run {
    width: 84px;
    margin-left: 8px;
  }
</style>
