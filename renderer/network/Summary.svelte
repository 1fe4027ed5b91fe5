<!-- One line on the network, and on what was assumed in showing it. -->
<script lang="ts">
  import { Info, TriangleAlert } from '@lucide/svelte';
  import type { NetworkPlot } from '../../main/workbench/api.ts';
  import { formatBand, formatNets, formatPaths, formatReferences } from '../../projects/design/network-readout.ts';
  import { formatPairs } from '../../projects/design/port-pairs.ts';
  import Problems from '../results/Problems.svelte';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import Popover from './Popover.svelte';

  const { plot, sheet }: { plot: NetworkPlot; sheet: Sheet } = $props();
  const { ports, nets, throughPaths, findings } = $derived(plot);
  const warning = $derived(findings.find(({ severity }) => severity !== 'note'));
  const facts = $derived(
    [
      nets ? `Ports ${formatNets(nets)}` : `${ports}-port`,
      formatReferences(plot.reference),
      ...(plot.mixed ? [`pairs ${formatPairs(plot.pairs)} ${plot.pairing}`] : []),
      ...(ports > 1 ? [throughPaths.length > 0 ? `through ${formatPaths(throughPaths, 4)}` : 'no through path'] : []),
      ...(plot.plot === 'tdr' || plot.plot === 'smith' ? [formatBand(plot.from, plot.to)] : []),
    ].join(' · '),
  );
</script>

<footer>
  <span class="muted clip facts" title={facts} data-testid="network-summary">{facts}</span>
  {#if findings.length > 0}
    <div class="findings" class:warning>
      <Popover label="What was assumed">
        {#snippet face()}
          {#if warning}<TriangleAlert size={13} />{:else}<Info size={13} />{/if}
          <span class="clip">{(warning ?? findings[0]).message}</span>
          {#if findings.length > 1}<b>+{findings.length - 1}</b>{/if}
        {/snippet}
        <Problems {findings} {sheet} />
      </Popover>
    </div>
  {/if}
</footer>

<style>
  footer {
    display: flex;
    align-items: center;
    gap: 16px;
    height: 27px;
    padding: 0 6px 0 12px;
    border-top: 1px solid var(--grid);
    font-size: 11.5px;
  }
  .findings {
    display: flex;
    flex: 1 0 40%;
    justify-content: end;
    min-width: 0;
    color: var(--muted);
  }
  .warning {
    color: var(--warning);
  }
</style>
