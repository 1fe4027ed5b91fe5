// From what a Touchstone file says to single-ended S-parameters.

import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { complex, over, scaled, sqrt } from '../../../solver-asm/host/numerics/complex.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { matrixAt, sampled, type SParameters } from '../../../solver-asm/host/sampled.ts';
import { modeName, type Series, type Touchstone } from '../../formats/touchstone/touchstone.ts';
import { conversionOf } from './immittance.ts';
import { modeReference, toSingleEnded } from './mixed-mode.ts';

export type PortImpedance = 'option-line' | 'comments';

export interface Reading {
  network: SParameters;
  /** The file's own, and those of the conversion. */
  findings: Finding[];
  /** Which reference was taken, if the file offers two. */
  portImpedance?: PortImpedance;
}

/** By default, port impedances in comments are used only if the file states no reference. */
export function sParametersOf(touchstone: Touchstone, options: { portImpedance?: PortImpedance } = {}): Reading {
  const { file, parameter, frequency, entries, modes, lines } = touchstone;
  const reference = modes?.map((mode) => modeReference(mode, touchstone.reference)) ?? touchstone.reference;
  const { ohms, portImpedance, findings: choice } = chooseReference(touchstone, reference, options.portImpedance);
  const findings = [...touchstone.findings, ...choice];
  let network: SParameters = { reference, frequency, entries };
  if (parameter !== 'S' || ohms) {
    const { toS } = conversionOf(parameter, reference);
    network = sampled(reference, frequency, (hertz, point) => {
      const given = matrixAt(entries, point);
      const s = ohms ? fromPortImpedances(given, ohms, point, reference) : toS(given);
      if (s.isFinite()) return s;
      const message = `These ${parameter}-parameters have no S-parameters at ${formatQuantity(hertz, 'Hz')}: the terminated network is singular.`;
      throw new InputError(message, { file, line: lines[point] });
    });
  }
  if (modes) {
    network = toSingleEnded(network, modes, touchstone.reference);
    const message = `The mixed-mode data (${modes.map(modeName).join(' ')}) is converted to single-ended ports.`;
    findings.push({ severity: 'note', code: 'mixed-mode', file, line: lines[0], message });
  }
  return { network, findings, portImpedance };
}

/** As `renormalised`, from a field solver's travelling waves: (V ± Z·I) / 2√Z, with Z complex. */
function fromPortImpedances(s: Matrix, ohms: readonly Series[], point: number, reference: readonly number[]): Matrix {
  const [p, q] = [1, -1].map((sign) =>
    Matrix.diagonal(
      ohms.map(({ re, im }, port) => {
        const z = complex(re[point], im[point]);
        return over(complex(z.re + sign * reference[port], z.im), sqrt(scaled(z, 4 * reference[port])));
      }),
    ),
  );
  return q.plus(p.times(s)).times(p.plus(q.times(s)).inverse());
}

function span(values: readonly ArrayLike<number>[]): string {
  const sorted = Float64Array.from(values.flatMap((each) => Array.from(each))).sort();
  return [...new Set([sorted[0], sorted[sorted.length - 1]].map((ohms) => formatQuantity(ohms, 'Ω')))].join(' to ');
}

function chooseReference(
  { file, parameter, portImpedances, referenceStated, lines }: Touchstone,
  reference: readonly number[],
  wanted: PortImpedance | undefined,
): { ohms?: Series[]; portImpedance?: PortImpedance; findings: Finding[] } {
  if (!portImpedances || parameter !== 'S') {
    if (wanted !== 'comments') return { findings: [] };
    throw new InputError('The file has no S-parameters with port impedances in comments.', { file, line: lines[0] });
  }
  const { line, ohms } = portImpedances;
  const agrees = ({ re, im }: Series, port: number): boolean =>
    re.every((value, k) => Math.hypot(value - reference[port], im[k]) <= 1e-6 * value);
  if (ohms.every(agrees)) return { findings: [] };

  const say = (severity: Finding['severity'], message: string): Finding[] => [
    { severity, code: 'port-impedance', file, line, message },
  ];
  const stated = `${referenceStated ? 'the stated' : 'the default'} ${span([reference])}`;
  const dead = ohms.findIndex(({ re }) => re.some((value) => value <= 0));
  if (dead >= 0) {
    const cause = `The port impedances in the comments cannot be a reference: that of port ${dead + 1} has no resistance, as in a mode below cut-off.`;
    if (wanted === 'comments') throw new InputError(cause, { file, line });
    return { portImpedance: 'option-line', findings: say('warning', `${cause} The data is taken against ${stated}.`) };
  }
  const commented = `the port impedances in the comments (${span(ohms.map(({ re }) => re))})`;
  const portImpedance = wanted ?? (referenceStated ? 'option-line' : 'comments');
  return portImpedance === 'comments'
    ? {
        ohms,
        portImpedance,
        findings: say('note', `The data is taken against ${commented}, and renormalised to ${stated}.`),
      }
    : {
        portImpedance,
        findings: say(
          'warning',
          `The data is taken against ${stated}, not ${commented}. If the solver did not renormalise it, choose the comments.`,
        ),
      };
}
