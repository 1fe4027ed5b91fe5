// Turns a design and its model files into a circuit.

import {
  GROUND,
  type Corner,
  type Design,
  type Part,
  type PartOf,
  type PartType,
} from '../../projects/design/design.ts';
import { possibleProbes, probesOf } from '../../projects/design/probes.ts';
import { InputError, listNames, quote, type Finding } from '../../projects/design/problem.ts';
import type { Circuit, Element } from '../../solver-asm/host/circuit.ts';
import type { Kernel } from '../../solver-asm/host/kernel.ts';
import type { Library } from './library.ts';
import { addBuffer } from './parts/buffer.ts';
import { readField, within, type BufferSite, type Context, type LineSite } from './parts/context.ts';
import { addDiode } from './parts/diode.ts';
import { addLine } from './parts/line.ts';
import { addCapacitor, addInductor, addResistor } from './parts/passive.ts';
import { addSeries } from './parts/series.ts';
import { addSource } from './parts/source.ts';
import { addSparam } from './parts/sparam.ts';
import { addSupply } from './parts/supply.ts';
import { addVia } from './parts/via.ts';
import { checkArrivals, checkBandwidth, checkContention } from './reach.ts';
import { checkWiring, pinCounts } from './wiring.ts';

const PARTS: { [T in PartType]: (part: PartOf<T>, context: Context) => void } = {
  buffer: addBuffer,
  capacitor: addCapacitor,
  diode: addDiode,
  inductor: addInductor,
  line: addLine,
  resistor: addResistor,
  series: addSeries,
  source: addSource,
  sparam: addSparam,
  supply: addSupply,
  via: addVia,
};

export interface Elaboration {
  circuit: Circuit;
  stop: number;
  step?: number;
  corner: Corner;
  /** A probe is the voltage of `node` above `against`, which is ground unless the probe is differential. */
  probes: { name: string; node: number; against: number }[];
  nets: ReadonlyMap<string, number>;
  buffers: BufferSite[];
  lines: LineSite[];
  findings: Finding[];
}

export function elaborate(kernel: Kernel, design: Design, library: Library): Elaboration {
  const { params = {}, run } = design;
  if (design.parts.length === 0) throw new InputError('The design has no parts.', { path: ['parts'] });
  const stop = readField(params, ['run', 'stop'], run.stop, 's', 'positive');
  const step = run.step === undefined ? undefined : readField(params, ['run', 'step'], run.step, 's', 'positive');
  if (step !== undefined && step > stop) {
    throw new InputError('The step is longer than the run.', { path: ['run', 'step'] });
  }

  const nodes = ['ground'];
  const nets = new Map([[GROUND, 0]]);
  const elements: Element[] = [];
  const buffers: BufferSite[] = [];
  const lines: LineSite[] = [];
  const shared = new Map<string, number>();
  const terminals = new Map<string, { node: number; against: number }>();
  const pins = pinCounts(design);
  const findings = checkWiring(design);
  const context: Context = {
    kernel,
    stackup: design.stackup,
    parts: design.parts,
    stop,
    corner: run.corner ?? 'typ',
    params,
    library,
    net(name) {
      const node = nets.get(name) ?? context.node(`net ${quote(name)}`);
      nets.set(name, node);
      return node;
    },
    isAlone: (net) => pins.get(net) === 1,
    node: (label) => nodes.push(label) - 1,
    add: (...added) => void elements.push(...added),
    once: (key, make) => shared.get(key) ?? (shared.set(key, make()).get(key) as number),
    addProbe: (name, node, against = 0) => void (terminals.has(name) || terminals.set(name, { node, against })),
    addBuffer: (site) => void buffers.push(site),
    addLine: (site) => void lines.push(site),
    report: (...found) => void findings.push(...found),
  };
  design.parts.forEach((part, index) => {
    const add = PARTS[part.type] as (part: Part, context: Context) => void;
    within(['parts', index], () => add(part, context), part.id);
  });

  const probes = probesOf(design).map((name) => {
    const node = nets.get(name);
    const probe = node === undefined ? terminals.get(name) : { node, against: 0 };
    if (probe) return { name, ...probe };
    const message = `There is nothing called ${quote(name)} to probe. There are ${listNames(possibleProbes(design), 12)}.`;
    throw new InputError(message, { path: ['probes', design.probes?.indexOf(name) ?? 0] });
  });
  const circuit = { nodes, elements };
  findings.push(...checkArrivals(circuit, stop), ...checkBandwidth(circuit), ...checkContention(circuit, buffers));
  return { circuit, stop, step, corner: context.corner, probes, nets, buffers, lines, findings };
}
