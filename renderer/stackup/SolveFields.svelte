<!-- Finds the width or the spacing that gives an impedance. -->
<script lang="ts">
  import type { Goal, TraceQuestion } from '../../main/workbench/api.ts';
  import { evaluateWithin } from '../../projects/design/quantity.ts';
  import {
    formatLength,
    IMPEDANCE_NAMES,
    IMPEDANCES,
    USUAL_OHMS,
    usualImpedance,
    type Impedance,
    type LengthUnit,
  } from '../../projects/design/trace-figures.ts';
  import Field from '../controls/Field.svelte';
  import TextInput from '../controls/TextInput.svelte';
  import { messageOf } from '../workspace/notices.svelte.ts';
  import { solveFor } from './calculator.svelte.ts';
  import { withUnit } from './lengths.ts';

  interface Props {
    key: string;
    question: TraceQuestion;
    unit: LengthUnit;
    onsolved: (field: Goal['solve'], length: string) => void;
  }

  const { key, question, unit, onsolved }: Props = $props();
  const coupled = $derived(question.conductors > 1);
  let chosen: Impedance = $state(usualImpedance(2));
  const impedance = $derived(coupled ? chosen : 'single');
  let target = $derived(`${USUAL_OHMS[impedance]} Ω`);
  let solving = $state(false);
  /** Shown for as long as `asked` is still the question. */
  let remark: { asked: string; text: string; isError: boolean } | undefined = $state();
  const asked = $derived(JSON.stringify([question, impedance, target]));

  function setTarget(text: string): void {
    evaluateWithin(text, 'Ω', question.params, 'positive', 'The target');
    target = withUnit(text, 'Ω');
  }

  async function solve(field: Goal['solve']): Promise<void> {
    const before = asked;
    solving = true;
    try {
      const figures = await solveFor(key, question, { solve: field, impedance, target, unit });
      if (asked !== before) return;
      onsolved(field, formatLength(figures[field] ?? NaN, unit));
      const warning = figures.findings.find(({ code }) => code === 'stackup-too-fine');
      remark = warning && { asked, text: warning.message, isError: false };
    } catch (error) {
      remark = { asked: before, text: messageOf(error), isError: true };
    } finally {
      solving = false;
    }
  }
</script>

<Field label="Target">
  <div class="target" class:coupled>
    <TextInput label="Target" value={target} commit={setTarget} />
    {#if coupled}
      <select aria-label="Kind of impedance" bind:value={chosen}>
        {#each IMPEDANCES as kind (kind)}<option value={kind}>{IMPEDANCE_NAMES[kind]}</option>{/each}
      </select>
    {/if}
  </div>
</Field>
<Field label="Solve for">
  <div class="buttons">
    <button aria-label="Solve for width" disabled={solving} onclick={() => solve('width')}>Width</button>
    {#if coupled}
      <button aria-label="Solve for spacing" disabled={solving} onclick={() => solve('spacing')}>Spacing</button>
    {/if}
  </div>
</Field>
{#if remark?.asked === asked}<p role="alert" class:error={remark.isError}>{remark.text}</p>{/if}

<style>
  .target,
  .buttons {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(0, 1fr);
    align-items: start;
    gap: 6px;
  }
  .coupled {
    grid-template-columns: 56px minmax(0, 1fr);
  }
  select {
    padding-inline: 2px 0;
  }
  p {
    font-size: 11.5px;
    color: var(--warning);
  }
  .error {
    color: var(--error);
  }
</style>
