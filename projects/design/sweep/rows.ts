// Choosing and ordering the rows of a sweep's table.

import { InputError, quote } from '../problem.ts';
import { evaluate } from '../quantity.ts';
import { resultNamed, type Table } from './table.ts';

type Test = (row: number) => boolean;

const COMPARISONS: Record<string, (difference: number) => boolean> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
};

/** Terms between commas must all hold. One is a comparison, such as `Rs >= 30`, or text to find in a row. */
function testOf({ columns }: Table, term: string): Test {
  const comparison = /^(.+?)\s*(<=|>=|!=|<|>|=)\s*(.+)$/.exec(term);
  if (!comparison) {
    const hits = columns.flatMap(({ data, labels }) =>
      labels ? [{ data, has: labels.map((label) => label.toLowerCase().includes(term.toLowerCase())) }] : [],
    );
    return (row) => hits.some(({ data, has }) => has[data[row]]);
  }
  const [, name, operator, text] = comparison;
  const column =
    columns.find((each) => each.name === name) ??
    columns.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!column) throw new InputError(`There is no column ${quote(name)}.`);
  const { data, labels, unit = '' } = column;
  if (labels && !['=', '!='].includes(operator))
    throw new InputError(`${column.name} is not a number, so use = or !=.`);
  const value = labels ? labels.findIndex((label) => label.toLowerCase() === text.toLowerCase()) : evaluate(text, unit);
  return (row) => COMPARISONS[operator](Math.abs(data[row] - value) <= 1e-9 * Math.abs(value) ? 0 : data[row] - value);
}

/** The cases that have run and that pass the filter. */
export function filteredRows(table: Table, filter: string): number[] {
  const tests = filter.split(',').flatMap((term) => (term.trim() === '' ? [] : [testOf(table, term.trim())]));
  const { data } = resultNamed(table, 'pass');
  const rows: number[] = [];
  for (let row = 0; row < table.count; row++) if (data[row] >= 0 && tests.every((test) => test(row))) rows.push(row);
  return rows;
}

/** Empty cells come last either way. */
export function sortedRows({ columns }: Table, rows: readonly number[], by: number, descending: boolean): number[] {
  const { data, labels } = columns[by];
  const order = new Map(
    labels?.toSorted(new Intl.Collator('en', { numeric: true }).compare).map((label, rank) => [label, rank]),
  );
  const keys = data.map((value) =>
    Number.isNaN(value) ? Number.MAX_VALUE : (descending ? -1 : 1) * (labels ? (order.get(labels[value]) ?? 0) : value),
  );
  return rows.toSorted((a, b) => keys[a] - keys[b]);
}
