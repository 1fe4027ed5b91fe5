// A network as a causal train of impulses, beside any slow poles: the form for channels. The train is sampled well
// above the data's band, and the room above it is what lets the response start at time zero without harm below.

import type { NetworkFit } from '../../../solver-asm/host/circuit.ts';
import { nextPowerOfTwo, signalOf, spectrumOf, type Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import { HeadFitter } from './head.ts';
import { excessGain, largestOf } from './passivity.ts';
import { Reconciler } from './reconciler.ts';
import { delayOf, interpolated } from './resample.ts';
import { rationalResponse, scaledFit, sumOf } from './response.ts';

/** The share of the data's time window that the train fills. The rest holds what comes before time zero. */
const FILLED = 0.9;
/** How much a miss counts above the band and at its top. Below, it counts as a step's spectrum does, up to the most. */
const WEIGHT = { above: 0.001, top: 0.5, most: 200 };
const CAUSAL_ROUNDS = 4;
const PASSIVE_ROUNDS = 40;
/** Entries times bins times rounds that passivity may cost. */
const BUDGET = 4e6;

export interface ImpulseFits {
  causal: NetworkFit;
  passive: NetworkFit;
}

/** `even` is what remains of the data, from DC on, once the poles of `slow` are taken out. `fineness` is a power of two. */
export function impulseFit(even: SParameters, slow: NetworkFit, bound: number, fineness: number): ImpulseFits {
  const count = even.frequency.length;
  const top = even.frequency[count - 1];
  const window = fineness * nextPowerOfTwo(3 * count);
  const length = Math.round(FILLED * window);
  // Twice the data's bins, so that the response between its points is held passive too.
  const n = 2 * window;
  const spacing = 1 / (window * even.frequency[1]);
  const bins = binsOf(n, spacing);
  const tails = rationalResponse(slow, bins);
  const target = even.entries.map((entry, e) => sumOf([continued(even.frequency, entry, bins), tails[e]], [1, 1]));
  const weights = bins.map((hertz, k) =>
    k % 2 ? 0 : hertz > top ? WEIGHT.above : Math.min(WEIGHT.most, WEIGHT.top * (top / hertz) ** 2),
  );

  const impulses: Float64Array[] = [];
  const responseWith = (e: number, train: Float64Array): Spectrum =>
    sumOf([spectrumOf((impulses[e] = train), n), tails[e]], [1, 1]);
  const own = (e: number, whole: Spectrum): Spectrum => sumOf([whole, tails[e]], [1, -1]);
  const heads = new HeadFitter(weights, 2 * count - 1);
  const start = target.map((whole, e) => {
    const wanted = own(e, whole);
    const [re, im] = [wanted.re, wanted.im].map((values) => values.filter((_, k) => k % 2 === 0));
    const nearTop = whole.re.subarray(count, 2 * count).map((value, k) => Math.hypot(value, whole.im[count + k]));
    const most = Math.min(2.5 * bound, 2 * largestOf(nearTop) + 0.02);
    const response = responseWith(e, heads.fitted(signalOf({ re, im }).slice(0, length), wanted, most));
    for (const part of ['re', 'im'] as const) whole[part].set(response[part].subarray(2 * count - 1), 2 * count - 1);
    return response;
  });
  const reconciler = new Reconciler(
    { target, weights, project: (e, wanted) => responseWith(e, signalOf(own(e, wanted)).slice(0, length)) },
    start,
  );
  const current = (): NetworkFit => ({
    ...slow,
    spacing,
    impulses: impulses.map((train, e) => withSum(train, even.entries[e].re[0])),
  });

  for (let round = 0; round < CAUSAL_ROUNDS; round++) reconciler.step();
  const causal = current();
  const rounds = Math.max(4, Math.min(PASSIVE_ROUNDS, BUDGET / (target.length * bins.length)));
  for (let round = 0; round < rounds; round++) {
    if (round % 4 === 0 && largestOf(excessGain(reconciler.model, bound)) < 1 + 2e-5) break;
    reconciler.step(bound);
  }
  return { causal, passive: damped(current(), bound) };
}

function binsOf(n: number, spacing: number): Float64Array {
  return Float64Array.from({ length: n / 2 + 1 }, (_, k) => k / (n * spacing));
}

/** Above the data, what is delayed fades out. What comes at once cannot, since fading takes time. */
function continued(frequency: Float64Array, entry: Spectrum, bins: Float64Array): Spectrum {
  const top = frequency[frequency.length - 1];
  const depth = Math.min(1, (delayOf(frequency, entry) * top) / 3);
  const fade = bins.map(
    (hertz) => 1 - depth * Math.sin((Math.PI / 2) * Math.min(1, Math.max(0, 2 * (hertz / top - 1)))) ** 2,
  );
  const { re, im } = interpolated(frequency, entry, bins);
  return { re: re.map((value, k) => value * fade[k]), im: im.map((value, k) => value * fade[k]) };
}

/** Makes the DC value exact, with the slowest change that the train can hold. */
function withSum(train: Float64Array, sum: number): Float64Array {
  const lack = (sum - train.reduce((a, b) => a + b)) / train.length;
  return train.map((value, k) => value + lack * (1 - Math.cos((2 * Math.PI * k) / train.length)));
}

/** Takes out what excess gain is left with a minimum-phase filter, which is causal and acts only where it must. */
function damped(fit: NetworkFit, bound: number): NetworkFit {
  const n = nextPowerOfTwo(3 * fit.impulses[0].length);
  const tails = rationalResponse(fit, binsOf(n, fit.spacing));
  const whole = (trains: readonly Float64Array[]): Spectrum[] =>
    trains.map((train, e) => sumOf([spectrumOf(train, n), tails[e]], [1, 1]));
  let { impulses } = fit;
  for (let round = 0; ; round++) {
    const spectra = whole(impulses);
    const excess = excessGain(spectra, bound);
    const largest = largestOf(excess);
    if (largest < 1 + 1e-5 || round === 2) return scaledFit({ ...fit, impulses }, 1 / largest);
    const filter = minimumPhase(envelope(excess.map(Math.log), 16).map((nepers) => -1.1 * nepers));
    impulses = spectra.map(({ re, im }, e) => {
      const filtered = {
        re: re.map((_, k) => re[k] * filter.re[k] - im[k] * filter.im[k] - tails[e].re[k]),
        im: re.map((_, k) => re[k] * filter.im[k] + im[k] * filter.re[k] - tails[e].im[k]),
      };
      return signalOf(filtered).slice(0, n / 4);
    });
  }
}

/** A smooth curve that is nowhere below `values`, which are mirrored about both ends. */
function envelope(values: Float64Array, reach: number): Float64Array {
  const last = values.length - 1;
  const near = (source: Float64Array, k: number): number => source[last - Math.abs(last - Math.abs(k))] ?? 0;
  const peaks = values.map((_, k) => {
    let peak = 0;
    for (let d = -reach; d <= reach; d++) peak = Math.max(peak, near(values, k + d));
    return peak;
  });
  const taper = Array.from({ length: 2 * reach }, (_, d) => (1 - Math.cos((Math.PI * d) / reach)) / (2 * reach));
  return peaks.map((_, k) => taper.reduce((sum, weight, d) => sum + weight * near(peaks, k + d - reach), 0));
}

/** By folding the cepstrum onto positive time. */
function minimumPhase(logGain: Float64Array): Spectrum {
  const cepstrum = signalOf({ re: logGain, im: new Float64Array(logGain.length) });
  const half = cepstrum.length / 2;
  const { re, im } = spectrumOf(
    cepstrum.subarray(0, half + 1).map((value, k) => (k === 0 || k === half ? value : 2 * value)),
    2 * half,
  );
  return {
    re: re.map((nepers, k) => Math.exp(nepers) * Math.cos(im[k])),
    im: re.map((nepers, k) => Math.exp(nepers) * Math.sin(im[k])),
  };
}
