// From S-parameters to what a Touchstone file is to say.

import { checkPairs, fromZero, type PortPair } from '../../../projects/design/port-pairs.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { angle, complex, over, polar, size } from '../../../solver-asm/host/numerics/complex.ts';
import { matrixAt, renormalised, sampled, type SParameters } from '../../../solver-asm/host/sampled.ts';
import { isHybrid, type Form, type Noise, type TouchstoneData } from '../../formats/touchstone/touchstone.ts';
import { conversionOf } from './immittance.ts';
import { modesOf, toMixedMode, withPairedReferences } from './mixed-mode.ts';

export interface Target extends Partial<Form> {
  /** Ohms: one for all ports or one for each. By default 50. */
  reference?: readonly number[];
  /** Makes the data mixed-mode. Ports count from one. */
  pairs?: readonly PortPair[];
}

/** What a file had beside its network. */
export type Extras = Partial<Pick<TouchstoneData, 'noise' | 'comments' | 'information'>>;

/** Less asymmetry than this is rounding. */
const SYMMETRIC = 1e-9;

/** Renormalised to one reference for all ports, or to one for each. */
export function against(network: SParameters, ohms: readonly number[]): SParameters {
  const { reference, frequency } = network;
  if (ohms.length !== 1 && ohms.length !== reference.length) {
    throw new InputError(
      `There are ${ohms.length} references for ${reference.length} ports. Give one for all, or one for each.`,
    );
  }
  const result = renormalised(
    network,
    reference.map((_, port) => ohms[port % ohms.length]),
  );
  const singular = frequency.find((_, k) => !Number.isFinite(result.entries[0].re[k]));
  if (singular === undefined) return result;
  throw new InputError(
    `The network has no S-parameters against that reference at ${formatQuantity(singular, 'Hz')}: it would oscillate.`,
  );
}

/** By default `# Hz S RI R 50`, in the lowest version that can hold what is asked for. */
export function touchstoneOf(
  source: SParameters,
  target: Target = {},
  { noise, comments = [], information = [] }: Extras = {},
): { data: TouchstoneData; findings: Finding[] } {
  const {
    parameter = 'S',
    format = 'RI',
    unit = 'Hz',
    matrix = 'Full',
    twoPortOrder = '21_12',
    reference: ohms = [50],
    pairs,
  } = target;
  const ports = source.reference.length;
  if (isHybrid(parameter) && (ports !== 2 || pairs)) {
    throw new InputError(`${parameter}-parameters are defined only for two single-ended ports.`);
  }
  if (pairs) checkPairs(pairs, ports);
  const modes = pairs && modesOf(fromZero(pairs), ports);
  const single = against(source, ohms);
  if (modes && withPairedReferences(single, modes) !== single) {
    throw new InputError('Both ports of a pair need the same reference.');
  }
  const { reference, frequency } = single;
  const network = modes ? toMixedMode(single, modes) : single;
  const needsKeywords = matrix !== 'Full' || modes || twoPortOrder !== '21_12' || new Set(reference).size > 1;
  const version = target.version ?? (needsKeywords ? '2.0' : '1.0');

  const { fromS } = conversionOf(parameter, network.reference);
  let asymmetry = 0;
  const { entries } = sampled(reference, frequency, (hertz, point) => {
    const x = fromS(matrixAt(network.entries, point));
    if (!x.isFinite()) {
      throw new InputError(
        `The network has no ${parameter}-parameters at ${formatQuantity(hertz, 'Hz')}: they are infinite. Choose another kind.`,
      );
    }
    if (matrix !== 'Full') {
      const transpose = x.adjoint();
      transpose.im.forEach((value, k) => (transpose.im[k] = -value));
      asymmetry = Math.max(asymmetry, x.plus(transpose, -1).norm() / (x.norm() || 1));
    }
    return x;
  });

  const findings: Finding[] = [];
  const lose = (message: string): void =>
    void findings.push({ severity: 'warning', code: 'not-carried-over', message });
  if (asymmetry > SYMMETRIC) {
    lose(
      `The ${matrix} form drops half of a matrix that is not symmetric: it differs from its transpose by up to ${Number((100 * asymmetry).toPrecision(2))}%.`,
    );
  }
  const noiseFits = !modes && (version >= '2' || (noise?.points[0].frequency ?? 0) <= frequency[frequency.length - 1]);
  if (noise && !noiseFits) {
    lose(
      `The noise data is left out: ${modes ? 'it is single-ended' : 'version 1 cannot hold noise that starts above the last frequency'}.`,
    );
  }
  if (information.length > 0 && version < '2')
    lose('Version 1 has no information block. Its lines are kept as comments.');
  const form = { version, parameter, format, unit, matrix, twoPortOrder };
  const carried = noise && noiseFits ? noiseAgainst(noise, reference[0]) : undefined;
  return { data: { ...form, reference, frequency, entries, modes, noise: carried, comments, information }, findings };
}

/** The best source impedance stays the same, so its reflection changes with the reference. */
function noiseAgainst(noise: Noise, reference: number): Noise {
  if (reference === noise.reference) return noise;
  const shift = (reference - noise.reference) / (reference + noise.reference);
  const points = noise.points.map((point) => {
    const { re, im } = polar(point.magnitude, (point.angle * Math.PI) / 180);
    const reflection = over(complex(re - shift, im), complex(1 - shift * re, -shift * im));
    return { ...point, magnitude: size(reflection), angle: (angle(reflection) * 180) / Math.PI };
  });
  return { reference, points };
}

/** Comments that name the old columns or references would be wrong in the new file. */
export function extrasOf({ noise, comments, information }: TouchstoneData): Extras {
  const stale = /^freq|normali[sz]|impedance|\b(ma|ri|db) format|\b(re|im|mag|ang|db)\W?[SYZGH]\W?\d/i;
  return { noise, information, comments: comments.filter((text) => !stale.test(text)) };
}
