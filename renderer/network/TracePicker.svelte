<!-- Turns any entry of the matrix on or off: all at once for a small network, and a column at a time for a large one. -->
<script lang="ts">
  import type { NetworkPlot } from '../../main/workbench/api.ts';
  import { showsReflections, traceName, type Terminal } from '../../projects/design/network-traces.ts';
  import SelectField from '../controls/SelectField.svelte';

  const { plot, ontoggle }: { plot: NetworkPlot; ontoggle: (name: string) => void } = $props();
  const MOST_COLUMNS = 8;
  const MODES = { '': '', S: '', D: ', differential', C: ', common' };
  const { terminals } = $derived(plot);
  const reflections = $derived(showsReflections(plot.plot));
  const byColumn = $derived(!reflections && terminals.length > MOST_COLUMNS);
  let driven = $state(0);

  const titleOf = ({ title, kind }: Terminal): string => title + MODES[kind];
  const cells = $derived(
    terminals.flatMap((out) =>
      (reflections ? [out] : byColumn ? [terminals[driven]] : terminals).map((into) => ({
        name: traceName(out, into),
        title: out === into ? `Reflection at ${titleOf(out)}` : `From ${titleOf(into)} to ${titleOf(out)}`,
      })),
    ),
  );
</script>

<div class="picker">
  {#if byColumn}
    <SelectField
      label="Driven"
      options={terminals.map((terminal, value) => ({ value, label: titleOf(terminal) }))}
      value={driven}
      onchange={(value) => (driven = value)}
    />
  {/if}
  <div class="cells" style:grid-template-columns="repeat({Math.min(terminals.length, MOST_COLUMNS)}, 1fr)">
    {#each cells as { name, title } (name)}
      <button {title} aria-pressed={plot.traces.some((trace) => trace.name === name)} onclick={() => ontoggle(name)}>
        {name}
      </button>
    {/each}
  </div>
</div>

<style>
  .picker {
    display: grid;
    gap: 8px;
  }
  .cells {
    display: grid;
    gap: 3px;
  }
  button {
    min-width: max-content;
    min-height: 24px;
    padding: 0 7px;
    font-size: 11.5px;
  }
</style>
