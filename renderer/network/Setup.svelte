<!-- What decides the S-parameters: the drawn net's ports and sweep, or how a file is read. -->
<script lang="ts">
  import { netsOf, GROUND } from '../../projects/design/design.ts';
  import { formatReferences } from '../../projects/design/network-readout.ts';
  import { DEFAULT_SWEEP, parsePoints } from '../../projects/design/network-sweep.ts';
  import { formatQuantity } from '../../projects/design/units.ts';
  import Field from '../controls/Field.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { quantitySetting } from './quantity-setting.ts';
  import Setting from './Setting.svelte';
  import type { Viewer } from './viewer.svelte.ts';

  const { viewer }: { viewer: Viewer } = $props();
  const { view, plot } = $derived(viewer);
  const ports = $derived(view.ports ?? (viewer.problem ? undefined : plot?.nets) ?? []);
  const nets = $derived([...new Set([...netsOf(viewer.editor.design), ...ports])].filter((net) => net !== GROUND));
  const source = $derived(view.portImpedance ?? plot?.portImpedance);

  function choose(chosen: string[] | undefined): void {
    viewer.set({
      ports: chosen?.length ? chosen : undefined,
      pairs: undefined,
      traces: undefined,
      reflections: undefined,
      y: undefined,
    });
  }
</script>

<div class="setup">
  {#if view.file === undefined}
    <Field label="Ports">
      <div class="nets" role="group" aria-label="Ports">
        {#each nets as net (net)}
          {@const port = ports.indexOf(net)}
          <button
            aria-label={net}
            aria-pressed={port >= 0}
            onclick={() => choose(port >= 0 ? ports.toSpliced(port, 1) : [...ports, net])}
          >
            {#if port >= 0}<b>{port + 1}</b>{/if}<span class="clip">{net}</span>
          </button>
        {/each}
      </div>
      <p class="muted">
        Pick nets in the order of their ports.
        {#if view.ports}<button class="quiet" onclick={() => choose(undefined)}>Use the default ports</button>{/if}
      </p>
    </Field>
    <Setting
      {...quantitySetting('Sweep to', 'Hz')}
      value={view.top}
      placeholder={formatQuantity(DEFAULT_SWEEP.top, 'Hz')}
      onchange={(top) => viewer.set({ top, x: undefined })}
    />
    <Setting
      label="Points"
      value={view.points}
      placeholder={String(DEFAULT_SWEEP.points)}
      format={String}
      parse={parsePoints}
      onchange={(points) => viewer.set({ points })}
    />
  {:else if source}
    <SelectField
      label="Data against"
      options={[
        { value: 'option-line' as const, label: 'The option line’s reference' },
        { value: 'comments' as const, label: 'Port impedances in comments' },
      ]}
      value={source}
      onchange={(portImpedance) => viewer.set({ portImpedance })}
    />
  {/if}
  <Setting
    {...quantitySetting('Reference', 'Ω')}
    value={view.reference}
    placeholder={formatReferences(plot?.reference ?? [DEFAULT_SWEEP.reference])}
    onchange={(reference) => viewer.set({ reference })}
  />
</div>

<style>
  .setup {
    display: grid;
    gap: 6px;
    width: 310px;
  }
  .nets {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  p {
    padding: 3px 0;
    font-size: 11.5px;
  }
  p button {
    min-height: 20px;
    margin-left: -7px;
    color: var(--accent);
  }
</style>
