// The ranges in which a network's plot is first shown.

import type { NetworkPlot } from '../../main/workbench/api.ts';
import { nearest } from '../../projects/design/network-readout.ts';
import type { Interval } from '../figures/axis.ts';
import { fitted } from '../figures/curve.ts';

/** Below this a trace is rounding, or the floor that stands for zero. */
const QUIETEST_DECIBELS = -160;

/** All of the data. A single frequency gets some room around it. */
export function wholeRange({ x }: NetworkPlot, log: boolean): Interval {
  const [from, to] = [log ? (x.find((hertz) => hertz > 0) ?? 1) : x[0], x[x.length - 1]];
  return to > from ? [from, to] : [from / 2, 1.5 * from || 1];
}

/** Fits what is within `across`. Nulls, the spikes in delay at them, and open circuits are let run off the plot. */
export function fittedRange({ plot, x, traces }: NetworkPlot, across: Interval): Interval {
  const [first, last] = across.map((at) => nearest(x, at));
  const values = traces.map(({ y }) => y.slice(first, last + 1));
  const audible = values.map((y) => y.filter((decibels) => decibels > QUIETEST_DECIBELS));
  if (plot === 'magnitude') return fitted(audible, 1, [0.005, 0]);
  if (plot === 'phase') return fitted(values, 10);
  if (plot === 'delay') {
    const [low, high] = fitted(values, 0, [0.03, 0.03]);
    return fitted([[low, high]], Math.max(1e-12, 0.1 * Math.abs(high)));
  }
  const bounded = values.map((y, k) => y.map((ohms) => Math.min(Math.max(ohms, 0), 6 * traces[k].reference)));
  return fitted(bounded, 10);
}
