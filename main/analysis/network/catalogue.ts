// What a Touchstone file holds, in brief.

import { fromOne } from '../../../projects/design/port-pairs.ts';
import type { Finding } from '../../../projects/design/problem.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { modeName, type Form } from '../../formats/touchstone/touchstone.ts';
import type { PortImpedance } from '../../models/network/from-touchstone.ts';
import { differentialPairs, throughPaths } from '../../models/network/pairing.ts';
import { parsed, type ModelFile } from '../library.ts';
import { networkOfFile } from './source.ts';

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

export function networkCatalogue(file: ModelFile, portImpedance?: PortImpedance): NetworkCatalogue {
  const touchstone = parsed(file, readTouchstone);
  const { network, gain, findings } = networkOfFile(file, portImpedance);
  const { frequency, reference } = network;
  const paths = throughPaths(network);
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
