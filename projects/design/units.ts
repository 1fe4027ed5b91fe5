// Numbers as engineers type and read them.

import { InputError, quote } from './problem.ts';

export type Unit = 'Ω' | 'F' | 'H' | 'V' | 'A' | 's' | 'Hz' | 'm' | 'dB' | '';

/** What is plotted besides, and takes no prefix. */
export type PlotUnit = Unit | 'dB' | '°';

const MEANINGS: Record<Unit, { noun: string; example: string }> = {
  Ω: { noun: 'a resistance', example: '33, 4k7 or 10 Ω' },
  F: { noun: 'a capacitance', example: '4.7 pF' },
  H: { noun: 'an inductance', example: '2 nH' },
  V: { noun: 'a voltage', example: '3.3 V or 900 mV' },
  A: { noun: 'a current', example: '8 mA' },
  s: { noun: 'a time', example: '1.2 ns' },
  Hz: { noun: 'a frequency', example: '100 MHz' },
  m: { noun: 'a length', example: '4 in, 6 mil or 25 mm' },
  dB: { noun: 'a loss', example: '0.1 dB' },
  '': { noun: 'a number', example: '0.5' },
};

const PREFIXES = new Map(
  Object.entries({ f: -15, p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, k: 3, K: 3, M: 6, G: 9, T: 12 }),
);
/** Capitals that are no prefix of their own here, so `10PF` can only mean one thing. */
const SHOUTED = new Map(Object.entries({ P: -12, N: -9, U: -6 }));

/** In lower case. */
const SPELLINGS = new Map<string, Unit>(
  Object.entries({
    ω: 'Ω',
    ohm: 'Ω',
    ohms: 'Ω',
    r: 'Ω',
    f: 'F',
    h: 'H',
    v: 'V',
    a: 'A',
    s: 's',
    sec: 's',
    hz: 'Hz',
    db: 'dB',
  }),
);
const METRES = new Map(
  Object.entries({ mil: 25.4e-6, mils: 25.4e-6, in: 0.0254, inch: 0.0254, inches: 0.0254, ft: 0.3048, cm: 0.01 }),
);

export interface Literal {
  value: number;
  /** Empty when the text names none. */
  unit: Unit;
}

interface Suffix {
  exponent: number;
  unit: Unit;
  factor?: number;
}

function readSuffix(suffix: string, expected: Unit): Suffix | undefined {
  const lower = suffix.toLowerCase();
  if (suffix === '') return { exponent: 0, unit: '' };
  if (suffix === 'm' && expected === 'm') return { exponent: 0, unit: 'm' };
  if (METRES.has(lower)) return { exponent: 0, unit: 'm', factor: METRES.get(lower) };
  const mega = lower.startsWith('meg');
  const exponent = mega ? 6 : (PREFIXES.get(suffix[0]) ?? SHOUTED.get(suffix[0]));
  const rest = lower.slice(mega ? 3 : 1);
  const prefixed = rest === '' ? '' : rest === 'm' ? 'm' : SPELLINGS.get(rest);
  if (exponent !== undefined && prefixed !== undefined) return { exponent, unit: prefixed };
  const unit = SPELLINGS.get(lower);
  return unit === undefined ? undefined : { exponent: 0, unit };
}

/** `expected` only settles whether a bare `m` is milli or metres. */
export function parseLiteral(text: string, expected: Unit): Literal {
  const plain = text
    .trim()
    .replace(/^−/, '-')
    .replace(/(?<=dB)\s*\/\s*in(ch)?$/i, '');
  // 4k7 and 3V3: the letter stands in for the decimal point.
  const infix = /^([+-]?\d*)([pnuµμmkKMGRrVv])(\d+)\s*(\p{L}*)$/u.exec(plain);
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([+-]?\d+))?\s*(\p{L}*)$/u.exec(
    infix ? `${infix[1]}.${infix[3]}${infix[2]}${infix[4]}` : plain,
  );
  const suffix = match && readSuffix(match[3], expected);
  // Scaling in decimal keeps "1.02 ns" the very same number as 1.02e-9.
  const value = match && suffix ? Number(`${match[1]}e${Number(match[2] ?? 0) + suffix.exponent}`) : NaN;
  if (suffix && Number.isFinite(value)) return { value: value * (suffix.factor ?? 1), unit: suffix.unit };
  const { noun, example } = MEANINGS[expected];
  const remedy = /\d,\d/.test(plain) ? 'Use a point for decimals, and no separator.' : `Write it like ${example}.`;
  throw new InputError(`${quote(text)} is not ${noun}. ${remedy}`);
}

export function requireUnit(text: string, { value, unit }: Literal, expected: Unit): number {
  if (unit === '' || unit === expected) return value;
  throw new InputError(`${quote(text)} is ${MEANINGS[unit].noun}, where ${MEANINGS[expected].noun} is needed.`);
}

const SYMBOLS = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/** The power of a thousand, and its prefix, in which a value reads best. */
export function engineeringScale(value: number): { factor: number; prefix: string } {
  const power = value === 0 ? 0 : Math.min(4, Math.max(-5, Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-12)));
  return { factor: 1000 ** power, prefix: SYMBOLS[power + 5] };
}

export function formatQuantity(value: number, unit: Unit, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const { factor, prefix } = engineeringScale(unit === 'dB' ? 0 : rounded);
  return `${Number((rounded / factor).toPrecision(digits))} ${prefix}${unit}`.trim().replace(/^-/, '−');
}

export function parsePositive(text: string, unit: Unit, name: string): number {
  const value = requireUnit(text, parseLiteral(text, unit), unit);
  if (value > 0) return value;
  throw new InputError(`${name} must be above zero, not ${quote(text)}.`);
}

/** With a fixed number of decimals, so that a column lines up. */
export function formatFixed(value: number, decimals: number): string {
  return value
    .toFixed(decimals)
    .replace(/^-([0.]+)$/, '$1')
    .replace('-', '−');
}

export function formatPlotted(value: number, unit: PlotUnit, digits = 4): string {
  if (unit === 'dB') return `${formatFixed(value, 2)} dB`;
  return unit === '°' ? `${formatFixed(value, 1)}°` : formatQuantity(value, unit, digits);
}
