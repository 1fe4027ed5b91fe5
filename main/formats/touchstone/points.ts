// Groups the rows of numbers by frequency, and turns them into matrices and noise parameters.

import { InputError } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Row } from './scan.ts';
import { cellsOf, hasKeywords, hertzPer, normalisers, type Form, type NoisePoint, type Series } from './touchstone.ts';

const NOISE_COLUMNS = 5;

/** How many ports a point has, going by its rows: one of a frequency and pairs, then any of pairs alone. */
function portsFrom(rows: readonly Row[], first: number): { ports: number; next: number } {
  let [count, next] = [rows[first].count, first + 1];
  for (; next < rows.length && rows[next].count % 2 === 0; next++) count += rows[next].count;
  return { ports: Math.sqrt((count - 1) / 2), next };
}

/** The port count that the first points show, if they agree on one. */
export function portsInData(rows: readonly Row[]): number | undefined {
  const { ports, next } = portsFrom(rows, 0);
  const agreed = next === rows.length || rows[next].count === NOISE_COLUMNS || portsFrom(rows, next).ports === ports;
  return agreed && ports > 0 && Number.isInteger(ports) ? ports : undefined;
}

/** Without [Noise Data], noise starts at a row of five numbers where the frequency falls back. */
export function noiseStart(rows: readonly Row[], numbers: Float64Array, declared?: number): number {
  let first = rows.length;
  while (first > 1 && rows[first - 1].count === NOISE_COLUMNS) first--;
  if (first === rows.length) return first;
  if (declared !== undefined) return Math.max(first, rows.length - declared);
  const last = rows.findLast((row, k) => k < first && row.count % 2 === 1) ?? rows[0];
  return numbers[rows[first].start] <= numbers[last.start] ? first : rows.length;
}

/** The first row of each point. A point ends with a row, which is what shows a missing or extra number. */
export function groupRows(rows: readonly Row[], ports: number, form: Form): Row[] {
  const size = 1 + 2 * cellsOf(ports, form).length;
  const wholePairs = !hasKeywords(form) && ports <= 2;
  const starts: Row[] = [];
  for (let first = 0, previous = 0; first < rows.length;) {
    let [count, next] = [rows[first].count, first + 1];
    for (; count < size && next < rows.length && !(wholePairs && rows[next].count % 2 === 1); next++) {
      count += rows[next].count;
    }
    if (count !== size) throw miscount(rows.slice(first, next), rows.slice(previous, first), size, ports);
    starts.push(rows[first]);
    [previous, first] = [first, next];
  }
  return starts;
}

/** Blames the row that differs from its like in the point before, or else the first that splits a pair. */
function miscount(rows: readonly Row[], before: readonly Row[], size: number, ports: number): InputError {
  const need = `A ${ports}-port point has ${size} numbers: the frequency and ${(size - 1) / 2} ${size > 3 ? 'pairs' : 'pair'}.`;
  const odd = rows.findIndex((row, k) => k < before.length && row.count !== before[k].count);
  if (odd >= 0) {
    const { count, line } = rows[odd];
    return new InputError(`This row has ${count} numbers, where ${before[odd].count} are expected. ${need}`, { line });
  }
  const split = rows.findIndex((row, k) => (row.count % 2 === 1) !== (k === 0));
  // An odd row as long as the first is the next point, come too soon.
  if (split === 0 || (split > 0 && rows[split].count < rows[0].count)) {
    const { count, line } = rows[split];
    return new InputError(`This row has ${count} numbers, which leaves half a pair. ${need}`, { line });
  }
  const count = rows.slice(0, split < 0 ? undefined : split).reduce((sum, row) => sum + row.count, 0);
  return new InputError(`The point that starts here has ${count} numbers. ${need}`, { line: rows[0].line });
}

export function frequenciesOf(starts: readonly Row[], numbers: Float64Array, { unit }: Form): Float64Array {
  // Scaling in decimal makes 1.1 GHz the very same number as 1100 MHz.
  const scaled = (value: number): number => (unit === 'Hz' ? value : Number((value * hertzPer(unit)).toPrecision(15)));
  const frequency = Float64Array.from(starts, ({ start }) => scaled(numbers[start]));
  frequency.forEach((hertz, k) => {
    const { line } = starts[k];
    if (!(hertz >= 0 && hertz < Infinity))
      throw new InputError('A frequency must be finite, and not negative.', { line });
    if (k === 0 || hertz > frequency[k - 1]) return;
    const [now, before] = [hertz, frequency[k - 1]].map((value) => formatQuantity(value, 'Hz', 9));
    throw new InputError(`Frequencies must rise, but ${now} follows ${before}.`, { line });
  });
  return frequency;
}

export function entriesOf(
  starts: readonly Row[],
  numbers: Float64Array,
  reference: readonly number[],
  form: Form,
): Series[] {
  const ports = reference.length;
  const factors = normalisers(hasKeywords(form) ? 'S' : form.parameter, reference);
  const entries = new Array<Series>(ports * ports);
  cellsOf(ports, form).forEach(([i, j], cell) => {
    const [re, im] = [new Float64Array(starts.length), new Float64Array(starts.length)];
    const factor = factors[i * ports + j];
    for (let k = 0; k < starts.length; k++) {
      const at = starts[k].start + 1 + 2 * cell;
      if (form.format === 'RI') {
        re[k] = factor * numbers[at];
        im[k] = factor * numbers[at + 1];
      } else {
        const size = factor * (form.format === 'DB' ? Math.exp((numbers[at] * Math.LN10) / 20) : numbers[at]);
        re[k] = size * Math.cos((numbers[at + 1] * Math.PI) / 180);
        im[k] = size * Math.sin((numbers[at + 1] * Math.PI) / 180);
      }
      if (!Number.isFinite(re[k] * re[k] + im[k] * im[k])) {
        throw new InputError(`Entry ${i + 1},${j + 1} of this point is too large to be a value.`, {
          line: starts[k].line,
        });
      }
    }
    entries[i * ports + j] = { re, im };
    if (form.matrix !== 'Full' && i !== j) entries[j * ports + i] = { re: re.slice(), im: im.slice() };
  });
  return entries;
}

export function noisePointsOf(
  rows: readonly Row[],
  numbers: Float64Array,
  reference: number,
  form: Form,
): NoisePoint[] {
  for (const { start, count, line } of rows) {
    if (count === NOISE_COLUMNS && numbers.subarray(start, start + count).every(Number.isFinite)) continue;
    throw new InputError(
      'A row of noise data has 5 numbers: frequency, noise figure, magnitude, angle and resistance.',
      { line },
    );
  }
  return Array.from(frequenciesOf(rows, numbers, form), (frequency, k) => {
    const [figure, magnitude, angle, resistance] = numbers.subarray(rows[k].start + 1, rows[k].start + NOISE_COLUMNS);
    return { frequency, figure, magnitude, angle, resistance: resistance * (hasKeywords(form) ? 1 : reference) };
  });
}
