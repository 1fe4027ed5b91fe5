// The rows and columns in which a network is looked at: its ports, or the modes of its pairs.

import type { Terminal } from '../../../projects/design/network-traces.ts';
import type { NetworkQuery } from '../../../projects/design/network-view.ts';
import { checkPairs, formatPairs, fromOne, fromZero, type PortPair } from '../../../projects/design/port-pairs.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import type { Mode } from '../../formats/touchstone/touchstone.ts';
import { modesOf, withPairedReferences } from '../../models/network/mixed-mode.ts';
import { differentialPairs, throughPaths, type Path } from '../../models/network/pairing.ts';
import type { Subject } from './source.ts';

export interface Basis {
  network: SParameters;
  modes: Mode[];
  terminals: Terminal[];
  paths: Path[];
  /** The modes at the two ends of the first through path, if there is one. */
  through?: Path;
  /** Ports count from one. */
  pairs: PortPair[];
  pairing: 'detected' | 'given' | 'assumed';
  findings: Finding[];
}

/** In fours, odd ports are one end of a pair of lines. Otherwise neighbours are paired. */
function usualPairs(ports: number): PortPair[] {
  const ones = Array.from({ length: ports >> 1 }, (_, k) => 2 * k + 1);
  return ports % 4 === 0
    ? fromOne(differentialPairs(ones.map((port) => [port - 1, port])))
    : ones.map((port) => [port, port + 1]);
}

export function basisOf({ network, nets }: Subject, { mixed, pairs: given }: NetworkQuery): Basis {
  const ports = network.reference.length;
  const paths = throughPaths(network);
  const detected = fromOne(differentialPairs(paths));
  const pairing = given ? 'given' : detected.length > 0 ? 'detected' : 'assumed';
  const pairs = given ?? (detected.length > 0 ? detected : usualPairs(ports));
  if (mixed && ports < 2) throw new InputError('Mixed mode needs at least two ports.');
  if (mixed) checkPairs(pairs, ports);
  const modes = modesOf(mixed ? fromZero(pairs) : [], ports);
  const paired = withPairedReferences(network, modes);

  const findings: Finding[] = [];
  if (mixed && pairing === 'assumed') {
    const message = `No differential pairs were detected, so ${formatPairs(pairs)} is assumed. Give the pairs if that is wrong.`;
    findings.push({ severity: 'warning', code: 'pairs-assumed', message });
  }
  if (paired !== network) {
    const message = 'The ports of a pair have different references. Both are renormalised to that of the first.';
    findings.push({ severity: 'note', code: 'pair-renormalised', message });
  }

  const terminals = modes.map(({ kind, ports: own }, k): Terminal => {
    const names = nets ? ` (${own.map((port) => nets[port]).join(', ')})` : '';
    const title = `${own.length > 1 ? 'Ports' : 'Port'} ${own.map((port) => port + 1).join(',')}${names}`;
    return { kind: mixed ? kind : '', number: 1 + (mixed && kind !== 'D' ? k - pairs.length : k), title };
  });
  const ends = paths.map((path) => path.map((port) => modes.findIndex((mode) => mode.ports.includes(port))) as Path);
  const through = ends.find(
    ([near, far]) => near !== far && (!mixed || modes[near].kind === 'D' || modes[far].kind === 'D'),
  );
  return { network: paired, modes, terminals, paths, through, pairs, pairing, findings };
}
