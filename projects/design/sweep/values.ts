// Reads the values that one variable is to take.

import { InputError, quote } from '../problem.ts';
import { evaluate, isExpression, type Params } from '../quantity.ts';
import { SERIES_NAMES, standardValues } from '../standard-values.ts';
import type { Variable } from '../variables.ts';
import { MOST_CASES } from './spec.ts';

export type Values =
  | { kind: 'labels'; list: string[] }
  | { kind: 'numbers'; list: number[] }
  | { kind: 'range' | 'tolerance'; from: number; to: number };

const TOLERANCE = /^(.*?)\s*(?:±|\+\/?-)\s*(.+?)\s*(%?)$/;

/** Drops the dust of binary arithmetic, so that 0.1 + 0.2 is the 0.3 that one would type. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export function readValues(text: string, { name, unit, current }: Variable, params: Params | undefined): Values {
  const items = text.split(/,(?![^{]*\})/).map((item) => item.trim());
  if (items.includes('')) throw new InputError(`${name} has an empty value. Write FROM:TO:STEP, or a,b,c.`);
  if (unit === undefined || items.some((item) => isExpression(item) && !item.includes(':'))) {
    if (unit !== undefined) for (const item of items) evaluate(item, unit, params);
    return { kind: 'labels', list: items };
  }
  const number = (item: string): number => evaluate(item, unit, params);
  const tokens = items.flatMap((item) => item.split(':')).map((token) => token.trim());
  const bare = tokens.find((token) => /^[\d.]+$/.test(token) && Number(token) >= 0.1);
  if (bare && ['m', 's', 'F', 'H'].includes(unit) && tokens.some((token) => /\d\s*\p{L}+$/u.test(token)))
    throw new InputError(`In the values of ${name}, ${bare} has no unit, though others have. Give each its own.`);

  const tolerance = items.length === 1 && TOLERANCE.exec(items[0]);
  if (tolerance) {
    const [, nominal, size, percent] = tolerance;
    if (nominal === '' && current === undefined)
      throw new InputError(`${name} has no value in the design. Write one before the ±.`);
    const middle = evaluate(nominal || (current ?? 0), unit, params);
    const reach = Math.abs(percent ? (middle * evaluate(size, '')) / 100 : number(size));
    return { kind: 'tolerance', from: tidy(middle - reach), to: tidy(middle + reach) };
  }

  const lists = items.map((item): number[] | Values => {
    const [first, last, step, extra] = item.split(':').map((token) => token.trim()) as [
      string,
      ...(string | undefined)[],
    ];
    if (last === undefined) return [number(first)];
    const [from, to] = [number(first), number(last)];
    const empty = new InputError(`The range ${quote(item)} of ${name} is empty.`);
    if (extra !== undefined) throw new InputError(`${quote(item)} is not FROM:TO:STEP.`);
    if (step === undefined) {
      if (to <= from) throw empty;
      return { kind: 'range', from, to };
    }
    const series = SERIES_NAMES.find((each) => each === step.toUpperCase());
    if (series && !(from > 0)) throw new InputError(`The ${series} values of ${name} must start above zero.`);
    const list = series ? standardValues(series, from, to) : stepped(from, to, number(step), name);
    if (list.length === 0) throw empty;
    return list;
  });
  const open = lists.find((list): list is Values => !Array.isArray(list));
  if (open && lists.length > 1) throw new InputError(`In a list of values for ${name}, a range needs its step.`);
  return open ?? { kind: 'numbers', list: (lists as number[][]).flat() };
}

function stepped(from: number, to: number, step: number, name: string): number[] {
  if (step === 0) throw new InputError(`The step of ${name} is zero.`);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > MOST_CASES)
    throw new InputError(
      `${name} would take ${count.toLocaleString('en')} values, and the limit is ${MOST_CASES.toLocaleString('en')} cases.`,
    );
  const size = Math.abs(step);
  return Array.from({ length: Math.max(0, count) }, (_, k) => from + k * step).map((value) =>
    Math.abs(value) < 1e-9 * size ? 0 : tidy(value),
  );
}
