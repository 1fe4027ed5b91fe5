// The search for terminations: each scheme coarsely and then finely, and then the best of them in combination.

import type { Design } from '../../../projects/design/design.ts';
import {
  isAsItIs,
  SCHEME_NAMES,
  type Candidate,
  type FixOptions,
  type FixResult,
  type Rating,
  type Remedy,
} from '../../../projects/design/fix.ts';
import { InputError, listNames } from '../../../projects/design/problem.ts';
import { endFamilies, seriesFamily, type Family } from './families.ts';
import { bestValue, ranked } from './rank.ts';
import { propose, type Recipe } from './recipe.ts';
import type { Survey } from './survey.ts';

export interface Bench {
  /** May be called many times at once. */
  rate(remedy: Remedy): Promise<Rating>;
  /** With the share that is done. Throw from it to cancel. */
  report(share: number): void;
}

interface Pick {
  recipe: Recipe;
  candidate: Candidate;
}

/** How many values of a family are tried at first, and about how many in all. */
const [COARSE, USUAL] = [6, 10];
/** The share of the progress that single schemes take. */
const FIRST_STAGE = 0.75;

export async function search(design: Design, net: Survey, options: FixOptions, bench: Bench): Promise<FixResult> {
  const { schemes = SCHEME_NAMES, series = 'E24' } = options;
  const { swing } = net;
  const trials = new Map<string, Promise<Candidate | undefined>>();
  const refusals: string[] = [];
  let advance = (): void => bench.report(0);

  async function attempt(recipe: Recipe): Promise<Candidate | undefined> {
    const proposal = propose(design, net, recipe);
    const key = JSON.stringify(proposal.remedy);
    const trial =
      trials.get(key) ??
      bench.rate(proposal.remedy).then(
        (rating) => ({ ...proposal, ...rating }),
        (error: unknown) => {
          if (!(error instanceof InputError) || proposal.schemes.length === 0) throw error;
          refusals.push(`${proposal.title} (${error.message})`);
          return undefined;
        },
      );
    trials.set(key, trial);
    const candidate = await trial;
    advance();
    return candidate;
  }

  /** Halves the gaps on both sides of the best value until its neighbours have been tried. */
  async function tune(family: Family): Promise<Pick[]> {
    const found = new Map<number, Candidate | undefined>();
    let next = Array.from({ length: COARSE }, (_, k) => Math.round((k * (family.length - 1)) / (COARSE - 1)));
    for (;;) {
      const rated = await Promise.all([...new Set(next)].map(async (k) => [k, await attempt(family[k])] as const));
      for (const [k, candidate] of rated) found.set(k, candidate);
      const tried = [...found.keys()].sort((a, b) => a - b);
      const candidates = tried.flatMap((k) => found.get(k) ?? []);
      if (candidates.length === 0) return [];
      const candidate = bestValue(candidates, swing);
      const place = tried.findIndex((k) => found.get(k) === candidate);
      const best = tried[place];
      next = [tried[place - 1] ?? best, tried[place + 1] ?? best]
        .map((k) => Math.floor((k + best) / 2))
        .filter((k) => !found.has(k));
      if (next.length === 0) return [{ recipe: family[best], candidate }];
    }
  }

  async function stage(families: Family[], from: number, to: number): Promise<Pick[]> {
    const expected = families.reduce((sum, { length }) => sum + Math.min(length, USUAL), 0);
    let done = 0;
    advance = () => bench.report(from + (to - from) * Math.min(1, ++done / expected));
    return (await Promise.all(families.map(tune))).flat();
  }

  const asItIs = (await attempt({})) as Candidate;
  const inSeries = (base: Recipe): Family[] => (schemes.includes('series') ? [seriesFamily(net, series, base)] : []);
  const drives = schemes.includes('drive') ? net.drives : [];
  const singles = await stage(
    [
      ...inSeries({}),
      ...endFamilies(net, series, schemes),
      ...drives.map((drive) => [{ drive }]),
      ...(schemes.includes('odt') ? net.odts : []).map((odt) => [{ odt }]),
    ],
    0,
    FIRST_STAGE,
  );

  const order = (picks: Pick[]): Candidate[] =>
    ranked(
      picks.map(({ candidate }) => candidate),
      swing,
    );
  const bestOf = (picks: Pick[]): Recipe[] =>
    picks
      .filter(({ candidate }) => candidate === order(picks)[0])
      .slice(0, 1)
      .map(({ recipe }) => recipe);
  const changes = singles.filter(({ candidate }) => !isAsItIs(candidate));
  const atEnd = [
    ...bestOf(changes.filter(({ recipe }) => recipe.end)),
    ...bestOf(changes.filter(({ recipe }) => recipe.odt)),
  ];
  const pairs = await stage(
    [
      ...drives.flatMap((drive) => inSeries({ drive })),
      ...atEnd.flatMap((base) => [...inSeries(base), ...drives.map((drive) => [{ ...base, drive }])]),
    ],
    FIRST_STAGE,
    1,
  );
  // A combination is worth listing only if it beats each of its schemes alone.
  const worthwhile = pairs.filter((pair) => {
    const { series: ohms, end, drive, odt } = pair.recipe;
    const parents = singles.filter(({ recipe }) =>
      recipe.series === undefined
        ? (recipe.end ?? recipe.odt ?? recipe.drive) === (recipe.drive ? drive : (end ?? odt))
        : ohms !== undefined,
    );
    return order([...parents, pair])[0] === pair.candidate;
  });

  const candidates = ranked([asItIs, ...[...singles, ...worthwhile].map(({ candidate }) => candidate)], swing);
  const sourced = candidates.some(({ remedy }) =>
    remedy.parts.some(({ type, id }) => type === 'source' && id !== net.driver),
  );
  const assumptions = [
    ...net.assumptions,
    ...(sourced
      ? ['A supply that is added for a terminator is ideal, and has its typical voltage at every corner.']
      : []),
    ...(refusals.length > 0 ? [`Could not be simulated: ${listNames(refusals.sort(), 2)}.`] : []),
  ];
  return { driver: net.driver, watched: net.watched, candidates, tried: trials.size, assumptions };
}
