// The rational part of a network's response, Σ Re(residue·p/(p − s)), by recursive convolution that is exact for an
// input that is straight between steps. The two lanes are a complex number's parts.

import { Vectors } from '../../vector';

function product(a: v128, b: v128): v128 {
  const straight = f64x2.mul(f64x2.splat(f64x2.extract_lane(a, 0)), b);
  const im = f64x2.extract_lane(a, 1);
  return f64x2.add(straight, f64x2.mul(f64x2(-im, im), v128.shuffle<f64>(b, b, 1, 0)));
}

export class Poles {
  private count: i32;
  /** 1 − e^(p·step) */
  private pace: Vectors;
  /** By input and pole. */
  private states: Vectors;
  /** By output, input and pole; conjugated, so that the lanes of a product add up to its real part. */
  private weights: Vectors;

  /** `poles` and `residues` hold (re, im) pairs, the residues by entry and pole. Adds its part to `instant`. */
  constructor(
    private n: i32,
    poles: StaticArray<f64>,
    residues: StaticArray<f64>,
    step: f64,
    instant: StaticArray<f64>,
  ) {
    const count = poles.length / 2;
    this.count = count;
    this.pace = new Vectors(count);
    this.states = new Vectors(n * count);
    this.weights = new Vectors(n * n * count);
    for (let k = 0; k < count; k++) {
      const re = poles[2 * k] * step;
      const im = poles[2 * k + 1] * step;
      const half = Math.sin(im / 2);
      const pace = f64x2(2 * half * half - Math.expm1(re) * Math.cos(im), -Math.exp(re) * Math.sin(im));
      const late = product(pace, f64x2.div(f64x2(-re, im), f64x2.splat(re * re + im * im)));
      this.pace[k] = pace;
      for (let entry = 0; entry < n * n; entry++) {
        const at = entry * count + k;
        const weight = product(f64x2(residues[2 * at], residues[2 * at + 1]), late);
        instant[entry] += residues[2 * at] - f64x2.extract_lane(weight, 0);
        this.weights[at] = f64x2.mul(weight, f64x2(1, -1));
      }
    }
  }

  /** Takes this step's input, and adds to `output` what the next step's output owes to the past. */
  advance(input: StaticArray<f64>, output: StaticArray<f64>): void {
    const count = this.count;
    const total = this.n * count;
    for (let j = 0; j < this.n; j++) {
      // The bias keeps an input that decays to zero out of the slow denormal numbers.
      const u = f64x2(input[j] + 1e-30, 1e-30);
      for (let k = 0; k < count; k++) {
        const state = this.states[j * count + k];
        this.states[j * count + k] = f64x2.add(state, product(this.pace[k], f64x2.sub(u, state)));
      }
    }
    for (let i = 0; i < this.n; i++) {
      let sum = f64x2.splat(0);
      for (let k = 0; k < total; k++) sum = f64x2.add(sum, f64x2.mul(this.weights[i * total + k], this.states[k]));
      output[i] += f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
    }
  }
}
