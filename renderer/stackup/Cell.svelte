<!-- A value in the table of layers. What is wrong with it is told beside the table, where there is room. -->
<script lang="ts">
  import { attempt } from '../workspace/notices.svelte.ts';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    invalid?: boolean;
    commit: (text: string) => void;
  }

  const { label, value, placeholder, invalid = false, commit }: Props = $props();
  let text = $derived(value);

  function apply(): void {
    if (text !== value) void attempt(() => commit(text.trim()));
    text = value;
  }
</script>

<input
  aria-label={label}
  aria-invalid={invalid}
  data-dirty={text !== value}
  spellcheck="false"
  autocomplete="off"
  {placeholder}
  bind:value={text}
  onchange={apply}
  onkeydown={({ key }) => key === 'Escape' && (text = value)}
/>

<style>
  input {
    width: 100%;
    text-align: inherit;
    text-overflow: ellipsis;
  }
  input[aria-invalid='true'] {
    color: var(--error);
    outline: 1px solid var(--error);
    outline-offset: -1px;
  }
</style>
