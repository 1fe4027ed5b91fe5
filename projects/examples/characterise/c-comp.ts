// Measures C_comp as the charge that a disabled pad takes over its whole swing.

import { byCorner, type Corner, type Corners } from './corners.ts';
import { evenGrid, valueAt } from './curve.ts';
import { instance, preamble } from './deck.ts';
import type { Buffer, Family } from './families.ts';
import { simulate } from './ngspice.ts';

const RAMP = 5e-9;
const STEP = 5e-12;

export function measureCComp(family: Family, buffer: Buffer): Corners<number> {
  const cComp = byCorner((corner) => meanCapacitance(family, buffer, corner));
  // IBIS orders these columns by size, while simulators pair them with the corners. Both must hold.
  if (cComp.min > cComp.typ || cComp.typ > cComp.max) {
    throw new Error(`C_comp of ${buffer.name} does not rise from the min corner to the max. Adjust cap_scale.`);
  }
  return cComp;
}

function meanCapacitance(family: Family, buffer: Buffer, corner: Corner): number {
  const supply = family.supply[corner];
  const deck = [
    ...preamble(family, corner, [buffer]),
    ...instance('dut', buffer, 'pad', supply),
    `Vpad pad 0 pwl(0 0 ${RAMP} ${supply} ${2 * RAMP} 0)`,
  ];
  const [source] = simulate(deck, { kind: 'tran', to: 2 * RAMP, step: STEP }, ['i(Vpad)']);
  // At one voltage the two ramps draw the same static current and opposite charging currents.
  const charging = evenGrid(STEP, RAMP - STEP, STEP).map(
    (time) => (valueAt(source, 2 * RAMP - time) - valueAt(source, time)) / 2,
  );
  const meanCurrent = charging.reduce((sum, current) => sum + current) / charging.length;
  return (meanCurrent * RAMP) / supply;
}
