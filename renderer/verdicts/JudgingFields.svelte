<script lang="ts">
  import type { PartOf } from '../../projects/design/design.ts';
  import type { FormProps } from '../inspector/form.ts';

  const { part }: FormProps<PartOf<'buffer'>> = $props();
</script>

<span hidden>{part.id}</span>
