// What a fitted network does at given frequencies, and how far that is from its data.

import type { NetworkFit } from '../../../solver-asm/host/circuit.ts';
import { scaled } from '../../../solver-asm/host/numerics/complex.ts';
import { nextPowerOfTwo, spectrumOf, type Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { basisOf, constantBasis } from './poles.ts';
import { interpolated } from './resample.ts';

/** Σ coefficient·spectrum */
export function sumOf(spectra: readonly Spectrum[], coefficients: ArrayLike<number>): Spectrum {
  const [re, im] = [new Float64Array(spectra[0].re.length), new Float64Array(spectra[0].re.length)];
  spectra.forEach((spectrum, c) => {
    const factor = coefficients[c];
    for (let k = 0; k < re.length; k++) {
      re[k] += factor * spectrum.re[k];
      im[k] += factor * spectrum.im[k];
    }
  });
  return { re, im };
}

/** The poles' part, and if asked, the first impulse's. */
export function rationalResponse(
  { poles, residues, impulses }: NetworkFit,
  frequency: Float64Array,
  withConstant = false,
): Spectrum[] {
  const basis = [...basisOf(poles, frequency), constantBasis(frequency)];
  return residues.map((own, e) =>
    sumOf(basis, [
      ...own.flatMap(({ re, im }, k) => (poles[k].im === 0 ? [re] : [re, im])),
      withConstant ? impulses[e][0] : 0,
    ]),
  );
}

/** The frequencies must ascend. */
export function responseOf(fit: NetworkFit, frequency: Float64Array): Spectrum[] {
  const { impulses, spacing } = fit;
  if (impulses[0].length === 1) return rationalResponse(fit, frequency, true);
  const n = nextPowerOfTwo(3 * impulses[0].length);
  const reach = Math.min(n / 2 + 1, Math.ceil(frequency[frequency.length - 1] * n * spacing) + 8);
  const bins = Float64Array.from({ length: reach }, (_, k) => k / (n * spacing));
  return rationalResponse(fit, frequency).map((slow, e) => {
    const { re, im } = spectrumOf(impulses[e], n);
    return sumOf(
      [slow, interpolated(bins, { re: re.subarray(0, reach), im: im.subarray(0, reach) }, frequency)],
      [1, 1],
    );
  });
}

export function scaledFit(fit: NetworkFit, factor: number): NetworkFit {
  const impulses = fit.impulses.map((train) => train.map((value) => factor * value));
  return { ...fit, impulses, residues: fit.residues.map((own) => own.map((residue) => scaled(residue, factor))) };
}

/** Differences of S, so 0.01 is 1% of the incident wave. */
export interface Miss {
  /** Over the frequencies, of the entry for which that is largest. */
  rms: number;
  worst: number;
  /** At the lowest frequency. */
  first: number;
}

export function missOf(data: readonly Spectrum[], model: readonly Spectrum[]): Miss {
  const miss = { rms: 0, worst: 0, first: 0 };
  data.forEach(({ re, im }, e) => {
    const squares = re.map((_, k) => (re[k] - model[e].re[k]) ** 2 + (im[k] - model[e].im[k]) ** 2);
    miss.rms = Math.max(miss.rms, Math.sqrt(squares.reduce((a, b) => a + b) / squares.length));
    miss.worst = Math.max(miss.worst, Math.sqrt(squares.reduce((a, b) => Math.max(a, b))));
    miss.first = Math.max(miss.first, Math.sqrt(squares[0]));
  });
  return miss;
}
