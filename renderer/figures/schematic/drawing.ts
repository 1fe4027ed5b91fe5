// A design as shapes on the grid: symbols, captions, pins, wires and grounds.

import { GROUND, type Design, type Part, type Placement } from '../../../projects/design/design.ts';
import type { PinRef } from '../../../projects/design/edits.ts';
import type { Params } from '../../../projects/design/quantity.ts';
import { CHARACTER_WIDTH, placementsOf } from './arrange.ts';
import { boxAround, cornersOf, onSheet, type Box, type Point } from './geometry.ts';
import { Router, type Branch, type Terminal } from './route.ts';
import { symbolOf, type PartSymbol } from './symbols.ts';

export interface Caption extends Point {
  text: string;
  anchor: 'start' | 'middle';
  isName: boolean;
}

export interface DrawnPin extends Terminal, PinRef {
  net: string;
}

export interface DrawnPart {
  part: Part;
  at: Placement;
  symbol: PartSymbol;
  box: Box;
  pins: DrawnPin[];
  captions: Caption[];
}

export interface Wire extends Branch<DrawnPin> {
  net: string;
}

export interface Ground extends Placement {
  pin: DrawnPin;
  box: Box;
}

export interface Drawing {
  parts: DrawnPart[];
  wires: Wire[];
  junctions: Point[];
  grounds: Ground[];
  /** Pins that nothing else is connected to. */
  open: DrawnPin[];
  bounds: Box;
}

const LINE_HEIGHT = 1.15;

export function drawPart(part: Part, at: Placement, params?: Params): DrawnPart {
  const symbol = symbolOf(part, params);
  const box = boxAround(cornersOf(symbol.box).map((corner) => onSheet(corner, at)));
  const pins = symbol.pins.map((local, pin): DrawnPin => {
    const { x, y } = onSheet(local, at);
    const outward = x < box.left ? { x: -1, y: 0 } : x > box.right ? { x: 1, y: 0 } : { x: 0, y: y < box.top ? -1 : 1 };
    return { x, y, outward, part: part.id, pin, net: part.nets[pin] };
  });
  const beside = (pins.at(0)?.outward.x ?? 0) === 0;
  const captions = [part.id, ...symbol.caption].map((text, k, all): Caption => {
    const isName = k === 0;
    if (beside)
      return { text, isName, anchor: 'start', x: box.right + 0.6, y: at.y + LINE_HEIGHT * (k - (all.length - 1) / 2) };
    return { text, isName, anchor: 'middle', x: at.x, y: isName ? box.top - 1 : box.bottom - 0.1 + LINE_HEIGHT * k };
  });
  symbol.pinLabels?.forEach((text, k) => {
    const { x, y, outward } = pins[k];
    captions.push({ text, isName: false, anchor: 'middle', x: x - 1.8 * outward.x, y: y - 1.8 * outward.y });
  });
  return { part, at, symbol, box, pins, captions };
}

function captionBox({ x, y, text, anchor }: Caption): Box {
  const width = CHARACTER_WIDTH * text.length;
  const left = anchor === 'start' ? x : x - width / 2;
  return { left, right: left + width, top: y - 0.6, bottom: y + 0.6 };
}

function groundAt(pin: DrawnPin): Ground {
  const at: Placement = { x: pin.x + pin.outward.x, y: pin.y, rotation: pin.outward.y < 0 ? 180 : 0 };
  const box = boxAround(cornersOf({ left: -1, top: 0.5, right: 1, bottom: 2 }).map((corner) => onSheet(corner, at)));
  return { ...at, pin, box };
}

export function draw(design: Design): Drawing {
  const placements = placementsOf(design);
  const parts = design.parts.map((part) => drawPart(part, placements[part.id], design.params));
  const pins = parts.flatMap((part) => part.pins);
  const nets = new Map<string, DrawnPin[]>();
  for (const pin of pins) nets.set(pin.net, [...(nets.get(pin.net) ?? []), pin]);
  const grounds = (nets.get(GROUND) ?? []).map(groundAt);
  nets.delete(GROUND);

  const solids = [...parts, ...grounds].map(({ box }) => box);
  const captions = parts.flatMap((part) => part.captions.map(captionBox));
  const router = new Router(solids, captions, [...pins, ...grounds]);
  const extent = (points: readonly Point[]): number => {
    const { left, top, right, bottom } = boxAround(points);
    return right - left + bottom - top;
  };
  // Short nets first: they have the least room to give way.
  const trees = [...nets]
    .sort(([, a], [, b]) => extent(a) - extent(b))
    .map(([net, on]) => ({ net, ...router.route(on) }));
  const wires = trees.flatMap(({ net, branches }) => branches.map((branch) => ({ ...branch, net })));
  return {
    parts,
    wires,
    junctions: trees.flatMap((tree) => tree.junctions),
    grounds,
    open: [...nets.values()].flatMap((on) => (on.length === 1 ? on : [])),
    bounds: boxAround([
      ...[...solids, ...captions].flatMap(cornersOf),
      ...pins,
      ...wires.flatMap(({ points }) => points),
    ]),
  };
}

/** Where a net's name goes: over the middle of its longest level stretch, or by its only pin. */
export function labelPoint({ wires, parts }: Drawing, net: string): Point | undefined {
  let [best, longest]: [Point | undefined, number] = [undefined, -1];
  for (const { points } of wires.filter((wire) => wire.net === net)) {
    for (let k = 1; k < points.length; k++) {
      const [a, b] = [points[k - 1], points[k]];
      if (Math.abs(a.x - b.x) > longest)
        [best, longest] = [{ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, Math.abs(a.x - b.x)];
    }
  }
  return best ?? parts.flatMap(({ pins }) => pins).find((pin) => pin.net === net);
}

/** Below all that is drawn. */
export function freePlace({ bounds }: Drawing): Placement {
  return { x: Math.round(bounds.left) + 3, y: Math.round(bounds.bottom) + 6 };
}
