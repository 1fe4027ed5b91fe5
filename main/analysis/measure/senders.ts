// The parts that send logic levels: IBIS drivers, and ideal sources that move.

import type { Design, Drive, PartOf } from '../../../projects/design/design.ts';
import { bitPattern, bitStream, type Pattern } from '../../../projects/design/pattern.ts';
import { evaluate, type Params } from '../../../projects/design/quantity.ts';
import { fastestEdge } from '../../../solver-asm/host/step.ts';
import { firstReach, type Curve } from '../../models/curve.ts';
import type { Elaboration } from '../elaborate.ts';
import type { BufferSite } from '../parts/context.ts';

export interface Sender {
  id: string;
  /** The node that follows the pattern, then any that goes against it. */
  pins: number[];
  pattern: Pattern;
  enable?: Pattern;
  output: 'push-pull' | 'sink' | 'source';
  ui?: number;
  /** Its first two edges, whether or not the run reaches them. */
  opening: number[];
  /** About how long an edge takes, and by how much one may begin before its time. */
  duration: number;
  early: number;
  /** An IBIS driver's. An ideal source is half way at `halfway` after each of its edges. */
  site?: BufferSite;
  halfway: number;
}

/** No pattern worth simulating opens with more equal bits. */
const OPENING_BITS = 4096;

export function sendersOf(design: Design, { buffers, nets, circuit, stop }: Elaboration): Sender[] {
  const { params = {} } = design;
  return design.parts.flatMap((part): Sender[] => {
    if (part.type === 'source') {
      const pins = part.nets.map((net) => nets.get(net) ?? 0);
      return part.drive || part.pwl ? [idealSender(part, pins, params, stop)] : [];
    }
    const site = part.type === 'buffer' && part.drive && buffers.find(({ id }) => id === part.id);
    if (!site || !site.driver || !part.drive) return [];
    const { pattern, enable, bits } = site.driver;
    const fastest = fastestEdge(circuit.elements.filter((element) => element.part === part.id));
    return [
      {
        id: part.id,
        pins: site.pins,
        pattern,
        enable,
        output: site.source.model.type.output ?? 'push-pull',
        ui: bits?.ui,
        opening: openingOf(part.drive, params),
        duration: Number.isFinite(fastest) ? fastest : 0,
        early: 0,
        site,
        halfway: 0,
      },
    ];
  });
}

/** Of a drive that has been checked. */
function patternOf({ bits, ui = 0, delay = 0, start = 0, edges = [] }: Drive, params: Params, stop: number): Pattern {
  const [interval, lead, ...times] = [ui, delay, ...edges].map((time) => evaluate(time, 's', params));
  return bits === undefined
    ? { start, edges: times.filter((time) => time < stop) }
    : bitPattern(bits, interval, lead, stop);
}

function openingOf({ bits, ui = 0, delay = 0, edges = [] }: Drive, params: Params): number[] {
  if (bits === undefined) return edges.slice(0, 2).map((edge) => evaluate(edge, 's', params));
  const next = bitStream(bits);
  const found: number[] = [];
  for (let k = 1, level = next(); k < OPENING_BITS && found.length < 2; k++) {
    const bit = next();
    if (bit !== level) found.push(evaluate(delay, 's', params) + k * evaluate(ui, 's', params));
    level = bit;
  }
  return found;
}

function idealSender(part: PartOf<'source'>, pins: number[], params: Params, stop: number): Sender {
  const { id, drive, pwl = [] } = part;
  if (drive) {
    const [low, high] = [part.low ?? drive.low, part.high ?? drive.high].map((level) =>
      evaluate(level ?? 0, 'V', params),
    );
    const duration = evaluate(part.edge ?? drive.edge ?? 0, 's', params);
    return {
      id,
      pins: high < low ? pins.toReversed() : pins,
      pattern: patternOf(drive, params, stop),
      output: 'push-pull',
      ui: drive.ui === undefined ? undefined : evaluate(drive.ui, 's', params),
      opening: openingOf(drive, params),
      duration,
      early: 0,
      halfway: duration / 2,
    };
  }
  const x = pwl.map(([time]) => evaluate(time, 's', params));
  const { start, edges, early } = logicOf({ x, y: pwl.map(([, level]) => evaluate(level, 'V', params)) });
  const pattern = { start, edges: edges.filter((time) => time < stop) };
  return { id, pins, pattern, output: 'push-pull', opening: edges.slice(0, 2), duration: 2 * early, early, halfway: 0 };
}

/** As an oscilloscope would: base and top are where it dwells longest, and an edge spans 20 to 80% of that. */
function logicOf(curve: Curve): Pattern & { early: number } {
  const [x, y] = [Array.from(curve.x), Array.from(curve.y)];
  const [least, most] = [y.reduce((a, b) => Math.min(a, b)), y.reduce((a, b) => Math.max(a, b))];
  const dwell = new Map([[y[0], x[0]]]);
  y.forEach((level, k) => {
    if (k === y.length - 1 || y[k + 1] === level) dwell.set(level, (dwell.get(level) ?? 0) + (x[k + 1] ?? x[k]) - x[k]);
  });
  const longest = [...dwell].sort((a, b) => b[1] - a[1]).map(([level]) => level);
  const base = longest.find((level) => level < (least + most) / 2) ?? least;
  const top = longest.find((level) => level > (least + most) / 2) ?? most;
  const share = y.map((level) => (level - base) / (top - base));
  const start = share[0] > 0.5 ? 1 : 0;
  const edges: number[] = [];
  let early = 0;
  for (let k = 1, level = start, left = 0; k < y.length; k++) {
    const progress = level ? 1 - share[k] : share[k];
    if (progress <= 0.2) left = k;
    if (!(progress >= 0.8)) continue;
    const time = firstReach(curve, (base + top) / 2, level ? -1 : 1, x[left]);
    edges.push(time);
    early = Math.max(early, time - x[left]);
    [level, left] = [1 - level, k];
  }
  return { start, edges, early };
}
