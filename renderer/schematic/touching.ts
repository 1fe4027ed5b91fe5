// Pins that are put on top of each other look connected, so they become connected.

import type { Design } from '../../projects/design/design.ts';
import { joinNets, partOf, type PinRef } from '../../projects/design/edits.ts';
import { placementsOf } from '../figures/schematic/arrange.ts';
import { drawPart } from '../figures/schematic/drawing.ts';

export function joinTouching(design: Design, moved: readonly string[]): Design {
  const placements = placementsOf(design);
  const pins = design.parts.flatMap((part) => drawPart(part, placements[part.id]).pins);
  let joined = design;
  const netOf = ({ part, pin }: PinRef): string => partOf(joined, part)?.nets[pin] ?? '';
  for (const pin of pins.filter(({ part }) => moved.includes(part))) {
    for (const other of pins.filter(({ x, y }) => x === pin.x && y === pin.y))
      joined = joinNets(joined, netOf(other), netOf(pin));
  }
  return joined;
}
