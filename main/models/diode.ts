// Shockley's diode at 27 °C, with series resistance, as a table.

import type { Table } from '../../solver-asm/host/circuit.ts';

const THERMAL_VOLTAGE = 0.025865;
/** With this many points to each e-fold of current, the straight pieces are within 0.2% of the curve. */
const POINTS_AN_E_FOLD = 8;
const MOST_AMPERES = 100;

export function diodeTable(part: string, nodes: readonly [number, number], is: number, n: number, rs: number): Table {
  const count = Math.ceil(POINTS_AN_E_FOLD * (8 + Math.log1p(MOST_AMPERES / is)));
  const folds = Float64Array.of(-1000, -20, ...Array.from({ length: count }, (_, k) => k / POINTS_AN_E_FOLD - 8));
  const fixed = folds.map((fold) => is * Math.expm1(fold));
  const voltage = folds.map((fold, k) => fold * n * THERMAL_VOLTAGE + rs * fixed[k]);
  return { kind: 'table', part, nodes, voltage, fixed, weighted: [], seed: 0 };
}
