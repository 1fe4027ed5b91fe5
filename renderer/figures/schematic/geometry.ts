// Points and boxes on the schematic's grid, with y downwards.

import type { Placement } from '../../../projects/design/design.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Rotation = NonNullable<Placement['rotation']>;

export function turned(rotation: Rotation | undefined): Rotation {
  return (((rotation ?? 0) + 90) % 360) as Rotation;
}

/** From a symbol's own coordinates to the sheet's. */
export function onSheet({ x, y }: Point, at: Placement): Point {
  const [dx, dy] = { 0: [x, y], 90: [-y, x], 180: [-x, -y], 270: [y, -x] }[at.rotation ?? 0];
  return { x: at.x + dx, y: at.y + dy };
}

export function boxAround(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box;
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
}

export function distanceToBox({ x, y }: Point, { left, top, right, bottom }: Box): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

export function snapped({ x, y }: Point): Point {
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

export function pathThrough(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
}

/** The transform for a line of text centred in height on a point, at 20 px to a grid unit: tiny fonts are set badly. */
export function textAt({ x, y }: Point): string {
  return `translate(${x} ${y + 0.3}) scale(0.05)`;
}
