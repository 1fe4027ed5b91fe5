<!-- The parts and tools to pick up. Pressing picks up, so an entry can be clicked or dragged onto the sheet. -->
<script lang="ts">
  import Section from '../controls/Section.svelte';
  import { drawPart } from '../figures/schematic/drawing.ts';
  import { GROUND_SYMBOL } from '../figures/schematic/symbols.ts';
  import PartShape from './PartShape.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import { TEMPLATES } from './templates.ts';
  import { grounding, probing } from './tools/marking.ts';
  import { placing } from './tools/placing.ts';
  import type { Tool } from './tools/tool.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const MARKERS = [
    { label: 'Ground', tool: grounding, path: GROUND_SYMBOL, transform: 'translate(0 -2) scale(2)' },
    { label: 'Probe', tool: probing, path: 'M0-.9l.9 .9l-.9 .9l-.9-.9ZM-1.8 0h.9M.9 0h.9', transform: 'scale(2)' },
  ];

  function entry(label: string, tool: () => Tool): Record<string, unknown> {
    const toggle = (): void => sheet.use(sheet.tool.name === label ? undefined : tool());
    return {
      'aria-pressed': sheet.tool.name === label,
      onpointerdown: toggle,
      // A click with no pointer behind it comes from the keyboard.
      onclick: (event: MouseEvent) => event.detail === 0 && toggle(),
    };
  }
</script>

<Section title="Parts">
  <div class="entries">
    {#each TEMPLATES as template (template.label)}
      <button class="quiet" {...entry(template.label, () => placing(sheet, template))}>
        <svg viewBox="-4.2 -3.2 8.4 6.4" aria-hidden="true">
          <PartShape drawn={drawPart(template.part, { x: 0, y: 0 })} look="icon" />
        </svg>
        {template.label}
      </button>
    {/each}
    {#each MARKERS as { label, tool, path, transform } (label)}
      <button class="quiet" {...entry(label, () => tool(sheet))}>
        <svg viewBox="-4.2 -3.2 8.4 6.4" aria-hidden="true"><path d={path} {transform} /></svg>
        {label}
      </button>
    {/each}
  </div>
</Section>

<style>
  .entries {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    margin: 0 -6px;
  }
  button {
    flex-direction: column;
    gap: 0;
    padding: 3px 0 5px;
    font-size: 11px;
    touch-action: none;
    user-select: none;
  }
  svg {
    width: 40px;
    height: 30px;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 0.14;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
