// A sweep's table as CSV, in SI units.

import { FAIL, OUTCOMES, PASS, resultNamed, type Column, type Table } from '../../projects/design/sweep/table.ts';
import { csvText } from './csv.ts';

const ROWS_AT_ONCE = 1000;

/** Cases that have not run are left out. `pass` is `true`, `false`, or empty beside a `reason`. */
export function writeSweepCsv(table: Table, write: (text: string) => void, rows?: Iterable<number>): void {
  const outcomes = resultNamed(table, 'pass');
  const verdicts = OUTCOMES.map((_, outcome) => (outcome === PASS ? 'true' : outcome === FAIL ? 'false' : ''));
  const cells = table.columns.map((column: Column) => {
    const labels = column === outcomes ? verdicts : column.labels?.map(csvText);
    return (row: number): string | number =>
      Number.isNaN(column.data[row]) ? '' : (labels?.[column.data[row]] ?? column.data[row]);
  });
  const lines = [table.columns.map(({ name }) => csvText(name)).join(',')];
  for (const row of rows ?? outcomes.data.keys()) {
    if (lines.length >= ROWS_AT_ONCE) write(`${lines.splice(0).join('\n')}\n`);
    if (!Number.isNaN(outcomes.data[row])) lines.push(cells.map((cell) => cell(row)).join(','));
  }
  if (lines.length > 0) write(`${lines.join('\n')}\n`);
}
