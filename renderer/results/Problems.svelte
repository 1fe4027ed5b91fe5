<!-- Why a run was refused, or what it assumed, ignored or repaired. -->
<script lang="ts">
  import { CircleX, Info, TriangleAlert } from '@lucide/svelte';
  import type { Finding } from '../../projects/design/problem.ts';
  import type { Sheet } from '../schematic/sheet.svelte.ts';

  const { findings, sheet }: { findings: Finding[]; sheet: Sheet } = $props();
  const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
</script>

{#if findings.length === 0}
  <p class="empty">Nothing was assumed, ignored or repaired in this run.</p>
{:else}
  <ul>
    {#each findings as { severity, message, part, file, line }, index (index)}
      {@const Icon = ICONS[severity]}
      <li>
        <span class="severity {severity}"><Icon size={14} /> {severity}</span>
        <span>
          {#if part !== undefined}<button class="quiet" title="Select {part}" onclick={() => sheet.select([part])}>
              {part}
            </button>{/if}
        </span>
        <p>{message}</p>
        <span class="muted">{file ?? ''}{line === undefined ? '' : `:${line}`}</span>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr) auto;
  }
  li {
    grid-column: 1 / -1;
    display: grid;
    grid-template-columns: subgrid;
    align-items: baseline;
    gap: 10px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--grid);
  }
  .severity {
    text-transform: capitalize;
  }
  .severity :global(svg) {
    vertical-align: -2px;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
  .note {
    color: var(--muted);
  }
  button {
    min-height: 0;
    font-weight: 600;
    color: var(--accent);
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
