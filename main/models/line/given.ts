// A line's matrices from what a design says of it, checked to be physical.

import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { hermitianEigen } from '../../../solver-asm/host/numerics/eigen.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { LIGHT_SPEED, shuntAdmittance, type Rlgc, type Rows } from '../../../solver-asm/host/rlgc.ts';
import { modesOf } from './propagation.ts';

export type MatrixName = 'l' | 'c' | 'r0' | 'rs' | 'g0';

/** What a solver's printed digits can leave, as a share of the largest entry. */
const ROUNDING = 2e-3;
const NEPERS_A_DECIBEL = Math.LN10 / 20;

/** Returns it exactly symmetric. An error's path is that of the entry, within the matrix. */
export function physicalMatrix(name: MatrixName, rows: Rows, n: number): Rows {
  const refusal = (cause: string, ...path: number[]): InputError =>
    new InputError(`"rlgc.${name}" ${cause}.`, { path });
  const short = rows.findIndex((row) => row.length !== n);
  if (rows.length !== n || short >= 0) {
    throw refusal(`must be ${n} by ${n}, since the line has ${2 * n} nets`, ...(short >= 0 ? [short] : []));
  }
  const largest = Math.max(...rows.flat().map(Math.abs));
  const maxwell = name === 'c' || name === 'g0';
  rows.forEach((row, i) => {
    row.forEach((value, j) => {
      const where = `row ${i + 1}, column ${j + 1}`;
      if (Math.abs(value - rows[j][i]) > ROUNDING * largest) throw refusal(`is not symmetric at ${where}`, i, j);
      if (i === j && value < 0) throw refusal(`is negative at ${where}`, i, j);
      if (maxwell && i !== j && value > ROUNDING * largest) {
        throw refusal(`is positive at ${where}. In Maxwell form, entries off the diagonal are negative`, i, j);
      }
    });
    if (maxwell && row.reduce((a, b) => a + b) < -ROUNDING * largest) {
      throw refusal(`gives conductor ${i + 1} a negative value to ground: its row sums to less than zero`, i);
    }
  });
  const symmetric = rows.map((row, i) => row.map((value, j) => (value + rows[j][i]) / 2));
  const [least] = hermitianEigen(Matrix.real(symmetric)).values;
  if (name === 'l' || name === 'c' ? least <= 1e-9 * largest : least < -1e-9 * largest) {
    throw refusal(
      n === 1 ? 'must be above zero' : 'is not positive definite: its coupling is stronger than any line can have',
    );
  }
  return symmetric;
}

/** Refuses a loss tangent that leaves no capacitance at high frequencies. */
export function checkLine(rlgc: Rlgc): Finding[] {
  if (shuntAdmittance(rlgc, 1e13).im[0] < 0.05 * 2 * Math.PI * 1e13 * rlgc.c[0][0]) {
    throw new InputError(
      'The dielectric loss is too large for a causal material: its permittivity would fall to nothing.',
    );
  }
  const fastest = 1 / modesOf(rlgc, rlgc.f0).delays[0];
  if (fastest <= 1.01 * LIGHT_SPEED) return [];
  const message = `Its signals travel at ${formatQuantity(fastest / LIGHT_SPEED, '')} times the speed of light. Are its values per metre?`;
  return [{ severity: 'warning', code: 'unlikely-value', message }];
}

export interface LossFigures {
  z0: number;
  /** Seconds a metre. */
  delay: number;
  /** Decibels a metre at `f0`. */
  loss: number;
  f0: number;
  copperShare: number;
}

/** For small losses, α = R/2Z0 + ω·delay·tand/2. */
export function rlgcFromLoss({ z0, delay, loss, f0, copperShare }: LossFigures): Rlgc {
  const alpha = loss * NEPERS_A_DECIBEL;
  const c = delay / z0;
  const tand = ((1 - copperShare) * alpha) / (Math.PI * f0 * delay);
  const rs = (2 * z0 * copperShare * alpha) / Math.sqrt(f0);
  return { l: [[z0 * delay]], c: [[c]], r0: [[0]], rs: [[rs]], g0: [[0]], cLoss: [[c * tand]], f0 };
}
