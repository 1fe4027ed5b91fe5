// The traces of a network for one plot, as the window draws them and the command line prints them.

import {
  showsReflections,
  traceCell,
  traceName,
  type PlotKind,
  type Terminal,
} from '../../../projects/design/network-traces.ts';
import type { NetworkQuery } from '../../../projects/design/network-view.ts';
import { fromOne, type PortPair } from '../../../projects/design/port-pairs.ts';
import { InputError, quote, type Finding } from '../../../projects/design/problem.ts';
import type { PlotUnit } from '../../../projects/design/units.ts';
import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import type { PortImpedance } from '../../models/network/from-touchstone.ts';
import { modeEntry, modeReference } from '../../models/network/mixed-mode.ts';
import { delayOf } from '../../models/network/resample.ts';
import { basisOf, type Basis } from './basis.ts';
import { groupDelay, unwrappedPhase } from './phase.ts';
import type { Subject } from './source.ts';
import { reflectometer } from './tdr.ts';

export interface NetworkTrace {
  name: string;
  /** Ohms, of the port or mode that is driven. */
  reference: number;
  /** On a Smith chart, the real part of the reflection. */
  y: number[];
  imaginary?: number[];
}

/** Ports count from one. */
export interface NetworkPlot {
  plot: PlotKind;
  ports: number;
  nets?: string[];
  points: number;
  from: number;
  to: number;
  reference: number[];
  portImpedance?: PortImpedance;
  throughPaths: [near: number, far: number][];
  mixed: boolean;
  pairs: PortPair[];
  pairing: Basis['pairing'];
  terminals: Terminal[];
  /** TDR only: the rise used, and the time by which the far end has been seen. */
  rise?: number;
  span?: number;
  units: [x: PlotUnit, y: PlotUnit];
  x: number[];
  traces: NetworkTrace[];
  findings: Finding[];
}

type Cell = [row: number, column: number];
type Entry = Spectrum & Pick<NetworkTrace, 'name' | 'reference'>;
type Curves = Pick<NetworkPlot, 'units' | 'x' | 'traces' | 'rise' | 'span'> & { findings?: Finding[] };
type Plotter = (entries: Entry[], basis: Basis, query: NetworkQuery) => Curves;

/** Stands for zero. */
const LEAST_DECIBELS = -300;

function againstFrequency(
  unit: PlotUnit,
  values: (entry: Spectrum, frequency: Float64Array, query: NetworkQuery) => Float64Array,
): Plotter {
  return (entries, { network: { frequency } }, query) => ({
    units: ['Hz', unit],
    x: Array.from(frequency),
    traces: entries.map((entry) => ({
      name: entry.name,
      reference: entry.reference,
      y: Array.from(values(entry, frequency, query)),
    })),
  });
}

const PLOTTERS: Record<PlotKind, Plotter> = {
  magnitude: againstFrequency('dB', ({ re, im }) =>
    re.map((value, k) => Math.max(LEAST_DECIBELS, 20 * Math.log10(Math.hypot(value, im[k])))),
  ),
  phase: againstFrequency('°', (entry, frequency, { unwrap }) => {
    const radians = unwrap
      ? unwrappedPhase(frequency, entry)
      : entry.re.map((value, k) => Math.atan2(entry.im[k], value));
    return radians.map((value) => (value * 180) / Math.PI);
  }),
  delay: againstFrequency('s', (entry, frequency) => {
    if (frequency.length < 2) throw new InputError('Group delay needs at least two frequencies, and the data has one.');
    return groupDelay(frequency, entry);
  }),
  smith: (entries, { network }) => ({
    units: ['Hz', ''],
    x: Array.from(network.frequency),
    traces: entries.map(({ name, reference, re, im }) => ({
      name,
      reference,
      y: Array.from(re),
      imaginary: Array.from(im),
    })),
  }),
  tdr(entries, basis, query) {
    const { rise, time, impedance, findings } = reflectometer(basis.network, query.rise);
    const traces = entries.map((entry) => ({
      name: entry.name,
      reference: entry.reference,
      y: Array.from(impedance(entry, entry.reference)),
    }));
    const span = Math.min(time[time.length - 1], 1.3 * lastEcho(basis, time, traces) + 10 * rise);
    return { units: ['s', 'Ω'], x: Array.from(time), traces, rise, span, findings };
  },
};

/** The longest round trip through the network; or with no way through, when the traces last move. */
function lastEcho({ network, paths }: Basis, time: Float64Array, traces: readonly NetworkTrace[]): number {
  const { frequency, entries, reference } = network;
  const trip = Math.max(
    0,
    ...paths.map(([near, far]) => 2 * delayOf(frequency, entries[far * reference.length + near])),
  );
  if (trip > 5 / frequency[frequency.length - 1]) return trip;
  const settled = traces.map(({ y, reference: ohms }) => {
    const rho = (z: number): number => (z - ohms) / (z + ohms);
    return y.findLastIndex((z) => Math.abs(rho(z) - rho(y[y.length - 1])) > 0.01);
  });
  return Math.max(0, time[Math.max(0, ...settled)]);
}

/** Insertion and return loss of the through path, or what of them the plot can show. */
function defaultCells(plot: PlotKind, { through, modes }: Basis): Cell[] {
  const ends = through ?? (modes.length > 1 && modes[1].kind !== 'C' ? [0, 1] : [0]);
  if (showsReflections(plot) || ends.length === 1) return [[ends[0], ends[0]]];
  const [near, far] = ends;
  return plot === 'magnitude'
    ? [
        [far, near],
        [near, near],
      ]
    : [[far, near]];
}

function chosenCells(plot: PlotKind, basis: Basis, query: NetworkQuery): { cells: Cell[]; findings: Finding[] } {
  const reflections = showsReflections(plot);
  const names = reflections ? query.reflections : query.traces;
  const defaults = defaultCells(plot, basis);
  const cells = new Map<string, Cell>();
  const findings: Finding[] = [];
  for (const name of names ?? []) {
    const cell = traceCell(name, basis.terminals);
    if (cell && (!reflections || cell[0] === cell[1])) cells.set(cell.join(), cell);
    else {
      const example = traceName(basis.terminals[defaults[0][0]], basis.terminals[defaults[0][1]]);
      const message = `This ${basis.modes.length}-port network has no ${reflections ? 'reflection' : 'trace'} ${quote(name)}. Names are like ${example}.`;
      findings.push({ severity: 'warning', code: 'unknown-trace', message });
    }
  }
  return { cells: cells.size > 0 || names?.length === 0 ? [...cells.values()] : defaults, findings };
}

export function plotNetwork(subject: Subject, query: NetworkQuery): NetworkPlot {
  const { plot = 'magnitude', mixed = false } = query;
  const basis = basisOf(subject, query);
  const { network, modes, terminals, pairs, pairing } = basis;
  const { frequency, reference } = network;
  const chosen = chosenCells(plot, basis, query);
  const entries = chosen.cells.map(([row, column]) => ({
    name: traceName(terminals[row], terminals[column]),
    reference: modeReference(modes[column], reference),
    ...modeEntry(network, modes[row], modes[column]),
  }));
  const { findings = [], ...curves } = PLOTTERS[plot](entries, basis, query);
  return {
    plot,
    ports: reference.length,
    nets: subject.nets,
    points: frequency.length,
    from: frequency[0],
    to: frequency[frequency.length - 1],
    reference: [...reference],
    portImpedance: subject.portImpedance,
    throughPaths: fromOne(basis.paths),
    mixed,
    pairs,
    pairing,
    terminals,
    ...curves,
    findings: [...chosen.findings, ...findings, ...basis.findings, ...subject.findings],
  };
}
