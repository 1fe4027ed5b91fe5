// What a Touchstone file holds, in brief.

import type { Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { modeName, type Form } from '../../formats/touchstone/touchstone.ts';
import { sParametersOf, type PortImpedance } from '../../models/network/from-touchstone.ts';
import { largestGain } from '../../models/network/largest-gain.ts';
import { differentialPairs, throughPaths } from '../../models/network/pairing.ts';
import { parsed, type ModelFile } from '../library.ts';

/** Ports count from one. */
export interface NetworkCatalogue extends Pick<Form, 'version' | 'parameter'> {
  kind: 'touchstone';
  ports: number;
  points: number;
  /** Hertz. */
  from: number;
  to: number;
  reference: number[];
  mixedModeOrder?: string[];
  throughPaths: [near: number, far: number][];
  pairs: [plus: number, minus: number][];
  largestSingularValue: number;
  noisePoints: number;
  findings: Finding[];
}

/** Less gain than this is the rounding of a file's digits. */
const PASSIVE = 1.0001;

export const fromOne = (list: readonly (readonly [number, number])[]): [number, number][] =>
  list.map(([a, b]) => [a + 1, b + 1]);

export function networkCatalogue(file: ModelFile, portImpedance?: PortImpedance): NetworkCatalogue {
  const touchstone = parsed(file, readTouchstone);
  const { network, findings } = sParametersOf(touchstone, { portImpedance });
  const { frequency, reference } = network;
  const paths = throughPaths(network);
  const { gain, point } = largestGain(network);
  if (gain > PASSIVE) {
    const message = `The network is not passive: its largest singular value is ${Number(gain.toPrecision(5))}, at ${formatQuantity(frequency[point], 'Hz')}.`;
    findings.push({
      severity: 'warning',
      code: 'non-passive',
      file: file.name,
      line: touchstone.lines[point],
      message,
    });
  }
  return {
    kind: 'touchstone',
    version: touchstone.version,
    parameter: touchstone.parameter,
    ports: reference.length,
    points: frequency.length,
    from: frequency[0],
    to: frequency[frequency.length - 1],
    reference: [...reference],
    mixedModeOrder: touchstone.modes?.map(modeName),
    throughPaths: fromOne(paths),
    pairs: fromOne(differentialPairs(paths)),
    largestSingularValue: gain,
    noisePoints: touchstone.noise?.points.length ?? 0,
    findings,
  };
}
