<!-- Text that takes effect on Enter or on leaving. If `commit` throws, the text stays with the reason under it. -->
<script lang="ts">
  import { messageOf } from '../workspace/notices.svelte.ts';

  interface Props {
    label: string;
    value: string;
    commit: (text: string) => void;
    placeholder?: string;
    /** Shown inside the field, after the text. */
    hint?: string;
    /** More than one makes it a text area. */
    rows?: number;
    suggestions?: string[];
    /** Free text, which takes effect whenever typing pauses. */
    eager?: boolean;
  }

  const { label, value, commit, placeholder, hint, rows = 1, suggestions, eager }: Props = $props();
  const id = $props.id();
  let text = $derived(value);
  let error: string | undefined = $state();
  const refused = $derived(error !== undefined && text !== value);

  function apply(): void {
    try {
      if (text !== value) commit(eager ? text : text.trim());
      [text, error] = [value, undefined];
    } catch (thrown) {
      error = messageOf(thrown);
    }
  }

  $effect(() => {
    if (!eager || text === value) return undefined;
    const timer = setTimeout(apply, 500);
    return () => clearTimeout(timer);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') [text, error] = [value, undefined];
    if (event.key === 'Enter' && (rows === 1 || event.ctrlKey || event.metaKey)) apply();
  }

  const shared = $derived({
    'aria-label': label,
    'aria-invalid': refused,
    'aria-describedby': refused ? `${id}-error` : undefined,
    'data-dirty': text !== value,
    spellcheck: false,
    placeholder,
    onkeydown,
    onchange: apply,
  });
</script>

<div class="box">
  {#if rows > 1}
    <textarea {rows} bind:value={text} {...shared}></textarea>
  {:else}
    <input bind:value={text} list={suggestions && `${id}-list`} autocomplete="off" {...shared} />
    {#if hint && text === value && text.length + hint.length < 22}<span class="hint muted">{hint}</span>{/if}
  {/if}
  {#if suggestions}
    <datalist id="{id}-list">
      {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
    </datalist>
  {/if}
  {#if refused}<p id="{id}-error" role="alert">{error}</p>{/if}
</div>

<style>
  .box {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
  textarea {
    resize: vertical;
  }
  [aria-invalid='true'] {
    border-color: var(--error);
    outline-color: var(--error);
  }
  .hint {
    position: absolute;
    top: 4px;
    right: 7px;
    pointer-events: none;
  }
  p {
    padding-top: 3px;
    font-size: 11.5px;
    color: var(--error);
    overflow-wrap: anywhere;
  }
</style>
