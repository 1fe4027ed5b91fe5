// A uniform line's exact response at one frequency, and its modes.

import { scaled, sqrt, times, over, ONE } from '../../../solver-asm/host/numerics/complex.ts';
import { hermitianEigen, mapEigenvalues } from '../../../solver-asm/host/numerics/eigen.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { seriesImpedance, shuntAdmittance, type Rlgc } from '../../../solver-asm/host/rlgc.ts';

export interface Characteristics {
  /** Yc */
  admittance: Matrix;
  /** H, which takes a current wave from one end to the other. */
  propagation: Matrix;
}

/** Γ = √(Y·Z), Yc = Γ⁻¹·Y and H = e^(−Γ·length). Y and Z must not vanish. */
export function characteristics(rlgc: Rlgc, length: number, hertz: number): Characteristics {
  const [y, z] = [shuntAdmittance(rlgc, hertz), seriesImpedance(rlgc, hertz)];
  // Y·Z lies by the square root's branch cut; divided by their traces, it lies around 1.
  const scale = times(sqrt(y.trace()), sqrt(z.trace()));
  const gamma = y
    .times(z)
    .scaled(over(scaled(ONE, y.n ** 2), times(scale, scale)))
    .sqrt()
    .scaled(scaled(scale, 1 / y.n));
  return { admittance: gamma.solve(y), propagation: gamma.scaled(-length).exp() };
}

export interface Modes {
  /** Each column is a mode's currents. Its transpose takes voltages to modal ones. */
  currents: Matrix;
  /** Seconds a metre. */
  delays: number[];
}

/** The real modes at `hertz`. Loss counts a little, to choose among modes that travel alike. */
export function modesOf(rlgc: Rlgc, hertz: number): Modes {
  const omega = 2 * Math.PI * hertz;
  const reactive = ({ n, im }: Matrix): Matrix =>
    new Matrix(
      n,
      im.map((value) => value / omega),
    );
  const root = mapEigenvalues(reactive(shuntAdmittance(rlgc, hertz)), Math.sqrt);
  const { values, vectors } = hermitianEigen(root.times(reactive(seriesImpedance(rlgc, hertz))).times(root));
  const currents = root.times(vectors);
  return { currents: currents.scaled(Math.sqrt(currents.n) / currents.norm()), delays: values.map(Math.sqrt) };
}

/** Below `hertz`, resistance and conductance that are too small to matter take over, so that Yc and H have a DC value. */
export function withDcFloor(rlgc: Rlgc, hertz: number): Rlgc {
  const floor = (loss: Rlgc['r0'], store: Rlgc['l']): number[][] =>
    Matrix.real(loss)
      .plus(Matrix.real(store), 2 * Math.PI * hertz)
      .rows();
  return { ...rlgc, r0: floor(rlgc.r0, rlgc.l), g0: floor(rlgc.g0, rlgc.c) };
}
