// Works back from a waveform measured behind a test package and an inductive fixture to the die:
//   die — L_dut — R_dut — measured node (C_dut) — L_fixture — (C_fixture) — R_fixture — V_fixture

import { splineAt } from '../../../solver-asm/host/numerics/spline.ts';
import type { Waveform } from '../../formats/ibis/ibis.ts';
import type { Curve } from '../curve.ts';

/** Points to each row of the table. */
const FINENESS = 8;

/** The die's voltage, and the current that leaves it. */
export function atTheDie(
  { rFixture, cFixture, lFixture, rDut, lDut, cDut }: Waveform,
  measured: Curve,
  vFixture: number,
): { wave: Curve; leaving: Curve } {
  const rows = Array.from(measured.x);
  const x = Float64Array.from([
    ...rows
      .slice(1)
      .flatMap((to, k) => Array.from({ length: FINENESS }, (_, part) => rows[k] + ((to - rows[k]) * part) / FINENESS)),
    rows[rows.length - 1],
  ]);
  // The die's voltage has the second derivative of this in it, so straight pieces will not do.
  const v = splineAt(measured.x, measured.y, x);
  const slope = (y: Float64Array): Float64Array =>
    y.map((_, k) => (k === 0 || k === y.length - 1 ? 0 : (y[k + 1] - y[k - 1]) / (x[k + 1] - x[k - 1])));

  const dv = slope(v);
  const leaving = v.map((volts, k) => (volts - vFixture) / rFixture + cFixture * dv[k]);
  // By the trapezoidal rule, with u the voltage on R_fixture and C_fixture.
  for (let k = 1, u = v[0], charging = 0; lFixture > 0 && k < x.length; k++) {
    const [gl, gc] = [(x[k] - x[k - 1]) / (2 * lFixture), (2 * cFixture) / (x[k] - x[k - 1])];
    const carried = leaving[k - 1] + gl * (v[k - 1] - u + v[k]);
    const next = (carried + gc * u + charging + vFixture / rFixture) / (gl + gc + 1 / rFixture);
    [leaving[k], charging, u] = [carried - gl * next, gc * (next - u) - charging, next];
  }
  const total = leaving.map((current, k) => current + cDut * dv[k]);
  const di = slope(total);
  return { wave: { x, y: v.map((volts, k) => volts + rDut * total[k] + lDut * di[k]) }, leaving: { x, y: total } };
}
