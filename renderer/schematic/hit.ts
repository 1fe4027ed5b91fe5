// What lies under the pointer.

import type { Drawing, DrawnPart, DrawnPin, Wire } from '../figures/schematic/drawing.ts';
import { boxAround, distanceToBox, type Point } from '../figures/schematic/geometry.ts';

export type Hit =
  | { kind: 'pin'; pin: DrawnPin }
  | { kind: 'part'; part: DrawnPart }
  | { kind: 'wire'; wire: Wire }
  | { kind: 'ground'; pin: DrawnPin };

/** In grid units. */
const PIN_REACH = 0.65;
const REACH = 0.4;

export function hitAt({ parts, wires, grounds }: Drawing, point: Point): Hit | undefined {
  const pin = parts
    .flatMap(({ pins }) => pins)
    .findLast(({ x, y }) => Math.hypot(x - point.x, y - point.y) <= PIN_REACH);
  if (pin) return { kind: 'pin', pin };
  const part = parts.findLast(({ box }) => distanceToBox(point, box) <= REACH);
  if (part) return { kind: 'part', part };
  const ground = grounds.find(({ box }) => distanceToBox(point, box) <= REACH);
  if (ground) return { kind: 'ground', pin: ground.pin };
  const wire = wires.find(({ points }) =>
    points.some((end, k) => k > 0 && distanceToBox(point, boxAround([points[k - 1], end])) <= REACH),
  );
  return wire && { kind: 'wire', wire };
}

export function netAt(hit: Hit | undefined): string | undefined {
  if (!hit || hit.kind === 'part') return undefined;
  return hit.kind === 'wire' ? hit.wire.net : hit.pin.net;
}
