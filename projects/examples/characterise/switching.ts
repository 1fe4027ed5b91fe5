// Switches a driver into resistive fixtures for its V-T tables, [Ramp] and output impedance.

import { byCorner, inColumns, type Corners } from './corners.ts';
import { evenGrid, finalValue, firstCrossing, thin, valueAt, type Curve, type Table } from './curve.ts';
import { instance, preamble } from './deck.ts';
import type { Buffer, Family } from './families.ts';
import { simulate } from './ngspice.ts';

type Edge = 'Rising' | 'Falling';
type Rail = 'ground' | 'supply' | 'middle';

export interface Waveform {
  readonly edge: Edge;
  readonly vFixture: Corners<number>;
  readonly rows: Table;
  /** What the buffer draws from its supply meanwhile. */
  readonly composite: Table;
}

/** From 20% to 80% of the swing. */
export interface Ramp {
  readonly dV: number;
  readonly dt: number;
}

export interface Switching {
  readonly waveforms: readonly Waveform[];
  readonly rise: Corners<Ramp>;
  readonly fall: Corners<Ramp>;
  /** Voltage over current when driving the fixture at typ, averaged over the pullup and the pulldown. */
  readonly impedance: number;
}

interface Response {
  readonly edge: Edge;
  readonly rail: Rail;
  readonly pad: Corners<Curve>;
  readonly supplyCurrent: Corners<Curve>;
}

export const R_FIXTURE = 50;
/** A pair's fixtures lie this far either side of its common mode. */
const PAIR_FIXTURE = 0.2;
const STEP = 2e-12;
const WINDOW = 15e-9;
const MAX_ROWS = 100;
/** Both as fractions of the supply. */
const SETTLED = 1e-4;
const TOLERANCE = 1e-4;
const CURRENT_TOLERANCE = 20e-6;

export function measureSwitching(family: Family, buffer: Buffer): Switching {
  const { supply } = family;
  const { pullup, pulldown } = buffer.circuit;
  // A leg carries current only into the opposite rail.
  const rails: Rail[] = [...(pullup ? (['ground'] as const) : []), ...(pulldown ? (['supply'] as const) : [])];
  const rising = rails.map((rail) => respond(family, buffer, 'Rising', rail));
  const falling = rails.toReversed().map((rail) => respond(family, buffer, 'Falling', rail));
  const responses = [...rising, ...falling];
  // A bus that ends at half the supply is far from both of those fixtures.
  if (family.centreTapped)
    responses.push(...(['Rising', 'Falling'] as const).map((edge) => respond(family, buffer, edge, 'middle')));

  const settled = Math.max(...responses.flatMap(({ pad }) => inColumns(pad).map((v) => settlingTime(v, supply.typ))));
  if (settled > 0.8 * WINDOW) throw new Error(`${buffer.name} has not settled after ${settled} s. Lengthen WINDOW.`);
  const times = evenGrid(0, Math.ceil(settled / 0.5e-9) * 0.5e-9, STEP);

  const impedances = rising.map(({ rail, pad }) => {
    const acrossFixture = rail === 'ground' ? finalValue(pad.typ) : supply.typ - pad.typ.y[0];
    return R_FIXTURE * (supply.typ / acrossFixture - 1);
  });
  const tabulate = (curves: Corners<Curve>, tolerance: number): Table =>
    thin(
      times.map((time) => [time, ...inColumns(curves).map((curve) => valueAt(curve, time))]),
      { maxRows: MAX_ROWS, tolerance: () => tolerance },
    );
  return {
    waveforms: responses.map(({ edge, rail, pad, supplyCurrent }) => ({
      edge,
      vFixture: byCorner((corner) => fixtureVoltage(buffer, rail, supply[corner])),
      rows: tabulate(pad, TOLERANCE * supply.typ),
      composite: tabulate(supplyCurrent, CURRENT_TOLERANCE),
    })),
    rise: byCorner((corner) => rampOf(rising[0].pad[corner])),
    fall: byCorner((corner) => rampOf(falling[0].pad[corner])),
    impedance: impedances.reduce((sum, ohms) => sum + ohms) / impedances.length,
  };
}

function fixtureVoltage({ circuit: { commonMode } }: Buffer, rail: Rail, supply: number): number {
  if (commonMode === undefined) return { ground: 0, middle: supply / 2, supply }[rail];
  return commonMode + (rail === 'supply' ? PAIR_FIXTURE : -PAIR_FIXTURE);
}

function respond(family: Family, buffer: Buffer, edge: Edge, rail: Rail): Response {
  const pads = buffer.circuit.commonMode === undefined ? ['pad'] : ['pad', 'twin'];
  const runs = byCorner((corner) => {
    const deck = [
      ...preamble(family, corner, [buffer]),
      ...instance(
        'dut',
        buffer,
        pads.join(' '),
        { start: edge === 'Rising' ? 0 : 1, edges: [0] },
        { vdd: 'fed', vss: '0' },
      ),
      'Vfeed vdd fed 0',
      ...pads.map((pad) => `R${pad} ${pad} fixture ${R_FIXTURE}`),
      `Vfixture fixture 0 ${fixtureVoltage(buffer, rail, family.supply[corner])}`,
    ];
    return simulate(deck, { kind: 'tran', to: WINDOW, step: STEP }, ['v(pad)', 'i(Vfeed)']);
  });
  return {
    edge,
    rail,
    pad: byCorner((corner) => runs[corner][0]),
    supplyCurrent: byCorner((corner) => runs[corner][1]),
  };
}

function settlingTime(pad: Curve, supply: number): number {
  return pad.x[pad.y.findLastIndex((voltage) => Math.abs(voltage - finalValue(pad)) > SETTLED * supply) + 1];
}

function rampOf(pad: Curve): Ramp {
  const swing = finalValue(pad) - pad.y[0];
  const timeAt = (fraction: number): number => firstCrossing(pad, pad.y[0] + fraction * swing);
  return { dV: 0.6 * Math.abs(swing), dt: timeAt(0.8) - timeAt(0.2) };
}
