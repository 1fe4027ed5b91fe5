// Measures the error that a step leaves, by running again at half of it.

import type { Kernel } from './kernel.ts';
import type { Network } from './topology.ts';
import { runTransient, type Extremes, type Grid } from './transient.ts';

/** The worst over the nodes, as shares of the largest swing. */
export interface Deviation {
  readonly rms: number;
  readonly peak: number;
}

/** Volts. A net that moves less than this is at rest, and its rounding is no error. */
const LEAST_SWING = 1e-6;

export function record(
  kernel: Kernel,
  network: Network,
  grid: Grid,
  nodes: readonly number[],
  onChunk: () => void,
): Float32Array[] {
  const waves = nodes.map(() => new Float32Array(grid.steps + 1));
  runTransient(kernel, network, grid, nodes, (samples, first) => {
    samples.forEach((chunk, p) => waves[p].set(chunk, first));
    onChunk();
  });
  return waves;
}

/** How far `waves`, joined by straight lines, lie from the same run at half the step. Each is above its reference, or ground. */
export function changeOnHalving(
  kernel: Kernel,
  network: Network,
  { step, steps }: Grid,
  nodes: readonly number[],
  waves: readonly Float32Array[],
  onChunk: (share: number) => void,
  references: readonly number[] = [],
): Deviation {
  const tallies = nodes.map((): Tally => ({ squares: 0, peak: 0 }));
  const extremes = runTransient(
    kernel,
    network,
    { step: step / 2, steps: 2 * steps },
    [...nodes, ...references],
    (samples, first) => {
      nodes.forEach((_, p) => {
        const fine = references[p] ? samples[p].map((volts, k) => volts - samples[nodes.length + p][k]) : samples[p];
        compare(waves[p], fine, first, tallies[p]);
      });
      onChunk(first / (2 * steps));
    },
  );
  return deviationOf(
    tallies,
    2 * steps + 1,
    nodes.map((node) => extremes[node]),
  );
}

export function deviationOf(tallies: readonly Tally[], samples: number, extremes: readonly Extremes[]): Deviation {
  const worst = (of: (tally: Tally) => number): number => Math.max(0, ...tallies.map(of));
  const swing = Math.max(0, ...extremes.map(({ min, max }) => max - min));
  if (swing < LEAST_SWING) return { rms: 0, peak: 0 };
  return {
    rms: Math.sqrt(worst(({ squares }) => squares) / samples) / swing,
    peak: worst(({ peak }) => peak) / swing,
  };
}

export interface Tally {
  squares: number;
  peak: number;
}

export function compare(coarse: Float32Array | Float64Array, fine: Float64Array, first: number, tally: Tally): void {
  let { squares, peak } = tally;
  for (let k = 0; k < fine.length; k++) {
    const miss = Math.abs(fine[k] - 0.5 * (coarse[(first + k) >> 1] + coarse[(first + k + 1) >> 1]));
    squares += miss * miss;
    if (miss > peak) peak = miss;
  }
  tally.squares = squares;
  tally.peak = peak;
}
