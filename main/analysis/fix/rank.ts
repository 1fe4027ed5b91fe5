// The order of candidates: by verdict and worst margin, and where those nearly tie, by what each costs.

import { isAsItIs, type Candidate } from '../../../projects/design/fix.ts';

/** Shares of the swing: a margin that is ample, so that more buys nothing, and a difference that is a near tie. */
const [AMPLE, MARGIN_TIE] = [0.1, 0.02];
const RINGING_TIE = 0.05;
const POWER_TIE = { watts: 5e-4, share: 0.5 };

/** Less is better. Those within `tie` of the least go on to the next criterion. */
interface Criterion {
  cost(candidate: Candidate): number;
  tie?: (least: number) => number;
}

function qualityFor(swing: number): Criterion[] {
  return [
    { cost: ({ pass }) => (pass ? 0 : pass === null ? 1 : 2) },
    {
      cost: ({ margin }) => -Math.min(margin ?? 0, AMPLE * swing),
      tie: (least) => Math.min(MARGIN_TIE * swing, Math.abs(least) / 2),
    },
    { cost: ({ ringing }) => ringing, tie: () => RINGING_TIE },
  ];
}

const EXPENSE: Criterion[] = [
  { cost: ({ power }) => (power.high + power.low) / 2, tie: (least) => POWER_TIE.watts + POWER_TIE.share * least },
  { cost: ({ added }) => added },
];

function bestBy(candidates: readonly Candidate[], criteria: readonly Criterion[]): Candidate {
  return criteria.reduce((left, { cost, tie }) => {
    const least = Math.min(...left.map(cost));
    return left.filter((candidate) => cost(candidate) <= least + (tie?.(least) ?? 0));
  }, candidates)[0];
}

/** Among the values of one scheme, what settles soonest is the best match. The least delay would favour ringing. */
export function bestValue(candidates: readonly Candidate[], swing: number): Candidate {
  return bestBy(candidates, [...qualityFor(swing), ...EXPENSE, { cost: ({ unsettled }) => unsettled }]);
}

export function ranked(candidates: readonly Candidate[], swing: number): Candidate[] {
  const criteria: Criterion[] = [
    ...qualityFor(swing),
    // A net that is as good as any is left alone.
    { cost: (candidate) => Number(!isAsItIs(candidate)) },
    ...EXPENSE,
    { cost: ({ schemes }) => schemes.length },
    { cost: ({ margin }) => -(margin ?? 0), tie: () => MARGIN_TIE * swing },
    { cost: ({ delay }) => delay ?? Infinity },
  ];
  const left = new Set(candidates);
  return Array.from({ length: left.size }, () => {
    const best = bestBy([...left], criteria);
    left.delete(best);
    return best;
  });
}
