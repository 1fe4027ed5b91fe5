// Measures C_comp as the charge that a disabled pad takes over its whole swing.

import { byCorner, type Corner, type Corners } from './corners.ts';
import { evenGrid, valueAt } from './curve.ts';
import { heldInstance, preamble } from './deck.ts';
import type { Buffer, Family } from './families.ts';
import { simulate } from './ngspice.ts';

const RAMP = 5e-9;
const STEP = 5e-12;

export interface CComp {
  readonly total: Corners<number>;
  /** The part whose charge returns through the supply. The rest returns through ground. */
  readonly toSupply: Corners<number>;
}

export function measureCComp(family: Family, buffer: Buffer): CComp {
  const measured = byCorner((corner) => meanCapacitances(family, buffer, corner));
  const total = byCorner((corner) => measured[corner].total);
  // IBIS orders these columns by size, while simulators pair them with the corners. Both must hold.
  if (total.min > total.typ || total.typ > total.max) {
    throw new Error(`C_comp of ${buffer.name} does not rise from the min corner to the max. Adjust cap_scale.`);
  }
  return { total, toSupply: byCorner((corner) => Math.max(0, measured[corner].toSupply)) };
}

function meanCapacitances(family: Family, buffer: Buffer, corner: Corner): Record<keyof CComp, number> {
  const supply = family.supply[corner];
  const deck = [
    ...preamble(family, corner, [buffer]),
    ...heldInstance(buffer),
    `Vpad pad 0 pwl(0 0 ${RAMP} ${supply} ${2 * RAMP} 0)`,
  ];
  const currents = simulate(deck, { kind: 'tran', to: 2 * RAMP, step: STEP }, ['i(Vpad)', 'i(Vdd)']);
  const [pad, rail] = currents.map((source) => {
    // At one voltage the two ramps draw the same static current and opposite charging currents.
    const charging = evenGrid(STEP, RAMP - STEP, STEP).map(
      (time) => (valueAt(source, 2 * RAMP - time) - valueAt(source, time)) / 2,
    );
    const meanCurrent = charging.reduce((sum, current) => sum + current) / charging.length;
    return (meanCurrent * RAMP) / supply;
  });
  return { total: pad, toSupply: -rail };
}
