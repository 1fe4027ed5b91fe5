<!-- A command as an icon. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { command, perform, shortcutOf, type CommandName } from './commands.ts';

  const { name, icon }: { name: CommandName; icon: LucideIcon } = $props();
</script>

<IconButton
  {icon}
  label={command(name).label}
  keys={shortcutOf(name)}
  disabled={!command(name).action()}
  onclick={() => perform(name)}
/>
