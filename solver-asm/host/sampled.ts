// Scattering parameters at a list of frequencies.

import type { Spectrum } from './numerics/fft.ts';
import { Matrix } from './numerics/matrix.ts';

/** Single-ended, with every port against ground. */
export interface SParameters {
  /** Ohms, real, one for each port. */
  readonly reference: readonly number[];
  /** Hertz, strictly ascending. */
  readonly frequency: Float64Array;
  /** With N ports, the wave out of port i for one into port j is entry i·N + j, at every frequency. */
  readonly entries: readonly Spectrum[];
}

export function matrixAt(entries: readonly Spectrum[], point: number): Matrix {
  const matrix = new Matrix(Math.round(Math.sqrt(entries.length)));
  for (let e = 0; e < entries.length; e++) {
    matrix.re[e] = entries[e].re[point];
    matrix.im[e] = entries[e].im[point];
  }
  return matrix;
}

export function setMatrix(entries: readonly Spectrum[], point: number, matrix: Matrix): void {
  for (let e = 0; e < entries.length; e++) {
    entries[e].re[point] = matrix.re[e];
    entries[e].im[point] = matrix.im[e];
  }
}

export function sampled(
  reference: readonly number[],
  frequency: Float64Array,
  at: (hertz: number, point: number) => Matrix,
): SParameters {
  const blank = (): Spectrum => ({ re: new Float64Array(frequency.length), im: new Float64Array(frequency.length) });
  const entries = Array.from({ length: reference.length ** 2 }, blank);
  frequency.forEach((hertz, point) => setMatrix(entries, point, at(hertz, point)));
  return { reference, frequency, entries };
}

/** The same network as seen from other real references. */
export function renormalised(network: SParameters, reference: readonly number[]): SParameters {
  const old = network.reference;
  if (old.every((ohms, port) => ohms === reference[port])) return network;
  // a′ = P·a + Q·b and b′ = Q·a + P·b, so S′ = (Q + P·S)·(P + Q·S)⁻¹.
  const [p, q] = [1, -1].map((sign) =>
    Matrix.diagonal(old.map((ohms, port) => (ohms + sign * reference[port]) / Math.sqrt(4 * ohms * reference[port]))),
  );
  return sampled(reference, network.frequency, (_, point) => {
    const s = matrixAt(network.entries, point);
    return q.plus(p.times(s)).times(p.plus(q.times(s)).inverse());
  });
}
