// Reads the CSV files that oscilloscopes save, into evenly sampled channels in seconds and volts.

import type { Sampled } from '../../projects/design/alignment.ts';
import { InputError, quote } from '../../projects/design/problem.ts';
import { formatQuantity } from '../../projects/design/units.ts';
import { MOST_SCOPE_VALUES, numberIn, readScopeTable, TIME, type ScopeTable } from './scope-table.ts';
import { decodeText } from './text.ts';

export const MOST_SCOPE_BYTES = 100e6;

export interface Capture {
  channels: (Sampled & { name: string })[];
  /** Whatever was assumed or left out. */
  notes: string[];
}

interface Column {
  values: number[];
  name: string;
  unit?: { base: string; factor: number };
}

const PREFIXES: Record<string, number> = {
  '': 1,
  f: 1e-15,
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  k: 1e3,
};
const UNIT = /^([fpnuµμmk]?)(s|sec|seconds?|v|volts?|a|amps?|amperes?|w|watts?|hz|hertz|db[mv]?)$/;
const INDEX = /^(sequence|counter|index|samples?$|points?$)/i;

export function refuseOversizeCapture(size: number, file: string): void {
  if (size <= MOST_SCOPE_BYTES) return;
  const message = `The capture has ${Math.ceil(size / 1e6)} MB, and the limit is ${MOST_SCOPE_BYTES / 1e6}.`;
  throw new InputError(`${message} Save a shorter record.`, { file });
}

function unitIn(text = ''): Column['unit'] {
  const [, prefix, base] = UNIT.exec(text.trim().toLowerCase()) ?? ([] as (string | undefined)[]);
  return base === undefined ? undefined : { base: base[0], factor: PREFIXES[prefix ?? ''] };
}

/** As in `Volt`, `(mV)`, `Time [ns]` or `time_us`. A bare letter, and the A of `Channel A`, name a channel. */
function unitOfHeading(heading: string): Column['unit'] {
  const marked = /[([]([^()[\]]*)[)\]]$/.exec(heading) ?? /(?:[_/]|\bin )\s*(\S?[sV])$/.exec(heading);
  return /^[aw]$/i.test(heading) ? undefined : unitIn(marked?.[1] ?? heading);
}

/** What follows a key: in the next cell, or after an equals sign. */
function setting({ preamble, margin }: ScopeTable, key: RegExp): string[] {
  for (const cells of [...preamble, ...margin].map((row) => row.flatMap((cell) => cell.split('=')))) {
    const at = cells.findIndex((cell) => key.test(cell.trim().replace(/:$/, '')));
    if (at >= 0) return cells.slice(at + 1).map((cell) => cell.trim().replace(/^CH\d:\s*/, ''));
  }
  return [];
}

/** The start and the increment, where the file states them. */
function clockOf(table: ScopeTable): { start: number; step: number } | undefined {
  const { preamble } = table;
  const row = preamble.findIndex((cells) => cells.some((cell) => /^increment$/i.test(cell)));
  const under = (key: RegExp): number => numberIn(preamble[row + 1]?.[preamble[row]?.findIndex((c) => key.test(c))]);
  const beside = (key: RegExp): number => numberIn(setting(table, key)[0]);
  const step =
    under(/^increment$/i) ||
    beside(/^(x ?inc(rement)?|tinc|increment|sample interval|sampling period)$/i) ||
    1 / beside(/^sampl(e|ing) rate$/i);
  const start = under(/^start$/i) || beside(/^(x ?org|x ?origin|t0|start)$/i) || 0;
  return step > 0 && step < Infinity ? { start, step } : undefined;
}

function columnsOf(table: ScopeTable): Column[] {
  const { preamble, columns } = table;
  const isHeading = (cells: string[] | undefined): cells is string[] =>
    cells !== undefined && !cells[0].endsWith(':') && columns.every(({ at }) => cells[at] || at === 0);
  const [upper, lower] = [preamble.at(-2), preamble.at(-1)];
  const isUnits =
    isHeading(lower) && columns.slice(1).every(({ at }) => /^(\(.*\)|\[.*\])$/.test(lower[at]) || unitIn(lower[at]));
  const twoRows = isUnits && isHeading(upper) && (upper[0] === '' || TIME.test(upper[0]));
  const names = twoRows
    ? upper
    : isHeading(lower) && (TIME.test(lower[0]) || Number.isNaN(numberIn(lower[1])))
      ? lower
      : [];
  const [vertical, sources] = [setting(table, /^(vertical units?|y ?units)$/i), setting(table, /^source$/i)];
  return columns.map(({ at, values }, k) => {
    const [heading, below] = [names[at] ?? '', twoRows ? lower[at] : ''];
    const stated = k === 0 && columns.length > 1 ? undefined : (unitIn(vertical[at - 1]) ?? unitIn(vertical[0]));
    const unit = unitOfHeading(below) ?? unitIn(below) ?? unitOfHeading(heading) ?? stated;
    const name = INDEX.test(below) ? below : unitIn(heading) && heading.length > 1 ? '' : heading;
    return { values, unit, name: name || (k === 1 && columns.length === 2 && sources[0]) || '' };
  });
}

/** Samples at `times`, put on an even grid unless they are on one already. */
function evenly(times: number[], values: number[], note: (text: string) => void): Sampled {
  const [start, length] = [times[0], times[times.length - 1] - times[0]];
  const mean = length / (times.length - 1);
  const stray = times.reduce((most, time, k) => Math.max(most, Math.abs(time - start - k * mean)), 0);
  const gaps = Float64Array.from(times.slice(1), (time, k) => time - times[k]).sort();
  const rounded = gaps[0] === 0 && stray <= gaps[gaps.length - 1] && gaps[gaps.length >> 1] === 0;
  if (rounded)
    note('The times are too coarsely rounded to tell the samples apart, so these are taken as evenly spaced.');
  if (rounded || stray < 0.25 * mean) return { start, step: mean, samples: Float32Array.from(values) };
  const finest = gaps[gaps.length >> 3] || mean;
  const count = Math.min(Math.round(length / finest), 16 * times.length, MOST_SCOPE_VALUES);
  const step = length / count;
  note(`The samples are unevenly spaced, and were interpolated at steps of ${formatQuantity(step, 's')}.`);
  let k = 0;
  const samples = Float32Array.from({ length: count + 1 }, (_, n) => {
    const time = start + n * step;
    while (k < times.length - 2 && times[k + 1] <= time) k++;
    return values[k] + ((values[k + 1] - values[k]) * (time - times[k])) / (times[k + 1] - times[k] || Infinity);
  });
  return { start, step, samples };
}

export function readScope(bytes: Uint8Array, file: string): Capture {
  refuseOversizeCapture(bytes.length, file);
  const table = readScopeTable(decodeText(bytes, file).normalize('NFKC'), file);
  const { lines, dropped } = table;
  const [columns, clock] = [columnsOf(table), clockOf(table)];
  const notes = new Set<string>();
  const refuse = (message: string, row = 0): InputError => new InputError(message, { file, line: lines[row] });
  if (dropped > 0) notes.add(`Rows at the start or the end that lack a value are left out: ${dropped}.`);

  function timesIn({
    name,
    unit = unitIn(setting(table, /^(horizontal units?|x ?units)$/i)[0]),
    values,
  }: Column): number[] {
    const back = values.findIndex((value, k) => value < values[k - 1]);
    if (back > 0) throw refuse('Time runs backwards here. Save one segment, with time in the first column.', back);
    if (!(values[values.length - 1] > values[0])) throw refuse('Time does not advance in the first column.');
    if (INDEX.test(name) || (clock && !unit && values.every((value, k) => value === values[0] + k))) {
      if (!clock) throw refuse('The samples are numbered, but no increment gives the time between them.');
      return values.map((index) => clock.start + index * clock.step);
    }
    if (unit && unit.base !== 's') throw refuse('The first column is not time. Save a waveform against time.');
    if (!unit) notes.add('The file gives no unit of time, so seconds are assumed.');
    return values.map((value) => value * (unit?.factor ?? 1));
  }

  const isTime = ({ name, unit }: Column): boolean => unit?.base === 's' || TIME.test(name) || INDEX.test(name);
  const timeAt = columns.findIndex(isTime);
  if (timeAt > 0 && columns[0].unit?.base === 'v') columns.unshift(...columns.splice(timeAt, 1));
  const [first] = columns;
  const meanStep = (first.values[lines.length - 1] - first.values[0]) / (lines.length - 1);
  const rises = first.values.every((value, k) => k === 0 || value >= first.values[k - 1]) && meanStep > 0;
  // A long column that only rises, or one that keeps the stated pace, is no voltage.
  const paced = clock && rises && (lines.length > 100 || Math.abs(meanStep / clock.step - 1) < 0.1);
  const timed = columns.length > 1 && (!clock || isTime(first) || paced);
  if (!timed && columns.length === 2 && columns.every(({ values }) => values.every(Number.isInteger)))
    throw refuse('This could be two channels, or one with decimal commas. Save it with decimal points.');
  if (!timed && !clock) throw refuse('There is one column, and no sample interval. Save the times as well.');
  let times = !timed && clock ? lines.map((_, k) => clock.start + k * clock.step) : timesIn(first);

  const channels: Capture['channels'] = [];
  for (const column of columns.slice(timed ? 1 : 0)) {
    const { unit, values } = column;
    const wanted = column.name.replace(/\s*[([][^()[\]]{1,5}[)\]]$/, (mark) => (unitOfHeading(mark) ? '' : mark));
    const plain = /^\d*$/.test(wanted) ? `CH${wanted || channels.length + 1}` : wanted.slice(0, 60);
    const name = channels.some((other) => other.name === plain) ? `${plain} ${channels.length + 1}` : plain;
    if (timed && columns.length > 2 && !column.name && values.every((value, k) => value === first.values[k])) continue;
    if (timed && isTime(column) && unit?.base !== 'v') times = timesIn(column);
    else if (unit && unit.base !== 'v') notes.add(`${quote(name)} is not in volts, and is left out.`);
    else {
      if (!unit) notes.add('The file gives no unit of voltage, so volts are assumed.');
      const volts = values.map((value) => value * (unit?.factor ?? 1));
      channels.push({ name, ...evenly(times, volts, (text) => notes.add(text)) });
    }
  }
  if (channels.length === 0) throw refuse('No column holds a voltage.');
  if (!channels.every(({ step }) => step > 1e-18)) throw refuse('The samples are too close together in time.');
  return { channels, notes: [...notes] };
}
