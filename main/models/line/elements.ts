// A length of line as circuit elements.

import type { Finding } from '../../../projects/design/problem.ts';
import type { Element } from '../../../solver-asm/host/circuit.ts';
import type { Rlgc } from '../../../solver-asm/host/rlgc.ts';
import { Recent } from '../recent.ts';
import { fitLine, isLossless, type FittedLine } from './fit.ts';

/** Of the incident wave. */
const NOTABLE_ERROR = 0.01;
const fits = new Recent<FittedLine>(200);

export function lineElements(
  part: string,
  nodes: readonly number[],
  rlgc: Rlgc,
  length: number,
): { elements: Element[]; findings: Finding[] } {
  const n = rlgc.l.length;
  if (length === 0 || (n === 1 && isLossless(rlgc))) {
    const [z0, delay] = [Math.sqrt(rlgc.l[0][0] / rlgc.c[0][0]), length * Math.sqrt(rlgc.l[0][0] * rlgc.c[0][0])];
    return {
      elements: rlgc.l.map((_, k) => ({ kind: 'line', part, nodes: [nodes[k], nodes[n + k]], z0, delay })),
      findings: [],
    };
  }
  const { fit, error } = fits.get(JSON.stringify([rlgc, length]), () => fitLine(rlgc, length));
  const message = `The model of its loss is off by up to ${(100 * error).toFixed(1)}% of the incident wave.`;
  return {
    elements: [{ kind: 'lossy line', part, nodes, rlgc, length, fit, delay: Math.max(...fit.delays) }],
    findings: error > NOTABLE_ERROR ? [{ severity: 'warning', code: 'line-fit', message }] : [],
  };
}
