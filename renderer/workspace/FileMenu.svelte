<!-- The project's name, which opens the menu of projects, designs and recent files. -->
<script lang="ts">
  import { ChevronDown } from '@lucide/svelte';
  import icon from '../icon.svg';
  import { command, perform, shortcutOf, type CommandName } from './commands.ts';
  import { attempt } from './notices.svelte.ts';
  import { session } from './session.svelte.ts';

  const GROUPS: CommandName[][] = [
    ['new-project', 'open-project', 'open-examples'],
    ['new-design', 'duplicate-design', 'delete-design'],
    ['import-model', 'import-design', 'export-design', 'export-netlist', 'export-waveforms', 'report'],
  ];

  let menu: HTMLElement;
  const others = $derived(session.recent.filter(({ path }) => path !== session.project?.path));

  function choose(action: () => unknown): void {
    menu.hidePopover();
    void attempt(action);
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction) return;
    const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
    items.at((items.indexOf(event.target as HTMLElement) + direction) % items.length)?.focus();
    event.preventDefault();
  }
</script>

<button
  class="quiet opener"
  popovertarget="file-menu"
  aria-haspopup="menu"
  aria-label="Project menu"
  title={session.project?.path}
>
  <img src={icon} alt="" width="20" height="20" />
  <span class="clip">{session.project?.name ?? 'Ringback'}</span>
  <ChevronDown size={14} />
</button>

<div
  id="file-menu"
  role="menu"
  tabindex="-1"
  popover="auto"
  bind:this={menu}
  {onkeydown}
  ontoggle={({ newState }) => newState === 'open' && menu.focus()}
>
  {#each GROUPS as group, index (group)}
    {#if index > 0}<hr />{/if}
    {#each group as name (name)}
      <button
        role="menuitem"
        class="quiet"
        disabled={!command(name).action()}
        onclick={() => choose(() => perform(name))}
      >
        {command(name).label}<kbd>{shortcutOf(name)}</kbd>
      </button>
    {/each}
  {/each}
  {#if others.length > 0}
    <hr />
    <div role="group" aria-label="Recent projects">
      <p class="muted">Recent</p>
      {#each others as { path, name } (path)}
        <button role="menuitem" class="quiet" title={path} onclick={() => choose(() => session.open(path))}>
          <span class="clip">{name}</span><kbd class="clip">{path.split(/[\\/]/).at(-2)}</kbd>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .opener {
    max-width: 220px;
    height: 32px;
    font-weight: 600;
  }
  [popover] {
    inset: 40px auto auto 6px;
    width: 270px;
    max-height: calc(100vh - 50px);
    margin: 0;
    padding: 5px;
    border: 1px solid var(--border);
    border-radius: 8px;
    outline: none;
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
  }
  [role='menuitem'] {
    justify-content: space-between;
    width: 100%;
    padding: 0 8px;
  }
  hr {
    margin: 5px 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
  p {
    padding: 2px 9px;
  }
</style>
