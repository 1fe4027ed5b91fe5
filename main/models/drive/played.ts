// A stimulus written out as points, for a program that cannot follow cues.

import type { Stimulus } from '../../../solver-asm/host/circuit.ts';
import { held } from '../curve.ts';

type Point = [x: number, y: number];

/** Seconds that a jump is given, since times must increase. */
const JUMP = 1e-14;

/** From time zero to beyond `stop`. */
export function played({ shapes, cues }: Stimulus, channel: number, stop: number): Point[] {
  const points: Point[] = [];
  const add = (time: number, level: number): void =>
    void points.push([Math.max(time, (points.at(-1)?.[0] ?? -1) + JUMP), level]);
  cues.start.forEach((start, k) => {
    const { time, channels } = shapes[cues.shape[k]];
    const [origin, end, curve] = [cues.origin[k], cues.start[k + 1] ?? 2 * stop, { x: time, y: channels[channel] }];
    add(start, held(curve, start - origin));
    time.forEach((t, knot) => origin + t >= start && origin + t < end && add(origin + t, curve.y[knot]));
    add(end, held(curve, end - origin));
  });
  return points;
}

/** Drops the points that straight lines between the rest pass within `tolerance` of. */
export function thinned(points: readonly Point[], tolerance: number): Point[] {
  const kept = [points[0]];
  let [least, most] = [-Infinity, Infinity];
  for (let k = 1; k < points.length; k++) {
    const slopeTo = (offset: number): number =>
      (points[k][1] + offset - kept[kept.length - 1][1]) / (points[k][0] - kept[kept.length - 1][0]);
    if (slopeTo(0) < least || slopeTo(0) > most) {
      kept.push(points[k - 1]);
      [least, most] = [-Infinity, Infinity];
    }
    [least, most] = [Math.max(least, slopeTo(-tolerance)), Math.min(most, slopeTo(tolerance))];
  }
  return [...kept, points[points.length - 1]];
}
