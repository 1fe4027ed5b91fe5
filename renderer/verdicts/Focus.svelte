<!-- The measurement that the plot was zoomed to: its value, its limit, and where that came from. -->
<script lang="ts">
  import { X } from '@lucide/svelte';
  import { formatQuantity } from '../../projects/design/units.ts';
  import {
    CHECKS,
    describeSource,
    formatLimit,
    formatMargin,
    formatMeasured,
    type Check,
    type ReceiverResult,
  } from '../../projects/design/verdict.ts';
  import IconButton from '../controls/IconButton.svelte';
  import type { Editor } from '../workspace/editor.svelte.ts';
  import Outcome from './Outcome.svelte';

  const { editor, receiver, check }: { editor: Editor; receiver: ReceiverResult; check: Check } = $props();
</script>

<div role="status" aria-label="Measurement">
  <Outcome pass={check.margin >= 0} text={formatMargin(check)} />
  <p>
    <b>{CHECKS[check.kind].title} at {receiver.id}: {formatMeasured(check.kind, check.value)}</b>
    at {formatQuantity(check.time, 's', 4)}. Limit {formatLimit(check)}
    <span class="muted">· {describeSource(check.source)}</span>
  </p>
  <IconButton
    icon={X}
    label="Close the measurement"
    onclick={() => editor.look({ focus: undefined, time: undefined })}
  />
</div>

<style>
  div {
    grid-column: 1 / -1;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 2px 8px 2px 12px;
    border-bottom: 1px solid var(--grid);
    white-space: nowrap;
  }
  p {
    flex: 1;
    white-space: normal;
  }
  b {
    font-weight: 600;
  }
</style>
