// Sweeps a pad in each logic state and separates its current into the IBIS I-V tables.

import { byCorner, CORNERS, inColumns, type Corner, type Corners } from './corners.ts';
import { evenGrid, thin, valueAt, type Table } from './curve.ts';
import { heldInstance, preamble, terminationLeg, type Drive } from './deck.ts';
import type { Buffer, Family, Termination } from './families.ts';
import { simulate } from './ngspice.ts';

export interface IvTable {
  readonly keyword: 'Pulldown' | 'Pullup' | 'GND Clamp' | 'POWER Clamp' | 'ISSO PD' | 'ISSO PU';
  readonly rows: Table;
}

/** Current into the pad at a pad voltage. */
type PadCurrent = (voltage: number) => number;

type CornerCurrent = (corner: Corner, voltage: number) => number;

const STEP = 5e-3;
const MAX_ROWS = 100;

export const legTolerance = (current: number): number => 5e-6 + 1e-3 * Math.abs(current);
// A diode is so steep that a larger error in current is still a small one in voltage.
const clampTolerance = (current: number): number => 10e-6 + 5e-3 * Math.abs(current);

export function measureIvTables(family: Family, buffer: Buffer): IvTable[] {
  const { circuit } = buffer;
  const { supply } = family;
  const sweepWith = (drive?: Drive): Corners<PadCurrent> =>
    byCorner((corner) => sweep(family, [buffer], corner, heldInstance(buffer, drive)));
  const tables: IvTable[] = [];
  const add = (keyword: IvTable['keyword'], currentAt: CornerCurrent): void => {
    tables.push(tabulate(family, keyword, currentAt, keyword.endsWith('Clamp') ? clampTolerance : legTolerance));
  };

  // A simulator adds the clamps in every state, so they come out of the driven sweeps.
  const disabled = sweepWith();
  if (circuit.pulldown) {
    const low = sweepWith({ start: 0, edges: [] });
    add('Pulldown', (corner, voltage) => low[corner](voltage) - disabled[corner](voltage));
  }
  if (circuit.pullup) {
    const high = sweepWith({ start: 1, edges: [] });
    add('Pullup', (corner, voltage) => high[corner](voltage) - disabled[corner](voltage));
  }

  // The ground clamp stays level above mid-supply and the power clamp takes the rest, so the two sum to the sweep.
  const groundClamp = (corner: Corner, voltage: number): number =>
    disabled[corner](circuit.powerClamp ? Math.min(voltage, supply[corner] / 2) : voltage);
  add('GND Clamp', groundClamp);
  if (circuit.powerClamp) {
    add('POWER Clamp', (corner, voltage) => disabled[corner](voltage) - groundClamp(corner, voltage));
  }
  return tables;
}

/** Each leg is swept alone, so that it stays tied to its own rail. */
export function measureTermination(family: Family, termination: Termination): IvTable[] {
  const legs = (['down', 'up'] as const).filter((leg) => termination[leg] !== undefined);
  return legs.map((leg) => {
    const current = byCorner((corner) =>
      sweep(family, [], corner, terminationLeg('dut', 'pad', leg, termination[leg])),
    );
    return tabulate(
      family,
      leg === 'up' ? 'POWER Clamp' : 'GND Clamp',
      (corner, voltage) => current[corner](voltage),
      legTolerance,
    );
  });
}

function tabulate(
  { supply }: Family,
  keyword: IvTable['keyword'],
  currentAt: CornerCurrent,
  tolerance: (current: number) => number,
): IvTable {
  const fromSupply = keyword === 'Pullup' || keyword === 'POWER Clamp';
  const rows = evenGrid(-supply.max, 2 * supply.max, STEP).map((voltage) => [
    voltage,
    ...CORNERS.map((corner) => currentAt(corner, fromSupply ? supply[corner] - voltage : voltage)),
  ]);
  return { keyword, rows: thin(rows, { maxRows: MAX_ROWS, tolerance, keep: [0, ...inColumns(supply)] }) };
}

function sweep(family: Family, buffers: readonly Buffer[], corner: Corner, elements: readonly string[]): PadCurrent {
  const { supply } = family;
  const deck = [...preamble(family, corner, buffers), ...elements, 'Vpad pad 0 0'];
  // Low enough for tables that are measured down from the lowest supply.
  const range = { from: supply.min - 2 * supply.max, to: 2 * supply.max, step: STEP };
  const [source] = simulate(deck, { kind: 'dc', source: 'Vpad', ...range }, ['i(Vpad)']);
  return (voltage) => -valueAt(source, voltage);
}
