// What every linear element does before the first step. Each kind's own `advance` then runs without dispatch.

import { Matrix } from '../matrix';

export abstract class Element {
  abstract stampDc(matrix: Matrix): void;
  abstract stampTransient(matrix: Matrix, step: f64): void;
  /** Takes up the operating point `dc` as its past, and adds its part of the first step's right-hand side. */
  abstract start(dc: StaticArray<f64>, rhs: StaticArray<f64>): void;
}

/** An element with enough work in a step that dispatching it costs nothing. */
export abstract class Multiport extends Element {
  abstract advance(x: StaticArray<f64>, rhs: StaticArray<f64>): void;
}

/**
 * A vanishing resistance for an inductance at DC. It makes parallel paths solvable, and shares current among them
 * inversely to their inductance, as conservation of flux does.
 */
export function dcResistance(inductance: f64): f64 {
  return min(max(inductance, 1e-12), 1e-6);
}
