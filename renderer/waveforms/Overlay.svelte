<!-- Waveforms of several runs on one plot, with a receiver's thresholds. -->
<script lang="ts" module>
  import type { Waveform } from '../figures/waveform.ts';

  export interface Overlaid {
    name: string;
    waveform: Waveform;
    min: number;
    max: number;
    colour: string;
    faint?: boolean;
    dashes?: string;
  }
</script>

<script lang="ts">
  import type { ReceiverResult } from '../../main/workbench/api.ts';
  import type { Interval } from '../figures/axis.ts';
  import { fitted } from '../figures/curve.ts';
  import { levelsOf } from '../figures/marks.ts';
  import Levels from './Levels.svelte';
  import Plot from './Plot.svelte';

  const { label, traces, receivers }: { label: string; traces: Overlaid[]; receivers: ReceiverResult[] } = $props();
  let zoom: { x?: Interval; y?: Interval } = $state.raw({});
  const levels = $derived(levelsOf(receivers));
  const end = $derived(Math.max(1e-12, ...traces.map(({ waveform }) => waveform.step * (waveform.samples.length - 1))));
  const volts = $derived(fitted([...traces.map(({ min, max }) => [min, max]), levels.map(({ value }) => value)], 0.1));
</script>

<Plot
  {label}
  x={zoom.x ?? [0, end]}
  y={zoom.y ?? volts}
  units={['s', 'V']}
  cursors={[]}
  onview={(ranges) => (zoom = { ...zoom, ...ranges })}
  oncursors={() => {}}
  onhover={() => {}}
>
  {#snippet children({ x, y })}
    {#each traces as { name, waveform, colour, faint, dashes }, index (index)}
      <path data-trace={name} class:faint d={waveform.path(x, y)} style:stroke={colour} stroke-dasharray={dashes}>
        <title>{name}</title>
      </path>
    {/each}
    <Levels {levels} {x} {y} />
  {/snippet}
</Plot>

<style>
  path {
    fill: none;
    stroke-width: 1.7;
    stroke-linejoin: round;
  }
  .faint {
    stroke-width: 1;
    opacity: 0.5;
  }
</style>
