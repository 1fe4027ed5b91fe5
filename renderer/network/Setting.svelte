<!-- A setting that is typed, and goes back to its default when emptied. -->
<script lang="ts" generics="T">
  import Field from '../controls/Field.svelte';
  import TextInput from '../controls/TextInput.svelte';

  interface Props {
    label: string;
    value: T | undefined;
    /** The default, in words. */
    placeholder: string | undefined;
    format: (value: T) => string;
    parse: (text: string) => T;
    onchange: (value: T | undefined) => void;
  }

  const { label, value, placeholder, format, parse, onchange }: Props = $props();
</script>

<Field {label}>
  <TextInput
    {label}
    {placeholder}
    value={value === undefined ? '' : format(value)}
    commit={(text) => onchange(text === '' ? undefined : parse(text))}
  />
</Field>
