// The largest singular value of a network over its band: above 1, it gives out more power than it takes in.

import { largestSingularValue } from '../../../solver-asm/host/numerics/eigen.ts';
import type { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { matrixAt, type SParameters } from '../../../solver-asm/host/sampled.ts';

const TOLERANCE = 1e-7;

/** Whether bound²·I − SᴴS is positive definite, by elimination. That costs far less than the singular values. */
function gainIsBelow(s: Matrix, bound: number): boolean {
  const { n, re, im } = s.adjoint().times(s).scaled(-1);
  for (let k = 0; k < n; k++) {
    const pivot = re[k * n + k] + bound * bound;
    if (!(pivot > 0)) return false;
    for (let i = k + 1; i < n; i++) {
      const a = re[k * n + i] / pivot;
      const b = -im[k * n + i] / pivot;
      for (let j = i; j < n; j++) {
        re[i * n + j] -= a * re[k * n + j] - b * im[k * n + j];
        im[i * n + j] -= a * im[k * n + j] + b * re[k * n + j];
      }
    }
  }
  return true;
}

export function largestGain({ frequency, entries }: SParameters): { gain: number; point: number } {
  let largest = { gain: 0, point: 0 };
  // In a scattered order few points set a record, even if the gain rises all the way.
  const scatter = (point: number): number => (point * Math.SQRT2) % 1;
  for (const point of [...frequency.keys()].sort((a, b) => scatter(a) - scatter(b))) {
    const s = matrixAt(entries, point);
    if (gainIsBelow(s, largest.gain + TOLERANCE)) continue;
    const gain = largestSingularValue(s);
    if (gain > largest.gain) largest = { gain, point };
  }
  return largest;
}
