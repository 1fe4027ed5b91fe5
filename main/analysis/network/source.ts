// The network to look at: a Touchstone file's, or the drawn net's.

import { circuitKey, type Design } from '../../../projects/design/design.ts';
import { DEFAULT_SWEEP } from '../../../projects/design/network-sweep.ts';
import type { NetworkSource } from '../../../projects/design/network-view.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Kernel } from '../../../solver-asm/host/kernel.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { sParametersOf, type PortImpedance, type Reading } from '../../models/network/from-touchstone.ts';
import { largestGain } from '../../models/network/passivity.ts';
import { against, extrasOf, type Extras } from '../../models/network/to-touchstone.ts';
import { parsed, type Library, type ModelFile } from '../library.ts';
import { netParameters } from '../net-parameters.ts';

export type Origin = { file: ModelFile } | { design: Design; library: Library };

export interface Subject extends Reading {
  /** The net that each port is on, if the network is drawn. */
  nets?: string[];
  extras: Extras;
}

/** Less gain than this is the rounding of a file's digits. */
const PASSIVE = 1.0001;

export function networkOfFile(file: ModelFile, portImpedance?: PortImpedance): Subject & { gain: number } {
  const touchstone = parsed(file, readTouchstone);
  const reading = sParametersOf(touchstone, { portImpedance });
  const { gain, point } = largestGain(reading.network);
  if (gain > PASSIVE) {
    const where = formatQuantity(touchstone.frequency[point], 'Hz');
    const message = `The network is not passive: its largest singular value is ${Number(gain.toPrecision(5))}, at ${where}.`;
    reading.findings.push({
      severity: 'warning',
      code: 'non-passive',
      file: file.name,
      line: touchstone.lines[point],
      message,
    });
  }
  return { ...reading, gain, extras: extrasOf(touchstone) };
}

function load(kernel: Kernel, origin: Origin, source: NetworkSource): Subject {
  if ('file' in origin) {
    const subject = networkOfFile(origin.file, source.portImpedance);
    return source.reference ? { ...subject, network: against(subject.network, [source.reference]) } : subject;
  }
  const { top = DEFAULT_SWEEP.top, points = DEFAULT_SWEEP.points, reference = DEFAULT_SWEEP.reference } = source;
  const { network, ports, findings } = netParameters(kernel, origin.design, origin.library, {
    ports: source.ports,
    top,
    points,
    reference,
  });
  const comments = [
    `${origin.design.name ?? 'A net'}, from Ringback`,
    ...ports.map((net, port) => `Port[${port + 1}] = ${net}`),
    ...findings.map(({ part, message }) => (part === undefined ? message : `${part}: ${message}`)),
  ];
  return { network, nets: ports, findings, extras: { comments } };
}

let last: { key: string; subject: Subject } | undefined;

/** The last one is kept, as most requests only look at it another way. */
export function subjectOf(kernel: Kernel, origin: Origin, source: NetworkSource): Subject {
  const files = 'file' in origin ? [origin.file] : [...origin.library.values()];
  const drawn = 'design' in origin && [origin.design.name, circuitKey(origin.design)];
  const key = JSON.stringify([source, drawn, files.map(({ name, hash }) => [name, hash])]);
  if (last?.key !== key) last = { key, subject: load(kernel, origin, source) };
  return last.subject;
}
