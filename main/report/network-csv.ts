// A network's traces as CSV.

import type { PlotKind } from '../../projects/design/network-traces.ts';
import type { NetworkPlot } from '../analysis/network/view.ts';
import { csvText } from './csv.ts';

const SUFFIXES: Record<PlotKind, string[]> = {
  magnitude: ['dB'],
  phase: ['deg'],
  delay: ['s'],
  smith: ['re', 'im'],
  tdr: ['ohm'],
};

export function networkCsv({ plot, x, traces }: NetworkPlot): string {
  const names = traces.flatMap(({ name }) => SUFFIXES[plot].map((suffix) => csvText(`${name} ${suffix}`)));
  const columns = traces.flatMap(({ y, imaginary }) => (imaginary ? [y, imaginary] : [y]));
  const rows = x.map((at, k) => [
    Number(at.toPrecision(13)),
    ...columns.map((column) => Number(column[k].toPrecision(9))),
  ]);
  return [[plot === 'tdr' ? 'time' : 'frequency', ...names], ...rows].map((row) => `${row.join(',')}\n`).join('');
}
