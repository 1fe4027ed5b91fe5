<!-- The top bar: the menu, the design's name, running, and the studies. -->
<script lang="ts">
  import { Activity, FileText, Grid3x3, Play, Redo2, Square, Undo2, Wrench } from '@lucide/svelte';
  import { CORNERS } from '../../projects/design/design.ts';
  import Segmented from '../controls/Segmented.svelte';
  import CommandButton from './CommandButton.svelte';
  import { command, perform, shortcutOf } from './commands.ts';
  import FileMenu from './FileMenu.svelte';
  import { attempt } from './notices.svelte.ts';
  import { session } from './session.svelte.ts';

  const editor = $derived(session.project?.editor);
  const CORNER_NAMES = { typ: 'Typ', min: 'Min', max: 'Max' };

  function toggleLive(): void {
    editor?.look({ live: !editor.view.live });
    if (editor?.view.live) editor.runner.refresh();
  }
</script>

<header>
  <FileMenu />
  {#if editor}<h1 class="clip">{editor.name}</h1>{/if}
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
    <button
      class="live"
      aria-pressed={editor.view.live ?? false}
      title="Run this design after every edit"
      onclick={toggleLive}
    >
      <Activity size={14} /> Live
    </button>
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
    <button title="Find the range of values that works" onclick={() => editor.look({ panel: 'Sweep' })}>
      <Grid3x3 size={14} /> Sweep
    </button>
    <button title="Try terminations and drive strengths" onclick={() => editor.look({ panel: 'Fix' })}>
      <Wrench size={14} /> Fix
    </button>
    <button
      title="Write a report as PDF or HTML"
      disabled={!command('report').action()}
      onclick={() => perform('report')}
    >
      <FileText size={14} /> Report
    </button>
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
  h1 {
    flex-shrink: 1;
    margin-left: 4px;
    padding-left: 12px;
    border-left: 1px solid var(--border);
    font-size: inherit;
    font-weight: 500;
  }
  .live {
    margin-left: 8px;
  }
  .corner {
    margin: 0 2px 0 10px;
  }
  .run {
    width: 84px;
    margin-right: 8px;
  }
</style>
