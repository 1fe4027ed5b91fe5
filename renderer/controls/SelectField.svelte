<!-- A choice from a list. -->
<script lang="ts" generics="T">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    options: { value: T; label: string }[];
    value: T;
    onchange: (value: T) => void;
  }

  const { label, options, value, onchange }: Props = $props();
</script>

<Field {label}>
  <select
    aria-label={label}
    value={options.findIndex((option) => option.value === value)}
    onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex].value)}
  >
    {#each options as option, index (index)}<option value={index}>{option.label}</option>{/each}
  </select>
</Field>
