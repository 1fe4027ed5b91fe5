<!-- The notices, over the foot of the window. -->
<script lang="ts">
  import { CircleAlert, CircleCheck, X } from '@lucide/svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { notices } from './notices.svelte.ts';
</script>

<div class="notices">
  {#each notices.list as notice (notice)}
    <div class="notice" class:error={notice.isError} role={notice.isError ? 'alert' : 'status'}>
      {#if notice.isError}<CircleAlert size={16} />{:else}<CircleCheck size={16} />{/if}
      <p>{notice.text}</p>
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 5;
    right: 14px;
    bottom: 38px;
    display: grid;
    gap: 8px;
    width: 420px;
  }
  .notice {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 10px;
    padding: 8px 6px 8px 12px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .error > :global(svg) {
    color: var(--error);
  }
</style>
