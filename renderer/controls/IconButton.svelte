<!-- A button that is only an icon, named by its tooltip. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    icon: LucideIcon;
    label: string;
    keys?: string;
    disabled?: boolean;
    pressed?: boolean;
    onclick: () => unknown;
  }

  const { icon: Icon, label, keys, disabled, pressed, onclick }: Props = $props();
</script>

<button
  type="button"
  class="quiet"
  aria-label={label}
  aria-pressed={pressed}
  title={keys ? `${label} (${keys})` : label}
  {disabled}
  onclick={() => onclick()}
>
  <Icon size={15} />
</button>

<style>
  button {
    flex: none;
  }
</style>
