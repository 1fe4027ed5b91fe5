// Touchstone files on the command line: described, and converted.

import { formatPaths, formatReferences } from '../../../projects/design/network-readout.ts';
import { formatPairs, fromOne, parsePairs, type PortPair } from '../../../projects/design/port-pairs.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity, parsePositive } from '../../../projects/design/units.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import type { NetworkCatalogue } from '../../analysis/network/catalogue.ts';
import { decodeText } from '../../formats/text.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { sParametersOf } from '../../models/network/from-touchstone.ts';
import { differentialPairs, throughPaths } from '../../models/network/pairing.ts';
import { extrasOf, type Target } from '../../models/network/to-touchstone.ts';
import { readBytes } from '../../workbench/files.ts';
import { writeTouchstoneFile } from '../../workbench/touchstone-file.ts';
import { printFindings } from './print.ts';
import type { TouchstoneFlags } from './touchstone-options.ts';

export type { TouchstoneFlags };

export function describeNetwork(catalogue: NetworkCatalogue): string[] {
  const { version, parameter, ports, points, from, to, reference, mixedModeOrder, noisePoints } = catalogue;
  const facts = {
    Frequencies: `${points}, from ${formatQuantity(from, 'Hz', 6)} to ${formatQuantity(to, 'Hz', 6)}`,
    Reference: formatReferences(reference),
    'Mixed-mode order': mixedModeOrder?.join(' '),
    'Through paths': formatPaths(catalogue.throughPaths) || 'none found',
    'Differential pairs': formatPairs(catalogue.pairs),
    'Largest singular value': catalogue.largestSingularValue.toFixed(4),
    'Noise frequencies': noisePoints,
  };
  return [
    `Touchstone ${version}: ${ports}-port ${parameter}-parameters`,
    '',
    ...Object.entries(facts).flatMap(([name, fact]) => (fact ? [`${name.padEnd(24)}${fact}`] : [])),
  ];
}

function pairsOf({ pairs, mixedMode }: TouchstoneFlags, network: SParameters): PortPair[] | undefined {
  if (pairs !== undefined) return parsePairs(pairs, network.reference.length);
  if (!mixedMode) return undefined;
  const detected = differentialPairs(throughPaths(network));
  if (detected.length === 0) throw new InputError('No differential pairs were detected. Name them with --pairs.');
  return fromOne(detected);
}

export function referenceOf({ reference }: TouchstoneFlags, network: SParameters): readonly number[] | undefined {
  if (reference === 'keep') return network.reference;
  return reference?.split(',').map((text) => parsePositive(text, 'Ω', '--reference'));
}

export function targetOf(flags: TouchstoneFlags, network: SParameters): Target {
  const { touchstone: version, parameter, format, unit, matrix, twoPortOrder } = flags;
  const reference = referenceOf(flags, network);
  return { version, parameter, format, unit, matrix, twoPortOrder, reference, pairs: pairsOf(flags, network) };
}

/** Prints what was assumed and what could not be carried over, and returns the same. */
export function convertTouchstone(input: string, output: string, flags: TouchstoneFlags = {}): Finding[] {
  const touchstone = readTouchstone(decodeText(readBytes(input), input), input);
  const { network, findings } = sParametersOf(touchstone, flags);
  findings.push(...writeTouchstoneFile(output, network, targetOf(flags, network), extrasOf(touchstone)));
  printFindings(findings);
  return findings;
}
