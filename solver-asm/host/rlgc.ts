// A uniform line of N conductors over a return, per metre.

import { complex, log, ONE, over, plus, scaled, times, type Complex } from './numerics/complex.ts';
import { Matrix } from './numerics/matrix.ts';

/** Symmetric, N by N. */
export type Rows = readonly (readonly number[])[];

/** Z = r0 + (1 + j)·rs·√f·K(f) + jω·l, and Y = g0 + jω·(c + cLoss·D(f)). */
export interface Rlgc {
  readonly l: Rows;
  /** In Maxwell form, at `f0`. */
  readonly c: Rows;
  readonly r0: Rows;
  readonly rs: Rows;
  readonly g0: Rows;
  /** The dielectric's conductance at `f0`, over ω: c·tand where there is one material. */
  readonly cLoss: Rows;
  readonly f0: number;
  /** Huray's spheres on copper: their radius, and the share by which they raise the loss at the highest frequencies. */
  readonly roughness?: { readonly radius: number; readonly excess: number };
}

export const COPPER_CONDUCTIVITY = 5.8e7;
export const MU0 = 4e-7 * Math.PI;
export const LIGHT_SPEED = 299_792_458;
const [LOW_CORNER, HIGH_CORNER] = [1e3, 1e12];

/** D(f): Djordjevic and Sarkar's causal dielectric, less its real part at f0, scaled to −j there. */
function dispersion(hertz: number, f0: number): Complex {
  const shape = (f: number): Complex => log(over(complex(HIGH_CORNER, f), complex(LOW_CORNER, f)));
  const [here, there] = [shape(hertz), shape(f0)];
  return scaled(complex(here.re - there.re, here.im), -1 / there.im);
}

/** K(f): the causal form of Huray's factor, 1 + excess·u/(1 + u) with u = (1 + j)·radius/δ. */
function roughnessFactor({ roughness }: Rlgc, hertz: number): Complex {
  if (!roughness) return ONE;
  const u = scaled(complex(1, 1), roughness.radius * Math.sqrt(Math.PI * hertz * MU0 * COPPER_CONDUCTIVITY));
  return plus(ONE, scaled(over(u, plus(ONE, u)), roughness.excess));
}

export function seriesImpedance(line: Rlgc, hertz: number): Matrix {
  const skin = times(scaled(complex(1, 1), Math.sqrt(hertz)), roughnessFactor(line, hertz));
  return Matrix.real(line.r0)
    .plus(Matrix.real(line.rs), skin)
    .plus(Matrix.real(line.l), complex(0, 2 * Math.PI * hertz));
}

export function shuntAdmittance(line: Rlgc, hertz: number): Matrix {
  const capacitance = Matrix.real(line.c).plus(Matrix.real(line.cLoss), dispersion(hertz, line.f0));
  return Matrix.real(line.g0).plus(capacitance, complex(0, 2 * Math.PI * hertz));
}
