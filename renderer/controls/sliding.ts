// What a slider moves, and over what range: a number in the unit that it was typed in.

import {
  isExpression,
  renameInQuantity,
  type Bound,
  type Params,
  type Quantity,
} from '../../projects/design/quantity.ts';
import type { Unit } from '../../projects/design/units.ts';
import { quantityText } from './quantity-text.ts';

/** `suffix` is all that follows the number, with any space. */
export interface Typed {
  number: number;
  suffix: string;
}

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** A bare zero gives no scale, so it takes one that suits a board. */
const ZERO: Record<Unit, string> = {
  Ω: ' Ω',
  F: ' pF',
  H: ' nH',
  V: ' V',
  A: ' mA',
  s: ' ns',
  Hz: ' GHz',
  m: ' mm',
  dB: ' dB',
  '': '',
};

export function typedAs(quantity: Quantity, unit: Unit): Typed | undefined {
  const text = quantityText(quantity, unit)
    .trim()
    .replace(/^−/, '-')
    .replace(/^([+-]?\d*)([pnuµμmkKMGRrVv])(\d+)/u, '$1.$3$2');
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(\s*\p{L}.*)?$/iu.exec(text);
  if (!match) return undefined;
  const [number, suffix] = [Number(match[1]), match.at(2) ?? ''];
  return { number, suffix: number === 0 && ['', unit].includes(suffix.trim()) ? ZERO[unit] : suffix };
}

export function textOf({ number, suffix }: Typed): string {
  return `${Number(number.toPrecision(9))}${suffix}`;
}

/** Up to a round figure at least twice the number, in round steps. */
export function rangeAround(number: number, unit: Unit, bound: Bound): Range {
  const reach = 2 * Math.abs(number) || (unit === 'Ω' ? 100 : unit === '' || unit === 'dB' ? 1 : 5);
  const decade = Math.floor(Math.log10(reach));
  const figure = [1, 2, 5].find((each) => Number(`${each}e${decade}`) >= reach) ?? 10;
  const [max, step] = [figure, figure === 5 ? 0.02 : figure / 200].map((each) => Number(`${each}e${decade}`));
  const signed = number < 0 || (number === 0 && bound === 'any' && unit === 'V');
  return { min: signed ? -max : bound === 'positive' ? step : 0, max, step };
}

/** The parameters with plain values that an expression comes down to. */
export function paramsBehind(quantity: Quantity, params: Params): string[] {
  const reached = new Set<string>();
  const follow = (text: string): void => {
    for (const name of Object.keys(params)) {
      if (reached.has(name) || renameInQuantity(text, name, '') === text) continue;
      reached.add(name);
      follow(String(params[name]));
    }
  };
  follow(String(quantity));
  return [...reached].filter((name) => !isExpression(params[name]));
}
