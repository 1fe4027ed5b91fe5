// Puts a network's data on other frequencies, and works out what lies between DC and its first point.

import { nextPowerOfTwo, signalOf, type Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { LeastSquares } from '../../../solver-asm/host/numerics/least-squares.ts';
import { splineAt } from '../../../solver-asm/host/numerics/spline.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';

/** Bins of an even grid: at most; and for a file with no even grid of its own, unless its delay calls for more. */
const [MOST_BINS, USUAL_BINS] = [16_384, 2048];
/** The last share of the time window, which stands for the time before zero. */
export const BEFORE_ZERO = 0.2;
const MOST_SOLVED_BINS = 24;

/** The entry's typical group delay, where its energy is. */
export function delayOf(frequency: Float64Array, { re, im }: Spectrum): number {
  const spacing = typicalSpacing(frequency);
  let [sum, total] = [0, 0];
  for (let k = 1; k < frequency.length; k++) {
    const width = frequency[k] - frequency[k - 1];
    const weight = width * Math.sqrt((re[k] ** 2 + im[k] ** 2) * (re[k - 1] ** 2 + im[k - 1] ** 2));
    // Each turn is taken as the one nearest to the delay found so far, so that a widening grid does not alias.
    const expected = total > 0 && width > 1.01 * spacing ? (sum / total) * width : 0.5 - BEFORE_ZERO;
    const turn =
      -Math.atan2(im[k] * re[k - 1] - re[k] * im[k - 1], re[k] * re[k - 1] + im[k] * im[k - 1]) / (2 * Math.PI);
    sum += (weight * (turn - Math.round(turn - expected))) / width;
    total += weight;
  }
  return total > 0 ? Math.max(0, sum / total) : 0;
}

function typicalSpacing(frequency: Float64Array): number {
  const widths = frequency.slice(1).map((hertz, k) => hertz - frequency[k]);
  return widths.sort()[widths.length >> 1];
}

function turned(frequency: ArrayLike<number>, { re, im }: Spectrum, delay: number): Spectrum {
  const result = { re: new Float64Array(re.length), im: new Float64Array(re.length) };
  for (let k = 0; k < re.length; k++) {
    const angle = 2 * Math.PI * frequency[k] * delay;
    result.re[k] = re[k] * Math.cos(angle) - im[k] * Math.sin(angle);
    result.im[k] = re[k] * Math.sin(angle) + im[k] * Math.cos(angle);
  }
  return result;
}

/**
 * The entry at the ascending `places`, by a spline once its delay is taken out. Below the data it runs straight to a
 * real value at DC, and above, its last value holds.
 */
export function interpolated(frequency: Float64Array, entry: Spectrum, places: Float64Array): Spectrum {
  const delay = delayOf(frequency, entry);
  const slow = turned(frequency, entry, delay);
  const [first, last] = [frequency[0], frequency[frequency.length - 1]];
  const inside = places.map((hertz) => Math.min(Math.max(hertz, first), last));
  const re = splineAt(frequency, slow.re, inside);
  const im = splineAt(frequency, slow.im, inside).map((value, k) =>
    places[k] < first ? (value * places[k]) / first : value,
  );
  return turned(places, { re, im }, -delay);
}

/** The spacing of the even grid that suits the data: its own, if it has one. Needs two points. */
export function evenSpacing({ frequency, entries }: SParameters): number {
  const [spacing, top] = [typicalSpacing(frequency), frequency[frequency.length - 1]];
  if (spacing * frequency.length > top / 4) return Math.max(spacing, top / MOST_BINS);
  const largest = (entry: Spectrum): number => entry.re.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const longest = Math.max(
    0,
    ...entries.filter((entry) => largest(entry) > 0.1).map((entry) => delayOf(frequency, entry)),
  );
  return Math.max(spacing, top / MOST_BINS, Math.min(top / USUAL_BINS, 1 / (12 * longest)));
}

/** The network at 0, `spacing`, 2·`spacing` and so on to its last frequency. */
export function onEvenGrid(network: SParameters, spacing = evenSpacing(network)): SParameters {
  const { frequency: given, reference } = network;
  const count = Math.floor(given[given.length - 1] / spacing + 1e-6) + 1;
  const frequency = Float64Array.from({ length: count }, (_, k) => k * spacing);
  const entries = network.entries.map((entry) => interpolated(given, entry, frequency));
  const missing = frequency.filter((hertz) => hertz < given[0] - 0.1 * spacing).length;
  if (missing > 0 && missing <= Math.min(MOST_SOLVED_BINS, count / 8)) {
    const complete = gapSolver(missing, count);
    network.entries.forEach(({ re, im }, e) => {
      const guess = structuredClone(entries[e]);
      const passed = Math.sign(guess.re[0]) * Math.hypot(re[0], im[0]);
      complete(entries[e]);
      // One bad point at the start of a sweep can make a through path seem to block DC, or to invert it.
      const isThrough = Math.abs(passed) > 0.8 && Math.abs(guess.re[0]) > 0.4 && e % (reference.length + 1) > 0;
      if (isThrough && Math.abs(entries[e].re[0] - passed) > 0.2) (entries[e] = guess).re[0] = passed;
    });
  }
  for (const { im } of entries) im[0] = 0;
  return { reference, frequency, entries };
}

/**
 * Nothing comes out of a network before it goes in. The bins below the data are moved, as little as need be, so that
 * the impulse response is quiet in the last part of its window.
 */
function gapSolver(missing: number, count: number): (entry: Spectrum) => void {
  const n = nextPowerOfTwo(2 * count);
  // Only the slow part of the response matters. Its spread around time zero is kept out of the quiet stretch.
  const band = Math.min(count, 256);
  const [from, to] = [Math.round(n * (missing > 2 ? 0.5 : 0.7)), Math.round(n * (1 - Math.min(0.1, 6 / band)))];
  const stride = Math.max(1, Math.floor(n / (4 * band)));
  const times = Array.from({ length: Math.floor((to - from) / stride) }, (_, k) => from + k * stride);
  const taper = (k: number): number => (k < band ? Math.cos((Math.PI * k) / (2 * band)) ** 4 : 0);
  const wave = (k: number, of: (angle: number) => number): number[] =>
    times.map((t) => (((k === 0 ? 1 : 2) * taper(k)) / n) * of((2 * Math.PI * k * t) / n));
  const bins = Array.from({ length: missing }, (_, k) => k);
  const columns = [...bins.map((k) => wave(k, Math.cos)), ...bins.slice(1).map((k) => wave(k, (a) => -Math.sin(a)))];
  const solver = new LeastSquares(columns, 0.003);

  return ({ re, im }) => {
    const padded = (values: Float64Array): Float64Array =>
      new Float64Array(n / 2 + 1).map((_, k) => (k < band ? taper(k) * values[k] : 0));
    const response = signalOf({ re: padded(re), im: padded(im) });
    solver.solve(times.map((t) => response[t])).forEach((excess, k) => {
      if (k < missing) re[k] -= excess;
      else im[k - missing + 1] -= excess;
    });
  };
}
