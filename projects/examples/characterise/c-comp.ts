// Measures C_comp as the charge that a pad takes over its whole swing.

import { byCorner, type Corner, type Corners } from './corners.ts';
import { evenGrid, valueAt } from './curve.ts';
import { heldInstance, preamble, type Drive } from './deck.ts';
import type { Buffer, Family } from './families.ts';
import { simulate } from './ngspice.ts';

const RAMP = 5e-9;
const STEPS = 1000;
/** About a pair's own swing, and the whole time of its edge. */
const PAIR_SWING = 0.35;
const PAIR_RAMP = 0.25e-9;

type Capacitances = Record<keyof CComp, number>;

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

function meanCapacitances(family: Family, buffer: Buffer, corner: Corner): Capacitances {
  const { commonMode } = buffer.circuit;
  if (commonMode === undefined)
    return ramped(family, buffer, corner, { from: 0, to: family.supply[corner], ramp: RAMP });
  // A current-steering driver is never off, and its reflections see what lies behind the closed switches too.
  const swing = { from: commonMode - PAIR_SWING / 2, to: commonMode + PAIR_SWING / 2, ramp: PAIR_RAMP };
  const [low, high] = ([0, 1] as const).map((start) => ramped(family, buffer, corner, swing, { start, edges: [] }));
  return { total: (low.total + high.total) / 2, toSupply: (low.toSupply + high.toSupply) / 2 };
}

function ramped(
  family: Family,
  buffer: Buffer,
  corner: Corner,
  { from, to, ramp }: Record<'from' | 'to' | 'ramp', number>,
  drive?: Drive,
): Capacitances {
  const step = ramp / STEPS;
  const deck = [
    ...preamble(family, corner, [buffer]),
    ...heldInstance(buffer, drive),
    `Vpad pad 0 pwl(0 ${from} ${ramp} ${to} ${2 * ramp} ${from})`,
  ];
  const currents = simulate(deck, { kind: 'tran', to: 2 * ramp, step }, ['i(Vpad)', 'i(Vdd)']);
  const [pad, rail] = currents.map((source) => {
    // At one voltage the two ramps draw the same static current and opposite charging currents.
    const charging = evenGrid(step, ramp - step, step).map(
      (time) => (valueAt(source, 2 * ramp - time) - valueAt(source, time)) / 2,
    );
    const meanCurrent = charging.reduce((sum, current) => sum + current) / charging.length;
    return (meanCurrent * ramp) / (to - from);
  });
  return { total: pad, toSupply: -rail };
}
