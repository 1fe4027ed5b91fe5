// Networks whose S-parameters are known in closed form, and Touchstone text for them.

import { expect } from 'vitest';
import { readTouchstone } from '../../main/formats/touchstone/read.ts';
import { sParametersOf } from '../../main/models/network/from-touchstone.ts';
import { complex, minus, ONE, over, polar, scaled, times } from '../../solver-asm/host/numerics/complex.ts';
import { Matrix } from '../../solver-asm/host/numerics/matrix.ts';
import { matrixAt, sampled, type SParameters } from '../../solver-asm/host/sampled.ts';

export const evenGrid = (from: number, to: number, count: number) =>
  Float64Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
export const logGrid = (from: number, to: number, count: number) =>
  evenGrid(Math.log(from), Math.log(to), count).map(Math.exp);

/** A lossless line between 50 Ω ports: its reflection and its transmission. */
export function lineWaves(z0: number, delay: number, hertz: number) {
  const rho = (z0 - 50) / (z0 + 50);
  const pass = polar(1, -2 * Math.PI * hertz * delay);
  const trip = times(pass, pass);
  const echoes = minus(ONE, scaled(trip, rho * rho));
  return [over(scaled(minus(ONE, trip), rho), echoes), over(scaled(pass, 1 - rho * rho), echoes)];
}

export const idealLine = (z0: number, delay: number, frequency: Float64Array) =>
  sampled([50, 50], frequency, (hertz) => Matrix.of(2, (i, j) => lineWaves(z0, delay, hertz)[Number(i !== j)]));

/** A symmetric pair. `ports` are the true line's near and far ends, then the other's, from one. */
export function coupledPair(odd: number, even: number, delay: number, frequency: Float64Array, ports = [1, 2, 3, 4]) {
  return sampled([50, 50, 50, 50], frequency, (hertz) =>
    Matrix.of(4, (i, j) => {
      const [a, b] = [ports.indexOf(i + 1), ports.indexOf(j + 1)];
      const [e, o] = [even, odd].map((z0) => lineWaves(z0, delay, hertz)[(a ^ b) & 1]);
      const sign = (a ^ b) & 2 ? -1 : 1;
      return complex((e.re + sign * o.re) / 2, (e.im + sign * o.im) / 2);
    }),
  );
}

/** Version 1, by rows. A 2-port must be reciprocal. */
export function touchstoneText({ frequency, entries }: SParameters, unit = 'Hz', hertz = 1) {
  const rows = Array.from(frequency, (at, k) =>
    [at / hertz, ...entries.flatMap(({ re, im }) => [re[k], im[k]])].join(' '),
  );
  return `# ${unit} S RI R 50\n${rows.join('\n')}\n`;
}

export const readNetwork = (text: string, file = 'x.ts', options = {}) =>
  sParametersOf(readTouchstone(text, file), options);

/** A number stands for a real value, and a pair for a complex one. */
export function expectMatrix(
  { entries }: Pick<SParameters, 'entries'>,
  rows: (number | number[])[][],
  point = 0,
  digits = 9,
) {
  const { re, im } = matrixAt(entries, point);
  const expected = rows
    .flat()
    .map((value) => (typeof value === 'number' ? [value, 0] : value).map((part) => expect.closeTo(part, digits)));
  expect(Array.from(re, (value, k) => [value, im[k]])).toEqual(expected);
}
