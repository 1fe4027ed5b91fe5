<!-- What the present tool does, how the last run went, and whether everything is saved. -->
<script lang="ts">
  import { Check, CircleAlert } from '@lucide/svelte';
  import { formatQuantity } from '../../projects/design/units.ts';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import { attempt } from './notices.svelte.ts';
  import type { Project } from './project.svelte.ts';
  import { session } from './session.svelte.ts';

  const { project, sheet }: { project: Project; sheet: Sheet } = $props();
  const runner = $derived(sheet.editor.runner);
  const stats = $derived(runner.result?.summary.stats);
  const failure = $derived(project.savers.find((saver) => saver.failure)?.failure);
</script>

<footer>
  {#if failure}
    <span class="failure clip" role="alert" title={failure}><CircleAlert size={13} /> Not saved. {failure}</span>
    <button class="quiet" onclick={() => attempt(() => project.flush())}>Try again</button>
    <button class="quiet" onclick={() => attempt(() => session.keepCopies())}>Keep mine as a copy</button>
  {:else}
    <span class="clip">
      {sheet.editor.dragging ? 'Release to keep the value. Escape puts it back.' : sheet.tool.hint}
    </span>
  {/if}
  <span class="spacer"></span>
  {#if runner.progress !== undefined}
    <progress aria-label="Solving" value={runner.progress}></progress>
    <span>Solving… {Math.floor(100 * runner.progress)}%</span>
  {:else if stats}
    <span>
      {stats.steps.toLocaleString('en')} steps of {formatQuantity(stats.step, 's')} in {formatQuantity(
        stats.solveSeconds,
        's',
        2,
      )}
    </span>
  {/if}
  {#if !failure}
    <span class="saved" data-testid="saved">
      {#if project.savers.some((saver) => saver.pending)}Saving…{:else}<Check size={13} /> Saved{/if}
    </span>
  {/if}
</footer>

<style>
  footer {
    grid-column: 1 / -1;
    display: flex;
    align-items: center;
    gap: 14px;
    height: 26px;
    padding: 0 12px;
    border-top: 1px solid var(--border);
    font-size: 11.5px;
    color: var(--muted);
    white-space: nowrap;
  }
  footer :global(svg) {
    vertical-align: -2px;
  }
  .saved {
    flex: none;
    width: 56px;
    text-align: right;
  }
  .failure {
    color: var(--error);
    font-weight: 600;
  }
  progress {
    width: 140px;
    accent-color: var(--accent);
  }
</style>
