// What looks connected where it is dropped becomes connected: a pin on a pin, a free pin on a wire, and a free part
// laid along a wire, which goes in series.

import type { Design } from '../../projects/design/design.ts';
import { detach, joinNets, partOf, pinsOn, type PinRef } from '../../projects/design/edits.ts';
import { placementsOf } from '../figures/schematic/arrange.ts';
import { drawPart, type DrawnPart, type Wire } from '../figures/schematic/drawing.ts';
import { boxAround, distanceToBox, type Point } from '../figures/schematic/geometry.ts';

function netOf(design: Design, { part, pin }: PinRef): string {
  return partOf(design, part)?.nets[pin] ?? '';
}

/** The end of the straight stretch that holds the point, on the side of the wire's `beyond` pins; and its other end. */
function stretchAt({ points }: Wire, point: Point): [Point, Point] | undefined {
  const k = points.findIndex(
    (end, index) => index > 0 && distanceToBox(point, boxAround([points[index - 1], end])) === 0,
  );
  return k < 0 ? undefined : [points[k - 1], points[k]];
}

function inSeries(design: Design, { at, pins }: DrawnPart, wires: readonly Wire[]): Design | undefined {
  if (pins.length !== 2 || pins.some(({ net }) => net === '0' || pinsOn(design, net).length > 1)) return undefined;
  for (const wire of wires) {
    const [outer, inner] = stretchAt(wire, at) ?? [];
    const along =
      outer && inner
        ? (pins[1].x - pins[0].x) * (outer.x - inner.x) + (pins[1].y - pins[0].y) * (outer.y - inner.y)
        : 0;
    if (along === 0) continue;
    const [near, far] = along > 0 ? pins : pins.toReversed();
    return joinNets(detach(design, [...wire.beyond(), far]), wire.net, near.net);
  }
  return undefined;
}

/** `wires` are those that were on the sheet before the parts were dropped. */
export function joinTouching(design: Design, moved: readonly string[], wires: readonly Wire[]): Design {
  const placements = placementsOf(design);
  const parts = design.parts.map((part) => drawPart(part, placements[part.id]));
  const dropped = parts.filter(({ part }) => moved.includes(part.id));
  const inserted = dropped.length === 1 ? inSeries(design, dropped[0], wires) : undefined;
  if (inserted) return inserted;

  let joined = design;
  for (const pin of dropped.flatMap(({ pins }) => pins)) {
    const isFree = pinsOn(joined, netOf(joined, pin)).length === 1;
    const under = [
      ...parts.flatMap(({ pins }) => pins).filter(({ x, y }) => x === pin.x && y === pin.y),
      ...wires
        .filter((wire) => isFree && stretchAt(wire, pin))
        .slice(0, 1)
        .map((wire) => wire.beyond()[0]),
    ];
    for (const other of under) joined = joinNets(joined, netOf(joined, other), netOf(joined, pin));
  }
  return joined;
}
