<!-- Asks before something that cannot be undone. -->
<script lang="ts">
  import type { Closable } from '../workspace/dialogs.svelte.ts';
  import Dialog from './Dialog.svelte';

  const { title, text, verb, close }: { title: string; text: string; verb: string } & Closable<true> = $props();
</script>

<Dialog {title} {close} width={420} onsubmit={() => close(true)}>
  <p>{text}</p>
  {#snippet actions()}<button class="primary">{verb}</button>{/snippet}
</Dialog>
