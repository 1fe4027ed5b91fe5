// A via as lengths of coaxial line, from the barrel to the edge of the antipads, with a capacitance at each pad.

import { thicknessOf } from '../../../projects/design/board-trace.ts';
import { Fields, findLayer, note, readBoard, type Board, type BoardLayer } from '../../../projects/design/board.ts';
import type { Finding } from '../../../projects/design/problem.ts';
import type { Params } from '../../../projects/design/quantity.ts';
import type { Stackup } from '../../../projects/design/stackup.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Via } from '../../../projects/design/via.ts';
import { EPSILON0 } from '../../../solver-asm/host/field.ts';
import { MU0 } from '../../../solver-asm/host/rlgc.ts';

/** A lossless line. */
export interface ViaSection {
  z0: number;
  delay: number;
}

/** The barrel that runs on beyond a signal layer, and is open at its tip. */
export interface ViaStub {
  /** From the signal layer outwards. */
  sections: ViaSection[];
  /** Farads to ground, of the pad at the tip. Zero once that is drilled away. */
  tip: number;
  length: number;
  /** The lowest frequency at which it shorts the signal. */
  resonance: number;
}

export interface ViaEnd {
  /** Farads to ground. */
  pad: number;
  stub?: ViaStub;
}

export interface ViaModel {
  /** From `from` to `to`. Never empty. */
  sections: ViaSection[];
  from: ViaEnd;
  to: ViaEnd;
  /** The lower of the stubs' resonances. */
  stubResonance?: number;
  findings: Finding[];
}

interface Diameters {
  drill: number;
  pad: number;
  antipad: number;
}

/** Layers whose er differ by less than this factor make one section, with their summed L and C. */
const ALIKE = 1.3;

/** A refusal's path starts at the design for a field of the stackup, and else at the part. */
export function viaModel(stackup: Stackup | undefined, via: Via, params: Params | undefined): ViaModel {
  const board = readBoard(stackup, params);
  const { layers } = board;
  const fields = new Fields(params);
  const [from, to] = (['from', 'to'] as const).map((field) => findLayer(board, fields, field, via[field]));
  if (from === to) throw fields.refusal('to', `The via starts and ends on ${layers[to].label}. Choose another layer.`);
  const [first, last] = spanOf(board, fields, via);
  if (Math.min(from, to) < first || Math.max(from, to) > last) {
    throw fields.refusal('span', `The hole does not reach both ${layers[from].label} and ${layers[to].label}.`);
  }
  const size = readDiameters(fields, via);
  const kept =
    via.backdrill === undefined ? Infinity : fields.length('backdrill', via.backdrill, 'The stub left', 'not negative');

  const coaxial = Math.log(size.antipad / size.drill);
  const between = (a: number, b: number): BoardLayer[] =>
    a < b ? layers.slice(a + 1, b) : layers.slice(b + 1, a).reverse();
  const end = (at: number, tipAt: number): ViaEnd => {
    const pad = padCapacitance(layers, at, size);
    const whole = between(at, tipAt);
    if (whole.length === 0 || kept === 0) return { pad };
    const length = Math.min(kept, thicknessOf(whole));
    const sections = sectionsOf(shortened(whole, length), coaxial, coaxial);
    const tip = length === kept ? 0 : padCapacitance(layers, tipAt, size);
    return { pad, stub: { sections, tip, length, resonance: resonanceOf(sections, tip) } };
  };
  const ends = { from: end(from, from < to ? first : last), to: end(to, from < to ? last : first) };
  const stubs = [ends.from.stub, ends.to.stub].filter((stub) => stub !== undefined);

  const findings: Finding[] = [];
  if (via.returnDistance === undefined) {
    const message = 'The return current is taken to flow at the edge of the antipads, as with ground vias close by.';
    findings.push(note('via-return', `${message} Give "returnDistance" if the nearest is farther.`));
  }
  if (
    kept < Infinity &&
    kept > Math.max(...[between(first, Math.min(from, to)), between(Math.max(from, to), last)].map(thicknessOf))
  ) {
    findings.push(
      note('via-backdrill', `No stub is longer than ${formatQuantity(kept, 'm')}, so none is back-drilled.`),
    );
  }
  if (!layers.slice(first, last + 1).some(({ type }) => type === 'plane')) {
    const message = 'The via passes through no plane, so its capacitance is overstated.';
    findings.push({ severity: 'warning', code: 'via-no-plane', message });
  }
  return {
    sections: sectionsOf(between(from, to), Math.max(coaxial, returnLoop(fields, via, size)), coaxial),
    ...ends,
    stubResonance: stubs.length > 0 ? Math.min(...stubs.map(({ resonance }) => resonance)) : undefined,
    findings,
  };
}

function spanOf(board: Board, fields: Fields, { span }: Via): number[] {
  const isCopper = ({ type }: BoardLayer): boolean => type !== 'dielectric';
  if (!span) return [board.layers.findIndex(isCopper), board.layers.findLastIndex(isCopper)];
  return span.map((name) => findLayer(board, fields, 'span', name, ['signal', 'plane'])).sort((a, b) => a - b);
}

function readDiameters(fields: Fields, via: Via): Diameters {
  const [drill, pad, antipad] = (['drill', 'pad', 'antipad'] as const).map((field) =>
    fields.length(field, via[field], `The ${field}`),
  );
  const [drillText, padText, antipadText] = [drill, pad, antipad].map((each) => formatQuantity(each, 'm'));
  if (pad < drill) throw fields.refusal('pad', `The pad of ${padText} is smaller than the drill of ${drillText}.`);
  if (antipad <= pad) {
    throw fields.refusal('antipad', `The antipad of ${antipadText} must be larger than the pad of ${padText}.`);
  }
  return { drill, pad, antipad };
}

/** The inductance of two parallel barrels, per metre and over µ0/2π. */
function returnLoop(fields: Fields, { returnDistance }: Via, { drill, pad }: Diameters): number {
  if (returnDistance === undefined) return 0;
  const distance = fields.length('returnDistance', returnDistance, 'The distance to the ground via');
  if (distance <= (pad + drill) / 2) throw fields.refusal('returnDistance', 'The ground via would touch the pad.');
  return 2 * Math.acosh(distance / drill);
}

function shortened(layers: readonly BoardLayer[], length: number): BoardLayer[] {
  return layers.map((layer, k) => ({
    ...layer,
    thickness: Math.min(layer.thickness, length - thicknessOf(layers.slice(0, k))),
  }));
}

/** Per metre, L = µ0/2π·`magnetic` and C = 2π·ε/`electric`. */
function sectionsOf(layers: readonly BoardLayer[], magnetic: number, electric: number): ViaSection[] {
  const runs: { er: number; l: number; c: number }[] = [];
  for (const { thickness, er } of layers.filter((layer) => layer.thickness > 0)) {
    const previous = runs.at(-1)?.er ?? Infinity;
    if (Math.max(er / previous, previous / er) > ALIKE) runs.push({ er, l: 0, c: 0 });
    runs[runs.length - 1].l += (thickness * MU0 * magnetic) / (2 * Math.PI);
    runs[runs.length - 1].c += (thickness * 2 * Math.PI * EPSILON0 * er) / electric;
  }
  return runs.map(({ l, c }) => ({ z0: Math.sqrt(l / c), delay: Math.sqrt(l * c) }));
}

/** The rim as a short coaxial line, and each face as half of a thin capacitive diaphragm across the gap. */
function padCapacitance(layers: readonly BoardLayer[], at: number, { drill, pad, antipad }: Diameters): number {
  const faces = (layers[at - 1]?.er ?? 1) + (layers[at + 1]?.er ?? 1);
  const open = (antipad - pad) / (antipad - drill);
  const flat = (-2 / Math.PI) * Math.log(Math.sin((Math.PI * open) / 2));
  // Somlo's correction for the curvature of a step in the inner conductor.
  const fringe = Math.PI * antipad * (flat + 0.0125 * (1 - open) * (antipad / drill - 1));
  const rim = (2 * Math.PI * layers[at].thickness) / Math.log(antipad / pad);
  return EPSILON0 * (faces * fringe + layers[at].er * rim);
}

/** The standing wave's phase grows with frequency from the tip inwards, and is a quarter turn at a short. */
function resonanceOf(sections: readonly ViaSection[], tip: number): number {
  const isBeyond = (omega: number): boolean => {
    let susceptance = omega * tip;
    for (const { z0, delay } of sections.toReversed()) {
      const phase = Math.atan(susceptance * z0) + omega * delay;
      if (phase >= Math.PI / 2) return true;
      susceptance = Math.tan(phase) / z0;
    }
    return false;
  };
  let [low, high] = [0, Math.PI / 2 / Math.max(...sections.map(({ delay }) => delay))];
  while (high - low > 1e-12 * high) {
    const middle = (low + high) / 2;
    [low, high] = isBeyond(middle) ? [low, middle] : [middle, high];
  }
  return high / (2 * Math.PI);
}
