// A network's traces read at one place, and its summary, in the same words for the window and the terminal.

import { listNames } from './problem.ts';
import { formatFixed, formatPlotted, formatQuantity, type PlotUnit } from './units.ts';

interface Trace {
  reference: number;
  y: readonly number[];
  imaginary?: readonly number[];
}

/** The index of the value nearest to `at`, in an ascending list. A reading is always of a real sample. */
export function nearest(x: readonly number[], at: number): number {
  let [low, high] = [0, x.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return at - x[low] <= x[high] - at ? low : high;
}

/** A reflection on the Smith chart reads as the impedance that causes it. */
export function reading({ reference, y, imaginary }: Trace, k: number, unit: PlotUnit): string {
  if (!imaginary) return formatPlotted(y[k], unit);
  const [re, im] = [y[k], imaginary[k]];
  const gap = (1 - re) ** 2 + im ** 2;
  if (gap < 1e-12) return 'open';
  const [resistance, reactance] = [1 - re * re - im * im, 2 * im].map((part) => (reference * part) / gap);
  const size = Math.hypot(resistance, reactance);
  const decimals = Math.min(5, Math.max(0, 2 - Math.floor(Math.log10(size))));
  return `${formatFixed(resistance, decimals)} ${reactance < 0 ? '−' : '+'} j${Math.abs(reactance).toFixed(decimals)} Ω`;
}

export function formatReferences(reference: readonly number[]): string {
  return (new Set(reference).size > 1 ? reference : [reference[0]])
    .map((ohms) => formatQuantity(ohms, 'Ω', 6))
    .join(', ');
}

export function formatPaths(paths: readonly (readonly number[])[], most = Infinity): string {
  return listNames(
    paths.map((path) => path.join('→')),
    most,
  );
}

export function formatNets(nets: readonly string[]): string {
  return nets.map((net, port) => `${port + 1} = ${net}`).join(', ');
}

export function formatBand(from: number, to: number): string {
  return [from, to].map((hertz) => (hertz === 0 ? 'DC' : formatQuantity(hertz, 'Hz', 4))).join(' to ');
}
