// How far two evenly sampled waveforms differ, and the shift in time that makes them most alike.

export interface Sampled {
  start: number;
  step: number;
  samples: Float32Array;
}

/** In volts, over the time from `from` to `to` that both waveforms cover. */
export interface Difference {
  rms: number;
  peak: number;
  from: number;
  to: number;
  /** Twice the covariance over the sum of the variances: 1 for the same shape and size, whatever the offset. */
  likeness: number;
}

/** Below this likeness, an alignment is not to be trusted. */
export const POOR_LIKENESS = 0.8;
const MOST_POINTS = 200_000;
const SEARCH = { points: 1024, products: 1e8, refinedPoints: 8000 };

const lengthOf = ({ step, samples }: Sampled): number => step * (samples.length - 1);

function at({ start, step, samples }: Sampled, time: number): number {
  const position = Math.min(Math.max((time - start) / step, 0), samples.length - 1);
  const k = Math.min(Math.floor(position), samples.length - 2);
  return samples[k] + (position - k) * (samples[k + 1] - samples[k]);
}

function likenessOf(count: number, sumA: number, sumB: number, squares: number, products: number): number {
  const spread = squares - (sumA * sumA + sumB * sumB) / count;
  return spread > 1e-10 * squares ? (2 * (products - (sumA * sumB) / count)) / spread : 0;
}

/** With `shift` added to the times of `b`. Nothing if the two do not overlap. */
export function difference(a: Sampled, b: Sampled, shift = 0, most = MOST_POINTS): Difference | undefined {
  const from = Math.max(a.start, b.start + shift);
  const to = Math.min(a.start + lengthOf(a), b.start + shift + lengthOf(b));
  if (!(to > from)) return undefined;
  const count = Math.min(most, Math.ceil((to - from) / Math.min(a.step, b.step))) + 1;
  let [error, peak, sumA, sumB, squares, products] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < count; k++) {
    const time = from + ((to - from) * k) / (count - 1);
    const u = at(a, time);
    const v = at(b, time - shift);
    error += (u - v) ** 2;
    peak = Math.max(peak, Math.abs(u - v));
    sumA += u;
    sumB += v;
    squares += u * u + v * v;
    products += u * v;
  }
  return { rms: Math.sqrt(error / count), peak, from, to, likeness: likenessOf(count, sumA, sumB, squares, products) };
}

/** Tries every whole number of `step`s that overlaps half of the shorter waveform, and favours more overlap. */
function roughShift(a: Sampled, b: Sampled, step: number): number {
  const [u, v] = [a, b].map((each) =>
    Float64Array.from({ length: Math.floor(lengthOf(each) / step) + 1 }, (_, k) => at(each, each.start + k * step)),
  );
  const shorter = Math.min(u.length, v.length);
  const least = Math.ceil(shorter / 2);
  let [best, bestLag] = [-Infinity, 0];
  for (let lag = least - v.length; lag <= u.length - least; lag++) {
    const [first, end] = [Math.max(0, lag), Math.min(u.length, v.length + lag)];
    let [sumA, sumB, squares, products] = [0, 0, 0, 0];
    for (let k = first; k < end; k++) {
      sumA += u[k];
      sumB += v[k - lag];
      squares += u[k] * u[k] + v[k - lag] * v[k - lag];
      products += u[k] * v[k - lag];
    }
    const score = likenessOf(end - first, sumA, sumB, squares, products) * (0.8 + (0.2 * (end - first)) / shorter);
    if (score > best) [best, bestLag] = [score, lag];
  }
  return a.start - b.start + bestLag * step;
}

/** What to add to the times of `b` to lay it on `a`. Where there is no edge to go by, their starts are put together. */
export function alignment(a: Sampled, b: Sampled): number {
  const [shorter, longer] = [lengthOf(a), lengthOf(b)].sort((x, y) => x - y);
  const step = Math.max(shorter / SEARCH.points, Math.sqrt((shorter * longer) / SEARCH.products), longer / 4e6);
  const likeness = (shift: number): number => difference(a, b, shift, SEARCH.refinedPoints)?.likeness ?? 0;
  let shift = roughShift(a, b, step);
  let best = likeness(shift);
  for (let stride = 2 * step, round = 0; round < 5; round++, stride /= 6) {
    for (let k = -8, centre = shift; k <= 8; k++) {
      const tried = likeness(centre + k * stride);
      if (tried > best) [best, shift] = [tried, centre + k * stride];
    }
  }
  return best > 1e-6 ? shift : a.start - b.start;
}
