<!-- Asks what a report is to hold, and in which form. -->
<script lang="ts" module>
  import { FULL_REPORT, type ReportOptions } from '../../projects/design/report.ts';

  export interface ReportChoice extends ReportOptions {
    format: 'pdf' | 'html';
    everyDesign: boolean;
  }

  let last: ReportChoice = { ...FULL_REPORT, format: 'pdf', everyDesign: false };
</script>

<script lang="ts">
  import { CORNERS } from '../../projects/design/design.ts';
  import { SECTION_NAMES, SECTIONS } from '../../projects/design/report.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Field from '../controls/Field.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import type { Closable } from '../workspace/dialogs.svelte.ts';

  const { designs, close }: { designs: number } & Closable<ReportChoice> = $props();
  const choice = $state(last);
  const error = $derived(choice.corners.length === 0 ? 'Choose at least one corner.' : undefined);

  function submit(): void {
    last = $state.snapshot(choice);
    close(last);
  }
</script>

<Dialog title="Report" width={420} {error} {close} onsubmit={submit}>
  <div class="rows">
    <Field label="Format">
      <Segmented
        label="Format"
        options={[
          { value: 'pdf', label: 'PDF' },
          { value: 'html', label: 'HTML' },
        ] as const}
        value={choice.format}
        onchange={(format) => (choice.format = format)}
      />
    </Field>
    {#if choice.format === 'pdf'}
      <Field label="Paper">
        <Segmented
          label="Paper"
          options={[
            { value: 'a4', label: 'A4' },
            { value: 'letter', label: 'Letter' },
          ] as const}
          value={choice.paper}
          onchange={(paper) => (choice.paper = paper)}
        />
      </Field>
    {/if}
    {#if designs > 1}
      <Field label="Designs">
        <Segmented
          label="Designs"
          options={[
            { value: false, label: 'This one' },
            { value: true, label: `All ${designs}` },
          ]}
          value={choice.everyDesign}
          onchange={(every) => (choice.everyDesign = every)}
        />
      </Field>
    {/if}
    <Field label="Drivers">
      <Segmented
        label="Drivers"
        options={[
          { value: false, label: 'As designed' },
          { value: true, label: 'Each takes its turn' },
        ]}
        value={choice.turns}
        onchange={(turns) => (choice.turns = turns)}
      />
    </Field>
    <Field label="Corners">
      <div class="corners" role="group" aria-label="Corners">
        {#each CORNERS as corner (corner)}
          <label><input type="checkbox" value={corner} bind:group={choice.corners} />{corner}</label>
        {/each}
      </div>
    </Field>
  </div>
  <h3>Sections</h3>
  <div class="sections" role="group" aria-label="Sections">
    <label title="A report always opens with its verdict"><input type="checkbox" checked disabled />Verdict</label>
    {#each SECTION_NAMES as name (name)}
      <label><input type="checkbox" value={name} bind:group={choice.sections} />{SECTIONS[name]}</label>
    {/each}
  </div>
  <p class="muted">Each corner is simulated afresh. Maps, rules and yield come from the latest sweeps.</p>
  {#snippet actions()}<button class="primary" data-first disabled={error !== undefined}>Save…</button>{/snippet}
</Dialog>

<style>
  .rows {
    display: grid;
    gap: 6px;
  }
  .corners {
    display: flex;
    gap: 16px;
  }
  .sections {
    display: grid;
    grid-auto-flow: column;
    grid-template: repeat(6, auto) / 1fr 1fr;
    gap: 5px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
