<!-- The wires, junctions, grounds and pins of a drawing, with the names of nets and the probes on them. -->
<script lang="ts">
  import { netsOf } from '../../projects/design/design.ts';
  import { isAutomaticNet } from '../../projects/design/edits.ts';
  import { probesIn, probesOf } from '../../projects/design/probes.ts';
  import { labelPoint } from '../figures/schematic/drawing.ts';
  import { onSheet, pathThrough, textAt, type Point } from '../figures/schematic/geometry.ts';
  import { GROUND_SYMBOL } from '../figures/schematic/symbols.ts';
  import { traceColour } from '../waveforms/colours.ts';
  import { netAt, type Hit } from './hit.ts';
  import type { Sheet } from './sheet.svelte.ts';

  const { sheet, hover }: { sheet: Sheet; hover: Hit | undefined } = $props();
  const { drawing, connection } = $derived(sheet);
  const design = $derived(sheet.editor.design);
  const probes = $derived(probesOf(design));

  const labels = $derived(
    netsOf(design).flatMap((net) => {
      const at = net !== '0' && (probes.includes(net) || !isAutomaticNet(net)) && labelPoint(drawing, net);
      return at ? [{ net, at }] : [];
    }),
  );

  function probePoint(probe: string): Point | undefined {
    const drawn = drawing.parts.find(({ part }) => probesIn(part, design).includes(probe));
    if (!drawn) return labelPoint(drawing, probe);
    const { part, at, pins } = drawn;
    const place = probe.slice(part.id.length + 1);
    if (part.type === 'supply') return onSheet({ x: -1.2, y: place === 'vdd' ? -1.2 : 1.2 }, at);
    // The difference of a pair is marked between its pins.
    const [a, b] = place.endsWith('+') ? [0, 0] : place.endsWith('-') ? [1, 1] : [0, pins.length - 1];
    const inward = place.startsWith('die') ? pins[0].outward : { x: 0, y: 0 };
    return { x: (pins[a].x + pins[b].x) / 2 - inward.x, y: (pins[a].y + pins[b].y) / 2 - inward.y };
  }
</script>

{#each drawing.wires as wire, index (index)}
  <path
    data-net={wire.net}
    class:lit={netAt(hover) === wire.net}
    class:selected={connection?.kind === 'wire' && connection.wire === wire}
    d={pathThrough(wire.points)}
  />
{/each}
{#each drawing.grounds as ground, index (index)}
  <g data-ground={ground.pin.part} class:selected={connection?.kind === 'ground' && connection.pin === ground.pin}>
    <path d={pathThrough([ground.pin, ground])} />
    <path d={GROUND_SYMBOL} transform="translate({ground.x} {ground.y}) rotate({ground.rotation})" />
  </g>
{/each}
{#each drawing.junctions as { x, y }, index (index)}<circle class="junction" cx={x} cy={y} r="0.27" />{/each}
{#each labels as { net, at } (net)}<text transform={textAt({ x: at.x, y: at.y - 1 })}>{net}</text>{/each}
{#each probes as probe, index (probe)}
  {@const at = probePoint(probe)}
  {#if at}<path
      class="probe"
      d="M{at.x} {at.y - 0.42}l.42 .42l-.42 .42l-.42-.42Z"
      style:fill={traceColour(index)}
    />{/if}
{/each}
{#each drawing.parts.flatMap(({ pins }) => pins) as pin, index (index)}
  {@const hot = hover?.kind === 'pin' && hover.pin === pin}
  <circle
    data-pin="{pin.part}.{pin.pin}"
    class="pin"
    class:open={drawing.open.includes(pin)}
    class:hot
    cx={pin.x}
    cy={pin.y}
    r={hot ? 0.45 : 0.28}
  />
{/each}

<style>
  path {
    fill: none;
    stroke: var(--wire);
    stroke-width: 0.12;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .lit {
    stroke: var(--accent);
  }
  path.selected,
  .selected path {
    stroke: var(--accent);
    stroke-width: 0.24;
  }
  .junction {
    fill: var(--wire);
  }
  .probe {
    stroke: var(--sheet);
    stroke-width: 0.08;
  }
  .pin {
    fill: none;
    stroke-width: 0.1;
  }
  .open {
    fill: var(--sheet);
    stroke: var(--warning);
  }
  .hot {
    fill: var(--accent-wash);
    stroke: var(--accent);
  }
  text {
    font-size: 16px;
    text-anchor: middle;
    fill: var(--wire);
  }
</style>
