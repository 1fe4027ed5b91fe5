// Between S-parameters and Y, Z, G or H.
//
// With normalised waves, a port's voltage is a + b and its current a − b. So with D the ports' senses, normalised
// parameters X say (a + D·b) = X·(a − D·b).

import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { normalisers, sense, type Parameter } from '../../formats/touchstone/touchstone.ts';

export interface Conversion {
  /** Either result is not finite where the network has no such parameters. */
  toS: (x: Matrix) => Matrix;
  fromS: (s: Matrix) => Matrix;
}

/** An inverse larger than this is made of rounding errors. */
const LARGEST_INVERSE = 1e13;

function inverseOf(matrix: Matrix): Matrix {
  const inverse = matrix.inverse();
  return inverse.norm() < LARGEST_INVERSE ? inverse : inverse.scaled(NaN);
}

export function conversionOf(parameter: Parameter, reference: readonly number[]): Conversion {
  if (parameter === 'S') return { toS: (s) => s, fromS: (s) => s };
  const identity = Matrix.identity(reference.length);
  const senses = Matrix.diagonal(reference.map((_, port) => sense(parameter, port)));
  const factors = normalisers(parameter, reference);
  const scale = ({ n, re, im }: Matrix, power: number): Matrix =>
    new Matrix(n, ...[re, im].map((part) => part.map((value, k) => value * factors[k] ** power)));
  return {
    toS: (x) => senses.times(identity.plus(inverseOf(identity.plus(scale(x, -1))), -2)),
    fromS: (s) =>
      scale(
        inverseOf(identity.plus(senses.times(s), -1))
          .scaled(2)
          .plus(identity, -1),
        1,
      ),
  };
}
