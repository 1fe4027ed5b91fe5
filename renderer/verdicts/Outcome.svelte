<!-- A verdict as an icon and a word, or in place of the word, a figure. -->
<script lang="ts">
  import { Check, CircleQuestionMark, X } from '@lucide/svelte';
  import { verdictWord } from '../../projects/design/verdict.ts';

  const { pass, text }: { pass: boolean | null; text?: string } = $props();
  const Icon = $derived(pass === null ? CircleQuestionMark : pass ? Check : X);
</script>

<span class:pass class:fail={pass === false}><Icon size={13} strokeWidth={2.5} />{text ?? verdictWord(pass)}</span>

<style>
  span {
    display: inline-flex;
    align-items: baseline;
    gap: 4px;
    font-weight: 600;
    color: var(--warning);
  }
  span :global(svg) {
    align-self: center;
  }
  .pass {
    color: var(--pass);
  }
  .fail {
    color: var(--error);
  }
</style>
