// Brings a model as near to its data as passivity allows.

import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { limitGain } from './passivity.ts';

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
