// Numbers and columns as an IBIS file writes them.

import { CORNERS, inColumns, type Corners } from './corners.ts';

export type Format = (value: number) => string;

/** Rounding to fixed decimals first keeps solver noise out of the files. */
function inUnits(unit: string, size: number, decimals: number): Format {
  return (value) => `${Number(Number((value / size).toFixed(decimals)).toPrecision(6))}${unit}`;
}

export const volts = inUnits('V', 1, 5);
export const amperes = inUnits('mA', 1e-3, 4);
export const seconds = inUnits('ns', 1e-9, 3);
export const farads = inUnits('pF', 1e-12, 3);
export const henries = inUnits('nH', 1e-9, 3);
export const plain = inUnits('', 1, 3);

export const RULE = `|${'='.repeat(79)}`;

export function columns(cells: readonly string[], width: number): string {
  return cells
    .map((cell) => `${cell} `.padEnd(width))
    .join('')
    .trimEnd();
}

export function cornerLine(label: string, values: Corners<number>, format: Format): string {
  return label.padEnd(22) + columns(inColumns(values).map(format), 12);
}

export const CORNER_HEADING = '|'.padEnd(22) + columns(CORNERS, 12);
