<!-- Names the traces, shows or hides them, and reads them at the cursors or else at the pointer. -->
<script lang="ts">
  import { formatQuantity } from '../../projects/design/units.ts';
  import type { Waveform } from '../figures/waveform.ts';
  import { traceColour, traceDashes } from './colours.ts';
  import { volts } from './readout.ts';

  interface Props {
    traces: { name: string; index: number; waveform: Waveform; shown: boolean }[];
    cursors: number[];
    hover: number | undefined;
    /** Times are shown no finer than this deserves. */
    step: number;
    ontoggle: (name: string) => void;
  }

  const { traces, cursors, hover, step, ontoggle }: Props = $props();
  const seconds = (time: number): string =>
    formatQuantity(time, 's', Math.max(3, Math.ceil(Math.log10(Math.abs(time) / step + 1)) + 1));

  function cells(read: (time: number) => number, format: (value: number) => string): string[] {
    if (cursors.length === 0) return [hover === undefined ? '' : format(read(hover))];
    const [a, b] = cursors.map(read);
    return [a, b, b - a].map(format);
  }
</script>

{#snippet values(texts: string[])}
  {#each texts as text, column (column)}<td class="number">{text}</td>{/each}
{/snippet}

<table aria-label="Readout">
  {#if cursors.length > 0}
    <thead>
      <tr>
        <td></td>{#each ['A', 'B', 'B − A'] as heading (heading)}<th class="number">{heading}</th>{/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    <tr data-readout="time"><th class="muted time">Time</th>{@render values(cells((time) => time, seconds))}</tr>
    {#each traces as { name, index, waveform, shown } (name)}
      <tr data-readout={name} class:off={!shown}>
        <th>
          <button class="quiet" title="{shown ? 'Hide' : 'Show'} {name}" onclick={() => ontoggle(name)}>
            <svg width="16" height="4" aria-hidden="true">
              <line x2="16" y1="2" y2="2" style:stroke={traceColour(index)} stroke-dasharray={traceDashes(index)} />
            </svg>
            <span class="clip">{name}</span>
          </button>
        </th>
        {@render values(cells((time) => waveform.at(time), volts))}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    font-size: 11.5px;
  }
  th,
  td {
    padding: 0;
    font-weight: 500;
  }
  td.number {
    min-width: 68px;
    padding-left: 4px;
    font-weight: 400;
  }
  .time {
    padding: 3px 7px;
  }
  button {
    max-width: 130px;
    min-height: 22px;
  }
  line {
    stroke-width: 2.5;
  }
  .off {
    color: var(--muted);
  }
  .off span {
    text-decoration: line-through;
  }
  .off svg {
    opacity: 0.3;
  }
</style>
