// Finds which ports of a network are the two ends of one conductor, and so which form differential pairs.

import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import type { Pair } from './mixed-mode.ts';

export type Path = [near: number, far: number];

/** The share of the band that is looked at: low, where coupling is weak, but wide enough to pass a blocking capacitor. */
const LOW_BAND = 0.02;
const LEAST_TRANSMISSION = 0.1;
/** A through path carries this many times more than any other from either of its ends. */
const DOMINANCE = 2;

function lowBandSizes({ frequency, entries }: SParameters): number[] {
  const top = frequency[0] + LOW_BAND * (frequency[frequency.length - 1] - frequency[0]);
  const count = Math.min(frequency.length, Math.max(2, frequency.findLastIndex((hertz) => hertz <= top) + 1));
  return entries.map(({ re, im }) => {
    if (count === 1) return Math.hypot(re[0], im[0]);
    let sum = 0;
    for (let k = 1; k < count; k++) sum += (frequency[k] - frequency[k - 1]) * Math.hypot(re[k], im[k]);
    return sum / (frequency[count - 1] - frequency[0]);
  });
}

/** Ports count from zero, and the lower of a path's two is called near. A crosstalk file or a splitter has none. */
export function throughPaths(network: SParameters): Path[] {
  const n = network.reference.length;
  const sizes = lowBandSizes(network);
  const partners = network.reference.map((_, i) => {
    const links = network.reference.map((_, j) => (i === j ? 0 : Math.max(sizes[i * n + j], sizes[j * n + i])));
    const [best, second = 0] = links.toSorted((a, b) => b - a);
    return best >= LEAST_TRANSMISSION && best >= DOMINANCE * second ? links.indexOf(best) : -1;
  });
  return partners.flatMap((far, near): Path[] => (far > near && partners[far] === near ? [[near, far]] : []));
}

/** Each two successive paths are a differential line: the pair at its near end, then the pair at its far end. */
export function differentialPairs(paths: readonly Path[]): Pair[] {
  return paths.flatMap((minus, k) => (k % 2 === 0 ? [] : [0, 1].map((end): Pair => [paths[k - 1][end], minus[end]])));
}
