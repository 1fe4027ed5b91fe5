// Sweeps the rail under each conducting leg for [ISSO PD] and [ISSO PU].

import { byCorner, inColumns, type Corner } from './corners.ts';
import { evenGrid, thin, valueAt, type Curve } from './curve.ts';
import { instance, preamble, type Drive } from './deck.ts';
import type { Buffer, Family } from './families.ts';
import { legTolerance, type IvTable } from './iv-tables.ts';
import { simulate } from './ngspice.ts';

type Leg = 'pulldown' | 'pullup';

const STEP = 10e-3;
const MAX_ROWS = 60;

export function measureIsso(family: Family, buffer: Buffer): IvTable[] {
  const legs = (['pulldown', 'pullup'] as const).filter((leg) => buffer.circuit[leg]);
  return legs.map((leg) => {
    const on: Drive = { start: leg === 'pullup' ? 1 : 0, edges: [] };
    const sweeps = byCorner((corner) => [on, undefined].map((drive) => sweep(family, buffer, corner, leg, drive)));
    // As in [Pullup] and [Pulldown], the clamps' current is left out.
    const rows = evenGrid(-family.supply.typ, family.supply.typ, STEP).map((voltage) => [
      voltage,
      ...inColumns(sweeps).map(([driven, disabled]) => valueAt(disabled, voltage) - valueAt(driven, voltage)),
    ]);
    return {
      keyword: leg === 'pullup' ? 'ISSO PU' : 'ISSO PD',
      rows: thin(rows, { maxRows: MAX_ROWS, tolerance: legTolerance, keep: [0] }),
    };
  });
}

/** Current out of the pad, which is held at the opposite rail. A positive table voltage narrows the supply. */
function sweep(family: Family, buffer: Buffer, corner: Corner, leg: Leg, drive?: Drive): Curve {
  const pullup = leg === 'pullup';
  const rails = pullup ? { vdd: 'moved', vss: '0' } : { vdd: 'vdd', vss: 'moved' };
  const deck = [
    ...preamble(family, corner, [buffer]),
    ...instance('dut', buffer, 'pad', drive, rails),
    `Vtable ${pullup ? 'vdd moved' : 'moved 0'} 0`,
    `Vpad pad ${pullup ? '0' : 'vdd'} 0`,
  ];
  const range = { from: -family.supply.typ, to: family.supply.typ, step: STEP };
  return simulate(deck, { kind: 'dc', source: 'Vtable', ...range }, ['i(Vpad)'])[0];
}
