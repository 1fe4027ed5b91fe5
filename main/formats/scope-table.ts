// Finds the table of numbers in an oscilloscope's text file, and the lines above it.

import { InputError, quote } from '../../projects/design/problem.ts';

export const MOST_SCOPE_VALUES = 1e7;

export interface ScopeTable {
  /** The cells of the lines above the numbers, without the empty lines. */
  preamble: string[][];
  /** The cells of the first lines of numbers, beside which some instruments put their settings. */
  margin: string[][];
  /** `at` is the column's place in a line. */
  columns: { at: number; values: number[] }[];
  /** The line that each row is on. */
  lines: number[];
  /** Rows at either end that lack a value. */
  dropped: number;
}

/** The heading of a column of times. */
export const TIME = /^(x$|x[-( ]|t$|time|zeit|temps|second)/i;
const NUMBER = /^[+\-−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?$/;
/** Instruments write 9.9E+37 for a sample that is off the screen. */
const OFF_SCALE = 1e30;
/** The columns that Tektronix fills with settings, to the left of the numbers. */
const MARGIN = 3;
const SEPARATORS = ['\t', ';', ',', '|', ' '];

export function numberIn(cell = ''): number {
  return NUMBER.test(cell) ? Number(cell.replace(',', '.').replace('−', '-')) : NaN;
}

function cellsOf(line: string, separator: string): string[] {
  if (separator === ' ') return line.trim().split(/\s+/);
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
  const cells = [''];
  line.split('"').forEach((piece, k) => {
    const [first, ...more] = k % 2 === 1 ? [piece] : piece.split(separator);
    cells[cells.length - 1] += first;
    for (const cell of more) cells.push(cell);
  });
  return cells.map((cell) => cell.trim());
}

const isBlank = (line: string): boolean => /^[\s,;|"]*$/.test(line);

/** The separator and the places of the numbers, as most of the last lines have them. */
function layoutOf(lines: readonly string[]): { separator: string; places: number[] } | undefined {
  const tail: string[] = [];
  for (let k = lines.length - 1; k >= 0 && tail.length < 200; k--) if (!isBlank(lines[k])) tail.push(lines[k]);
  const layouts = SEPARATORS.flatMap((separator) => {
    const counts = new Map<string, number>();
    for (const cells of tail.map((line) => cellsOf(line, separator))) {
      const from = Number.isNaN(numberIn(cells[0])) && cells[MARGIN + 1] && !cells[MARGIN - 1] ? MARGIN : 0;
      const places = cells.flatMap((cell, at) => (cell === '' || at < from ? [] : [at]));
      const divides = separator === ',' || cells.length > 1;
      if (divides && places.length > 0 && places.every((at) => !Number.isNaN(numberIn(cells[at]))))
        counts.set(places.join(), (counts.get(places.join()) ?? 0) + 1);
    }
    return [...counts].map(([key, count]) => ({ separator, places: key.split(',').map(Number), count }));
  });
  return layouts.sort((a, b) => b.count - a.count || b.places.length - a.places.length).at(0);
}

export function readScopeTable(text: string, file: string): ScopeTable {
  const all = text.split('\n');
  const layout = layoutOf(all);
  if (!layout) throw new InputError('There are no rows of numbers. Save the waveform as CSV.', { file });
  const { separator, places } = layout;
  const hasMargin = places[0] >= MARGIN;
  const holds = (line: string, wanted: number[]): boolean => {
    const cells = cellsOf(line, separator);
    return (
      (hasMargin || places[0] === 0 || cells[0] === '') && wanted.every((at) => !Number.isNaN(numberIn(cells[at])))
    );
  };
  const isRow = (line: string): boolean => holds(line, [places[0]]);
  let first = all.findIndex((line) => holds(line, places));
  while (first > 0 && isRow(all[first - 1])) first--;
  // Numbers under a heading are data even where their time is damaged, and must not pass for the heading.
  let top = first;
  while (top > 0 && !hasMargin && holds(all[top - 1], places.slice(-1))) top--;
  const above = all.slice(0, top).findLast((line) => !isBlank(line)) ?? '';
  const heading = cellsOf(above, separator);
  if ((TIME.test(heading[0]) || heading[0].startsWith('(')) && places.every((at) => /\p{L}/u.test(heading[at] ?? '')))
    first = top;

  const split = (lines: string[]): string[][] =>
    lines.filter((line) => !isBlank(line)).map((line) => cellsOf(line, separator));
  const table: ScopeTable = {
    preamble: split(all.slice(0, first)),
    margin: hasMargin ? split(all.slice(first, first + 30)) : [],
    columns: places.map((at) => ({ at, values: [] })),
    lines: [],
    dropped: 0,
  };
  let gap: number | undefined;
  for (let k = first; k < all.length; k++) {
    if (isBlank(all[k]) || all[k].startsWith('# ')) continue;
    const place = { file, line: k + 1 };
    const cells = cellsOf(all[k], separator);
    if (places.some((at) => !cells[at]) && isRow(all[k])) {
      table.dropped++;
      if (table.lines.length > 0) gap ??= place.line;
      continue;
    }
    if (gap !== undefined) throw new InputError('This row lacks a value.', { file, line: gap });
    if (cells.some((cell, at) => at > places[places.length - 1] && cell !== '') && !hasMargin && isRow(all[k]))
      throw new InputError('This row has more values than the others.', place);
    for (const { at, values } of table.columns) {
      const value = numberIn(cells[at]);
      if (Math.abs(value) >= OFF_SCALE || /^[+-]?(∞|inf)/i.test(cells[at]))
        throw new InputError('This sample is off the scale. Capture it again with a wider range.', place);
      if (Number.isNaN(value)) throw new InputError(`${quote(cells[at] || all[k])} is not a number.`, place);
      values.push(value);
    }
    if (table.lines.push(place.line) * places.length > MOST_SCOPE_VALUES)
      throw new InputError(`The limit is ${MOST_SCOPE_VALUES / 1e6} million numbers. Save a shorter record.`, place);
  }
  if (table.lines.length < 2) throw new InputError('A waveform needs two rows or more.', { file, line: first + 1 });
  return table;
}
