// A network is passive where no combination of waves comes out larger than it went in: S's singular values are ≤ 1.

import { largestSingularValue, mapEigenvalues } from '../../../solver-asm/host/numerics/eigen.ts';
import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { matrixAt, setMatrix, type SParameters } from '../../../solver-asm/host/sampled.ts';

/** A test of whether the gain at a point exceeds a bound: bound² − SᴴS then has no Cholesky factor. */
function gainTest(entries: readonly Spectrum[]): (point: number, bound: number) => boolean {
  const n = Math.round(Math.sqrt(entries.length));
  const [sRe, sIm, re, im] = Array.from({ length: 4 }, () => new Float64Array(n * n));
  return (point, bound) => {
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
}

function pointsAbove(entries: readonly Spectrum[], bound: number): number[] {
  const exceeds = gainTest(entries);
  const points: number[] = [];
  for (let point = 0; point < entries[0].re.length; point++) if (exceeds(point, bound)) points.push(point);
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

export function largestGain({ frequency, entries }: SParameters): { gain: number; point: number } {
  const exceeds = gainTest(entries);
  let largest = { gain: 0, point: 0 };
  // In a scattered order few points set a record, even if the gain rises all the way.
  const scatter = (point: number): number => (point * Math.SQRT2) % 1;
  for (const point of [...frequency.keys()].sort((a, b) => scatter(a) - scatter(b))) {
    const gain = exceeds(point, largest.gain + 1e-7) ? largestSingularValue(matrixAt(entries, point)) : 0;
    if (gain > largest.gain) largest = { gain, point };
  }
  return largest;
}

export function largestOf(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b));
}
