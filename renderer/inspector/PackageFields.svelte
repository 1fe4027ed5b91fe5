<!-- The package and corner of a part from an IBIS file. -->
<script lang="ts">
  import { CORNERS, type PartOf } from '../../projects/design/design.ts';
  import SelectField from '../controls/SelectField.svelte';

  type Fields = Pick<PartOf<'buffer'>, 'package' | 'corner'>;

  const { part, packaged, change }: { part: Fields; packaged: boolean; change: (fields: Fields) => void } = $props();

  const PACKAGES = [
    { value: 'auto', label: 'From the file' },
    { value: 'lumped', label: 'Lumped R, L and C' },
    { value: 'none', label: 'None' },
  ] as const;
</script>

{#if packaged}
  <SelectField
    label="Package"
    options={[...PACKAGES]}
    value={part.package ?? 'auto'}
    onchange={(kind) => change({ package: kind === 'auto' ? undefined : kind })}
  />
{/if}
<SelectField
  label="Corner"
  options={[
    { value: undefined, label: 'Same as the run' },
    ...CORNERS.map((value) => ({ value, label: `Always ${value}` })),
  ]}
  value={part.corner}
  onchange={(corner) => change({ corner })}
/>
