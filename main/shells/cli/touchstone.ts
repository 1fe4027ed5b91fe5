// Touchstone files on the command line: described, and converted.

import { formatPairs, parsePairs } from '../../../projects/design/port-pairs.ts';
import { InputError, quote, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity, parseLiteral, requireUnit, type Unit } from '../../../projects/design/units.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import type { NetworkCatalogue } from '../../analysis/network/catalogue.ts';
import { decodeText } from '../../formats/text.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { sParametersOf } from '../../models/network/from-touchstone.ts';
import type { Pair } from '../../models/network/mixed-mode.ts';
import { differentialPairs, throughPaths } from '../../models/network/pairing.ts';
import { extrasOf, type Target } from '../../models/network/to-touchstone.ts';
import { readBytes } from '../../workbench/files.ts';
import { writeTouchstoneFile } from '../../workbench/touchstone-file.ts';
import { printFindings } from './print.ts';
import type { TouchstoneFlags } from './touchstone-options.ts';

export type { TouchstoneFlags };

export function describeNetwork(catalogue: NetworkCatalogue): string[] {
  const { version, parameter, ports, points, from, to, reference, mixedModeOrder, noisePoints } = catalogue;
  const ohms = (new Set(reference).size > 1 ? reference : [reference[0]]).map((each) => formatQuantity(each, 'Ω', 6));
  const facts = {
    Frequencies: `${points}, from ${formatQuantity(from, 'Hz', 6)} to ${formatQuantity(to, 'Hz', 6)}`,
    Reference: ohms.join(', '),
    'Mixed-mode order': mixedModeOrder?.join(' '),
    'Through paths': catalogue.throughPaths.map((path) => path.join('→')).join(' ') || 'none found',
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

export function positive(flag: string, text: string, unit: Unit): number {
  const value = requireUnit(text, parseLiteral(text, unit), unit);
  if (value > 0) return value;
  throw new InputError(`${flag} must be above zero, not ${quote(text)}.`);
}

function pairsOf({ pairs, mixedMode }: TouchstoneFlags, network: SParameters): Pair[] | undefined {
  if (pairs !== undefined)
    return parsePairs(pairs, network.reference.length).map(([plus, minus]) => [plus - 1, minus - 1]);
  if (!mixedMode) return undefined;
  const detected = differentialPairs(throughPaths(network));
  if (detected.length === 0) throw new InputError('No differential pairs were detected. Name them with --pairs.');
  return detected;
}

export function targetOf(flags: TouchstoneFlags, network: SParameters): Target {
  const { touchstone: version, parameter, format, unit, matrix, twoPortOrder } = flags;
  const reference =
    flags.reference === 'keep'
      ? network.reference
      : flags.reference?.split(',').map((text) => positive('--reference', text, 'Ω'));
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
