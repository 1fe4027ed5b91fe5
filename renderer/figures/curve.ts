// A trace on any ascending grid, drawn with a few points for each column of pixels; and the range that shows it.

import { bisectLeft, bisectRight, extent, line, quantile } from 'd3';
import type { Axis, Interval } from './axis.ts';

/** Keeps each column's first, lowest, highest and last sample, so no notch is lost. */
export function curvePath(
  x: readonly number[],
  y: readonly number[],
  across: Axis['scale'],
  upward: Axis['scale'],
): string {
  const [from, to] = across.domain();
  const end = Math.min(x.length, bisectRight(x, to) + 1);
  const kept: number[] = [];
  for (let first = Math.max(0, bisectLeft(x, from) - 1), next: number; first < end; first = next) {
    const column = Math.floor(across(x[first]));
    let [low, high] = [first, first];
    for (next = first + 1; next < end && across(x[next]) < column + 1; next++) {
      if (y[next] < y[low]) low = next;
      if (y[next] > y[high]) high = next;
    }
    // DC has no place on a logarithmic axis.
    if (Number.isFinite(column)) kept.push(...new Set([first, Math.min(low, high), Math.max(low, high), next - 1]));
  }
  return (
    line<number>(
      (k) => across(x[k]),
      (k) => upward(y[k]),
    ).digits(2)(kept) ?? ''
  );
}

/** With a margin, and at least `least` wide. `trim` is the share of each trace that may fall outside, below and above. */
export function fitted(traces: readonly (readonly number[])[], least: number, trim: Interval = [0, 0]): Interval {
  const ends = traces.flatMap((values) => [quantile(values, trim[0]), quantile(values, 1 - trim[1])]);
  const [low = 0, high = 0] = extent(ends, (value) => value);
  const margin = Math.max(0.07 * (high - low), (least - (high - low)) / 2);
  return [low - margin, high + margin];
}
