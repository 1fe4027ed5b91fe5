// A network as a constant and a few poles: the form for electrically short parts, and for slow tails.

import type { NetworkFit } from '../../../solver-asm/host/circuit.ts';
import { size, type Complex } from '../../../solver-asm/host/numerics/complex.ts';
import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { LeastSquares } from '../../../solver-asm/host/numerics/least-squares.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import { excessGain, largestOf } from './passivity.ts';
import { Reconciler } from './reconciler.ts';
import { basisOf, constantBasis, findPoles, residuesOf, stacked } from './poles.ts';
import { missOf, rationalResponse, scaledFit, sumOf } from './response.ts';

const MOST_POINTS = 300;
/** The poles are sought in this many entries, those that vary most. */
const MOST_SEARCHED = 6;
const PASSIVITY_ROUNDS = 150;
/** A fit this close needs no more poles. */
const CLOSE = 3e-4;

export function pointsOf(
  { reference, frequency, entries }: SParameters,
  keep: (hertz: number, point: number) => boolean,
): SParameters {
  const pick = (values: Float64Array): Float64Array => values.filter((_, point) => keep(frequency[point], point));
  return {
    reference,
    frequency: pick(frequency),
    entries: entries.map(({ re, im }) => ({ re: pick(re), im: pick(im) })),
  };
}

function thinned(network: SParameters): SParameters {
  const last = network.frequency.length - 1;
  const stride = Math.ceil((last + 1) / MOST_POINTS);
  return pointsOf(network, (_, point) => point % stride === 0 || point < 10 || point === last);
}

function fitOf(
  reference: readonly number[],
  poles: readonly Complex[],
  solutions: readonly Float64Array[],
): NetworkFit {
  const impulses = solutions.map((solution) => solution.slice(-1));
  return { reference, impulses, spacing: 0, poles, residues: solutions.map((solution) => residuesOf(poles, solution)) };
}

/** The best of the `orders` that the data can support, not yet made passive. */
export function rationalFit(whole: SParameters, orders: readonly number[]): NetworkFit {
  const network = thinned(whole);
  const { reference, frequency, entries } = network;
  const travel = ({ re, im }: Spectrum): number =>
    re.reduce((sum, _, k) => sum + (k && Math.hypot(re[k] - re[k - 1], im[k] - im[k - 1])), 0);
  const n = reference.length;
  const searched = entries
    .filter((_, e) => e % n <= e / n)
    .sort((a, b) => travel(b) - travel(a))
    .slice(0, MOST_SEARCHED);

  let best: { fit: NetworkFit; miss: number } | undefined;
  for (const order of [0, ...orders.filter((each) => each < frequency.length)]) {
    const poles = order === 0 ? [] : findPoles(frequency, searched, order);
    const solver = new LeastSquares([...basisOf(poles, frequency), constantBasis(frequency)].map(stacked), 1e-7);
    const fit = fitOf(
      reference,
      poles,
      entries.map((entry) => solver.solve(stacked(entry))),
    );
    const miss = missOf(entries, rationalResponse(fit, frequency, true)).worst;
    // More poles must earn their place, or they would be fitting noise.
    if (!best || miss < 0.7 * best.miss) best = { fit, miss };
    if (best.miss < CLOSE) break;
  }
  return (best as { fit: NetworkFit }).fit;
}

/** DC, a logarithmic sweep well beyond the poles, and a close look at each resonance. */
export function checkpoints(poles: readonly Complex[], perDecade: number): number[] {
  const hertz = poles.map((pole) => size(pole) / (2 * Math.PI));
  if (hertz.length === 0) return [0];
  const [low, high] = [Math.min(...hertz) / 30, Math.max(...hertz) * 100];
  const sweep = Array.from(
    { length: Math.ceil(perDecade * Math.log10(high / low)) },
    (_, k) => low * 10 ** (k / perDecade),
  );
  const around = Array.from({ length: perDecade / 2 + 1 }, (_, k) => (12 * k) / perDecade - 3);
  const peaks = poles.flatMap(({ re, im }) =>
    im > -re ? around.map((offset) => Math.abs(im + offset * re) / (2 * Math.PI)) : [],
  );
  return [0, ...sweep, ...peaks];
}

/** The fit with the same poles that is nearest to the data and has a gain within `bound` at every frequency. */
export function passiveRational(fit: NetworkFit, whole: SParameters, bound: number): NetworkFit {
  const { reference, frequency: given, entries } = thinned(whole);
  const { poles } = fit;
  const fine = Float64Array.from([...given, ...checkpoints(poles, 200)]);
  const excessOf = (candidate: NetworkFit): number =>
    largestOf(excessGain(rationalResponse(candidate, fine, true), bound));
  if (excessOf(fit) > 1 + 1e-7) {
    const frequency = Float64Array.from([...given, ...checkpoints(poles, 32)]);
    const basis = [...basisOf(poles, frequency), constantBasis(frequency)];
    // Beyond the data the model only has to be passive, so a miss there counts for less.
    const pull = frequency.map((hertz) => (hertz > given[given.length - 1] ? 0.3 : 1));
    const weighted = (spectrum: Spectrum): Float64Array =>
      stacked(spectrum).map((value, k) => value * pull[k % pull.length]);
    const solver = new LeastSquares(basis.map(weighted), 1e-7);
    const padded = (values: Float64Array): Float64Array => frequency.map((_, k) => values[k] ?? 0);
    const solutions: Float64Array[] = [];
    const reconciler = new Reconciler(
      {
        target: entries.map(({ re, im }) => ({ re: padded(re), im: padded(im) })),
        weights: frequency.map((_, k) => (k < given.length ? 1 : 0)),
        project: (e, wanted) => sumOf(basis, (solutions[e] = solver.solve(weighted(wanted)))),
      },
      rationalResponse(fit, frequency, true),
    );
    const rounds = Math.max(10, Math.min(PASSIVITY_ROUNDS, 2e4 / reference.length ** 3));
    for (let round = 0; round < rounds; round++) {
      reconciler.step(bound);
      if (round % 8 === 7 && largestOf(excessGain(reconciler.model, bound)) < 1 + 1e-5) break;
    }
    fit = fitOf(reference, poles, solutions);
  }
  return scaledFit(fit, 1 / excessOf(fit));
}
