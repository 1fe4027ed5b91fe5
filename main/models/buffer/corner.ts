// Takes one corner's values from IBIS data, where NA stands for the typical value.

import type { Corner } from '../../../projects/design/design.ts';
import type { Range, Table } from '../../formats/ibis/ibis.ts';
import type { Curve } from '../curve.ts';

export function atCorner(range: Range, corner: Corner): number {
  return range[corner] ?? range.typ;
}

/** The rows that have a value at the corner, in order of x and each x once. Absent if fewer than two. */
export function column(table: Table, corner: Corner): Curve | undefined {
  const values = table[corner];
  const rows = table.x
    .map((_, row) => row)
    .filter((row) => !Number.isNaN(values[row]))
    .sort((a, b) => table.x[a] - table.x[b])
    .filter((row, k, sorted) => k === 0 || table.x[row] > table.x[sorted[k - 1]]);
  if (rows.length < 2) return undefined;
  return { x: Float64Array.from(rows, (row) => table.x[row]), y: Float64Array.from(rows, (row) => values[row]) };
}
