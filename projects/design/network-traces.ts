// The network viewer's plots, and the names of their traces.

export const PLOTS = ['magnitude', 'phase', 'delay', 'smith', 'tdr'] as const;
export type PlotKind = (typeof PLOTS)[number];

export const PORT_IMPEDANCES = ['option-line', 'comments'] as const;

/** A row or column of the matrix on view: a port, or in mixed mode one mode of a pair or a port that is in none. */
export interface Terminal {
  kind: '' | 'D' | 'C' | 'S';
  /** From one. In mixed mode the pairs are numbered first. */
  number: number;
  /** Such as "Port 2 (clk)" or "Ports 1,3". */
  title: string;
}

export const showsReflections = (plot: PlotKind): boolean => plot === 'smith' || plot === 'tdr';

/** S21, SDD21, or S12,3 where the numbers would run together. */
export function traceName(out: Terminal, into: Terminal): string {
  return `S${out.kind}${into.kind}${out.number}${Math.max(out.number, into.number) > 9 ? ',' : ''}${into.number}`;
}

/** The row and column that a name stands for, if there are such. */
export function traceCell(name: string, terminals: readonly Terminal[]): [row: number, column: number] | undefined {
  const match = /^S(?:([DCS])([DCS]))?(?:(\d)(\d)|(\d+),(\d+))$/.exec(name.toUpperCase());
  if (!match) return undefined;
  const parts: (string | undefined)[] = match;
  const [row, column] = [1, 2].map((k) =>
    terminals.findIndex(
      ({ kind, number }) => kind === (parts[k] ?? '') && number === Number(parts[k + 2] ?? parts[k + 4]),
    ),
  );
  return row >= 0 && column >= 0 ? [row, column] : undefined;
}
