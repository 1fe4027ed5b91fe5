// The schemes that suit a net, each as a row of recipes in the order of one standard value.

import type { Scheme } from '../../../projects/design/fix.ts';
import { standardValues, type Series } from '../../../projects/design/standard-values.ts';
import { railAt, type Recipe, type Terminator } from './recipe.ts';
import type { Survey } from './survey.ts';

export type Family = Recipe[];

/** Ohms, for the resistor that lifts an open output. */
const MOST_PULL = 47e3;
/** The time constants of AC terminators, in delays of the net. */
const AC_DELAYS = [3, 10];
const LEAST_FARADS = 10e-12;

function nearest(series: Series, value: number): number {
  const off = (each: number): number => Math.abs(Math.log(each / value));
  return standardValues(series, value / 2, value * 2).reduce((a, b) => (off(a) <= off(b) ? a : b));
}

export function seriesFamily({ z0, legs }: Survey, series: Series, base: Recipe = {}): Family {
  const short = legs.every((leg) => leg.series !== undefined) ? [0] : [];
  return [...short, ...standardValues(series, z0 / 10, 2.5 * z0)].map((ohms) => ({ ...base, series: ohms }));
}

export function endFamilies(net: Survey, series: Series, schemes: readonly Scheme[]): Family[] {
  const { z0, legs, output, bottom, top, vtt, delay } = net;
  const row = (from: number, to: number, make: (ohms: number) => Terminator): Family =>
    standardValues(series, from, to).map((ohms) => ({ end: make(ohms) }));
  const parallel = (volts: number, most = 4 * z0): Family =>
    row(z0 / 2, most, (ohms) => ({ scheme: 'parallel', ohms, volts }));
  const distinct = (levels: number[]): number[] => [
    ...new Set(levels.map((volts) => railAt(net, volts)?.volts ?? volts)),
  ];
  const load = legs.length * z0;
  const share = vtt / top;

  let families: Family[];
  if (output !== 'push-pull') {
    const drawn = net.pulledTo ?? (output === 'sink' ? top : bottom);
    families = [parallel(drawn, MOST_PULL)];
  } else {
    const farads = AC_DELAYS.map((delays) => nearest('E6', Math.max(LEAST_FARADS, (delays * delay) / load)));
    families = [
      ...(legs.length > 1 ? [row(z0, 6 * z0, (ohms) => ({ scheme: 'parallel', ohms }))] : []),
      ...distinct([
        ...(net.pulledTo === undefined ? [] : [net.pulledTo]),
        vtt,
        ...(legs.length > 1 ? [] : [bottom, top]),
      ]).map((volts) => parallel(volts)),
      ...(share > 0 && share < 1
        ? [row(z0, 8 * z0, (down) => ({ scheme: 'thevenin', down, up: nearest(series, (down * (1 - share)) / share) }))]
        : []),
      ...[...new Set(farads)].map((each) => row(load / 2, 3 * load, (ohms) => ({ scheme: 'ac', ohms, farads: each }))),
    ];
  }
  const wanted = families.filter(([{ end }]) => end && schemes.includes(end.scheme));
  if (net.branches.length === 0 || output !== 'push-pull') return wanted;
  return [...wanted, ...wanted.map((family) => family.map((recipe) => ({ ...recipe, everyEnd: true })))];
}
