// Finds room on the sheet for a receiver's badge.

import { CHARACTER_WIDTH } from './schematic/arrange.ts';
import type { Drawing, DrawnPart } from './schematic/drawing.ts';
import { boxAround, type Box, type Point } from './schematic/geometry.ts';

/** Grid units. */
export const BADGE_HEIGHT = 1.4;

function boxesOf({ box, captions }: DrawnPart): Box[] {
  const texts = captions.map(({ x, y, text, anchor }): Box => {
    const width = CHARACTER_WIDTH * text.length;
    const left = anchor === 'start' ? x : x - width / 2;
    return { left, right: left + width, top: y - 0.6, bottom: y + 0.6 };
  });
  return [box, ...texts];
}

/** The badge's middle: above the part, below it or beside it, whichever is first to cover nothing. */
export function badgePlace({ parts, wires }: Drawing, part: DrawnPart, width: number): Point {
  const { box } = part;
  const own = boxesOf(part);
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const places = [
    { x, y: Math.min(...own.map(({ top }) => top)) - 1 },
    { x, y: Math.max(...own.map(({ bottom }) => bottom)) + 1 },
    { x: box.right + 0.5 + width / 2, y },
  ];
  const stretches = wires.flatMap(({ points }) => points.slice(1).map((point, k) => boxAround([points[k], point])));
  const taken = [...parts.flatMap(boxesOf), ...stretches];
  const covers = (at: Point, { left, right, top, bottom }: Box): boolean =>
    left < at.x + width / 2 &&
    right > at.x - width / 2 &&
    top < at.y + BADGE_HEIGHT / 2 &&
    bottom > at.y - BADGE_HEIGHT / 2;
  return places.find((at) => !taken.some((each) => covers(at, each))) ?? places[0];
}
