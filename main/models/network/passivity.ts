// A network is passive where no combination of waves comes out larger than it went in: S's singular values are ≤ 1.

import { largestSingularValue, mapEigenvalues } from '../../../solver-asm/host/numerics/eigen.ts';
import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { matrixAt, setMatrix } from '../../../solver-asm/host/sampled.ts';

/** The points at which the gain exceeds `bound`: those where bound² − SᴴS has no Cholesky factor. */
function pointsAbove(entries: readonly Spectrum[], bound: number): number[] {
  const n = Math.round(Math.sqrt(entries.length));
  const [sRe, sIm, re, im] = Array.from({ length: 4 }, () => new Float64Array(n * n));
  const exceeds = (point: number): boolean => {
    for (let e = 0; e < n * n; e++) {
      sRe[e] = entries[e].re[point];
      sIm[e] = entries[e].im[point];
    }
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        let a = i === j ? bound * bound + 1e-12 : 0;
        let b = 0;
        for (let k = 0; k < n * n; k += n) {
          a -= sRe[k + i] * sRe[k + j] + sIm[k + i] * sIm[k + j];
          b -= sRe[k + i] * sIm[k + j] - sIm[k + i] * sRe[k + j];
        }
        for (let k = 0; k < j; k++) {
          a -= re[i * n + k] * re[j * n + k] + im[i * n + k] * im[j * n + k];
          b -= im[i * n + k] * re[j * n + k] - re[i * n + k] * im[j * n + k];
        }
        if (i === j && !(a > 0)) return true;
        re[i * n + j] = i === j ? Math.sqrt(a) : a / re[j * n + j];
        im[i * n + j] = i === j ? 0 : b / re[j * n + j];
      }
    }
    return false;
  };
  const points: number[] = [];
  for (let point = 0; point < entries[0].re.length; point++) if (exceeds(point)) points.push(point);
  return points;
}

/** At each point, the gain as a multiple of `bound`, or 1 where it is within it. */
export function excessGain(entries: readonly Spectrum[], bound: number): Float64Array {
  const excess = new Float64Array(entries[0].re.length).fill(1);
  for (const point of pointsAbove(entries, bound))
    excess[point] = Math.max(1, largestSingularValue(matrixAt(entries, point)) / bound);
  return excess;
}

/** Moves each matrix, in place, to the nearest whose gain is within `bound`. Returns the largest excess that it met. */
export function limitGain(entries: readonly Spectrum[], bound: number): number {
  let largest = 1;
  for (const point of pointsAbove(entries, bound)) {
    const s = matrixAt(entries, point);
    const shrink = mapEigenvalues(s.adjoint().times(s), (square) => {
      const excess = Math.max(1, Math.sqrt(Math.abs(square)) / bound);
      largest = Math.max(largest, excess);
      return 1 / excess;
    });
    setMatrix(entries, point, s.times(shrink));
  }
  return largest;
}

export function largestOf(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b));
}

/** Finds the spectra that a model can have which are nearest to `target`, by weight, and within a gain. */
export interface Problem {
  target: readonly Spectrum[];
  /** For each point, against a pull of 1 towards the model. */
  weights: Float64Array;
  /** Fits the model to an entry's spectrum, and returns the model's own. */
  project(entry: number, wanted: Spectrum): Spectrum;
}

/** The alternating direction method of multipliers: it alternates between the model and the data, carrying the gap. */
export class Reconciler {
  model: Spectrum[];
  private readonly problem: Problem;
  private readonly gap: Spectrum[];
  private readonly wanted: Spectrum[];

  constructor(problem: Problem, model: Spectrum[]) {
    const blank = (): Spectrum => ({
      re: new Float64Array(problem.weights.length),
      im: new Float64Array(problem.weights.length),
    });
    this.problem = problem;
    this.model = model;
    this.gap = model.map(blank);
    this.wanted = model.map(blank);
  }

  /** One round. With a `bound`, the data's side is held within it. */
  step(bound?: number): void {
    const { target, weights } = this.problem;
    const { gap, wanted } = this;
    const eachPart = (action: (e: number, part: 're' | 'im') => void): void =>
      target.forEach((_, e) => (['re', 'im'] as const).forEach((part) => action(e, part)));
    eachPart((e, part) => {
      const [x, d, z, u] = [wanted[e][part], target[e][part], this.model[e][part], gap[e][part]];
      for (let k = 0; k < x.length; k++) x[k] = (weights[k] * d[k] + z[k] - u[k]) / (weights[k] + 1);
    });
    if (bound !== undefined) limitGain(wanted, bound);
    eachPart((e, part) => {
      const [x, u] = [wanted[e][part], gap[e][part]];
      for (let k = 0; k < x.length; k++) u[k] += x[k];
    });
    this.model = gap.map((sum, e) => this.problem.project(e, sum));
    eachPart((e, part) => {
      const [z, u] = [this.model[e][part], gap[e][part]];
      for (let k = 0; k < z.length; k++) u[k] -= z[k];
    });
  }
}
