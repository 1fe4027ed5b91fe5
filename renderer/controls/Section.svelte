<!-- A titled group in a side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, tools, children }: { title: string; tools?: Snippet; children: Snippet } = $props();
</script>

<section aria-label={title}>
  <div class="title">
    <h3 class="spacer">{title}</h3>
    {@render tools?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 6px 12px 12px;
    border-bottom: 1px solid var(--border);
  }
  section:last-child {
    border-bottom: 0;
  }
  .title {
    display: flex;
    align-items: center;
    height: var(--control);
    margin-right: -6px;
  }
</style>
