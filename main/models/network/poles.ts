// Finds the poles that a set of responses have in common, by vector fitting (Gustavsen and Semlyen, 1999).

import {
  complex,
  conjugate,
  minus,
  ONE,
  over,
  plus,
  scaled,
  size,
  times,
  type Complex,
} from '../../../solver-asm/host/numerics/complex.ts';
import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { LeastSquares } from '../../../solver-asm/host/numerics/least-squares.ts';

const RELOCATIONS = 8;
/** No pole may be sharper than this. */
const HIGHEST_Q = 1e4;

/** Real parts above imaginary ones, as least squares takes them. */
export function stacked({ re, im }: Spectrum): Float64Array {
  const both = new Float64Array(2 * re.length);
  both.set(re);
  both.set(im, re.length);
  return both;
}

/** What multiplies the real part of each pole's residue, and for a complex pole then the imaginary part. */
export function basisOf(poles: readonly Complex[], frequency: Float64Array): Spectrum[] {
  return poles.flatMap((pole) => {
    const [own, mirror] = [pole, conjugate(pole)].map((p) =>
      Array.from(frequency, (f) => over(p, minus(p, complex(0, 2 * Math.PI * f)))),
    );
    const part = (of: (a: Complex, b: Complex) => number): Float64Array =>
      frequency.map((_, k) => of(own[k], mirror[k]) / 2);
    const even = { re: part((a, b) => a.re + b.re), im: part((a, b) => a.im + b.im) };
    return pole.im === 0 ? [even] : [even, { re: part((a, b) => b.im - a.im), im: part((a, b) => a.re - b.re) }];
  });
}

export function constantBasis({ length }: Float64Array): Spectrum {
  return { re: new Float64Array(length).fill(1), im: new Float64Array(length) };
}

/** The coefficients of `basisOf`, as one residue for each pole. */
export function residuesOf(poles: readonly Complex[], coefficients: ArrayLike<number>): Complex[] {
  let at = 0;
  return poles.map(({ im }) => complex(coefficients[at++], im === 0 ? 0 : coefficients[at++]));
}

/** Stable poles, one of each conjugate pair, `order` in all counting both. */
export function findPoles(frequency: Float64Array, responses: readonly Spectrum[], order: number): Complex[] {
  const positive = frequency.filter((hertz) => hertz > 0);
  const top = 2 * Math.PI * positive[positive.length - 1];
  let poles = Array.from({ length: order / 2 }, (_, k) => {
    const omega = 2 * Math.PI * positive[Math.floor(((k + 0.5) * 2 * positive.length) / order)];
    return complex(-omega / 20, omega);
  });
  for (let round = 0; round < RELOCATIONS; round++) {
    const zeros = zerosOf(poles, weightResidues(frequency, responses, poles));
    if (!zeros.every((zero) => Number.isFinite(size(zero)))) break;
    poles = zeros
      .filter((zero) => zero.im > -1e-6 * size(zero))
      .map((zero) => {
        const { re, im } = scaled(zero, Math.min(1, (30 * top) / size(zero)));
        return complex(
          -Math.max(Math.abs(re), im / (2 * HIGHEST_Q), (2 * Math.PI * positive[0]) / 100),
          im > 1e-6 * size(zero) ? im : 0,
        );
      });
  }
  return poles;
}

/** The residues of σ = 1 + Σ…, chosen so that σ times each response is as near as can be to a rational on `poles`. */
function weightResidues(frequency: Float64Array, responses: readonly Spectrum[], poles: readonly Complex[]): Complex[] {
  const basis = basisOf(poles, frequency);
  const own = new LeastSquares([...basis, constantBasis(frequency)].map(stacked));
  const joined = (of: (response: Spectrum) => Spectrum): number[] =>
    responses.flatMap((response) => [...own.remainder(stacked(of(response)))]);
  const columns = basis.map((b) =>
    joined((f) => ({
      re: f.re.map((re, k) => f.im[k] * b.im[k] - re * b.re[k]),
      im: f.re.map((re, k) => -re * b.im[k] - f.im[k] * b.re[k]),
    })),
  );
  return residuesOf(poles, new LeastSquares(columns, 1e-9).solve(joined((response) => response)));
}

/** The zeros of σ, by Aberth's iteration, which keeps its accuracy across many decades. */
function zerosOf(poles: readonly Complex[], residues: readonly Complex[]): Complex[] {
  // σ(s) = 1 + Σ c/(s − p), over both of each pair.
  const terms = poles.flatMap((p, k) => {
    const c = scaled(times(residues[k], p), p.im === 0 ? -1 : -0.5);
    return p.im === 0
      ? [{ p, c }]
      : [
          { p, c },
          { p: conjugate(p), c: conjugate(c) },
        ];
  });
  const zeros = terms.map(({ p }, k) => times(p, complex(1.01 + 0.003 * k, 0.02)));
  for (let round = 0, moving = true; moving && round < 200; round++) {
    moving = false;
    zeros.forEach((s, k) => {
      let [sigma, slope, pull] = [ONE, complex(0), complex(0)];
      terms.forEach(({ p, c }, j) => {
        const inverse = over(ONE, minus(s, p));
        sigma = plus(sigma, times(c, inverse));
        slope = minus(slope, times(c, times(inverse, inverse)));
        pull = j === k ? plus(pull, inverse) : minus(plus(pull, inverse), over(ONE, minus(s, zeros[j])));
      });
      const move = over(sigma, plus(slope, times(sigma, pull)));
      if (!(size(move) > 1e-11 * size(s))) return;
      zeros[k] = minus(s, move);
      moving = true;
    });
  }
  return zeros;
}
