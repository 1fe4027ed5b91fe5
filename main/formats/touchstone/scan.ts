// Splits Touchstone text into comments, lines of words and rows of numbers.

import { InputError, quote } from '../../../projects/design/problem.ts';

export interface Row {
  line: number;
  /** Where its numbers are in `Scan.numbers`. */
  start: number;
  count: number;
}

export interface Text {
  line: number;
  text: string;
}

/** A keyword or an option line, with the rows of numbers below it. */
export interface Statement extends Text {
  /** In lower case, or `#`. */
  keyword: string;
  argument: string;
  rows: Row[];
}

export interface Scan {
  statements: Statement[];
  numbers: Float64Array;
  /** Those that have a line to themselves. */
  comments: Text[];
  information: string[];
  /** The first line with anything but a comment after [End]. */
  afterEnd?: number;
}

const [SPACE, BANG, PLUS, MINUS, POINT, ZERO, NINE, LETTER_E] = [...' !+-.09e'].map((each) => each.charCodeAt(0));
const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

/** NaN for what is not a number. Fortran writes its exponents with a D, and a zero in decibels is −inf. */
export function numberOf(word: string): number {
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, 'e'));
  return /^-inf(inity)?$/i.test(word) ? -Infinity : NaN;
}

/** The same, without making a string where the digits and the power of ten are both exact in a double. */
function numberAt(text: string, from: number, to: number): number {
  const first = text.charCodeAt(from);
  let at = first === MINUS || first === PLUS ? from + 1 : from;
  let [mantissa, digits, point] = [0, 0, -1];
  for (; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && point < 0) point = digits;
    else if (code < ZERO || code > NINE) break;
    else {
      mantissa = 10 * mantissa + (code - ZERO);
      digits++;
    }
  }
  let power = point < 0 ? 0 : point - digits;
  if (at + 2 < to && (text.charCodeAt(at) | SPACE) === LETTER_E) {
    const sign = text.charCodeAt(at + 1);
    let exponent = 0;
    for (at += sign === MINUS || sign === PLUS ? 2 : 1; at < to; at++) {
      const code = text.charCodeAt(at);
      if (code < ZERO || code > NINE) break;
      exponent = 10 * exponent + (code - ZERO);
    }
    power += sign === MINUS ? -exponent : exponent;
  }
  if (at < to || digits === 0) return numberOf(text.slice(from, to));
  if (mantissa > Number.MAX_SAFE_INTEGER || Math.abs(power) >= POWERS.length) return Number(text.slice(from, to));
  const size = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
  return first === MINUS ? -size : size;
}

class Numbers {
  values = new Float64Array(1024);
  length = 0;

  readRow(text: string, from: number, to: number, line: number): Row {
    const start = this.length;
    for (let at = from; at < to && text.charCodeAt(at) !== BANG;) {
      let end = at;
      while (end < to && text.charCodeAt(end) > BANG) end++;
      if (end > at) this.push(numberAt(text, at, end), text, at, end, line);
      at = Math.max(end, at + 1);
    }
    return { line, start, count: this.length - start };
  }

  private push(value: number, text: string, from: number, to: number, line: number): void {
    if (Number.isNaN(value)) {
      const word = text.slice(from, to);
      const remedy = word.includes(',')
        ? 'Use a point for decimals, and spaces between values.'
        : 'A comment starts with "!".';
      throw new InputError(`${quote(word)} is not a number. ${remedy}`, { line });
    }
    if (this.length === this.values.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}

function statementOf(text: string, line: number): Statement {
  if (text.startsWith('#')) return { line, text, keyword: '#', argument: text.slice(1).trim(), rows: [] };
  const close = text.indexOf(']');
  if (close < 0) throw new InputError(`The keyword ${quote(text)} has no closing bracket.`, { line });
  const keyword = text
    .slice(1, close)
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
  // A draft of version 2.0 has the number inside the brackets.
  const inside = /^version (\S+)$/.exec(keyword);
  return {
    line,
    text,
    keyword: inside ? 'version' : keyword,
    argument: inside?.[1] ?? text.slice(close + 1).trim(),
    rows: [],
  };
}

export function scan(text: string): Scan {
  const numbers = new Numbers();
  const found: Omit<Scan, 'numbers'> = { statements: [], comments: [], information: [] };
  let open: Statement | undefined;
  for (let from = 0, to: number, line = 1; from < text.length; from = to + 1, line++) {
    to = text.indexOf('\n', from);
    if (to < 0) to = text.length;
    while (from < to && text.charCodeAt(from) <= SPACE) from++;
    if (from === to) continue;
    const first = text[from];
    const words = (): string => text.slice(from, to).split('!', 1)[0].trim();
    if (first === '!') found.comments.push({ line, text: text.slice(from + 1, to).trim() });
    else if (open?.keyword === 'end') found.afterEnd ??= line;
    else if (open?.keyword === 'begin information' && !/^\[\s*end[\s_]+information/i.test(words())) {
      found.information.push(words());
    } else if (first === '#' || first === '[') found.statements.push((open = statementOf(words(), line)));
    else if (open?.keyword === 'mixed mode order' && /[dcs]/i.test(first)) open.argument += ` ${words()}`;
    else if (open && open.argument === '' && /^(matrix format|two port data order)$/.test(open.keyword))
      open.argument = words();
    else if (open) open.rows.push(numbers.readRow(text, from, to, line));
    else
      throw new InputError('A Touchstone file starts with [Version], or an option line such as "# GHz S MA R 50".', {
        line,
      });
  }
  if (open?.keyword === 'begin information') {
    throw new InputError('[Begin Information] has no [End Information].', { line: open.line });
  }
  return { ...found, numbers: numbers.values.subarray(0, numbers.length) };
}
