// What a design's line comes to, at 1 GHz.

import { size } from '../../solver-asm/host/numerics/complex.ts';
import { seriesImpedance, shuntAdmittance, type Rows } from '../../solver-asm/host/rlgc.ts';
import { characteristics } from '../models/line/propagation.ts';
import type { LineSite } from './parts/context.ts';

export interface LineFigures {
  id: string;
  /** Of the first conductor, with any others at rest: ohms, seconds, and decibels from end to end. */
  z0: number;
  delay: number;
  loss: number;
  length?: number;
  /** Per metre. `l` is the inductance outside the copper. */
  l?: Rows;
  c?: Rows;
  r?: Rows;
  g?: Rows;
}

const HERTZ = 1e9;

export function lineFigures(site: LineSite): LineFigures {
  if (!('rlgc' in site)) return { ...site, loss: 0 };
  const { id, rlgc, length } = site;
  const y = shuntAdmittance(rlgc, HERTZ);
  const c = y.scaled({ re: 0, im: -1 / (2 * Math.PI * HERTZ) }).rows();
  const { l } = rlgc;
  const { propagation } = characteristics(rlgc, length, HERTZ);
  const arriving = Math.hypot(...l.map((_, k) => size(propagation.at(k, 0))));
  const [z0, delay] = [
    Math.sqrt(l[0][0] / c[0][0]),
    length * Math.sqrt(l[0].reduce((sum, each, k) => sum + each * c[k][0], 0)),
  ];
  return {
    id,
    z0,
    delay,
    loss: Math.max(0, -20 * Math.log10(arriving)),
    length,
    l,
    c,
    r: seriesImpedance(rlgc, HERTZ).rows(),
    g: y.rows(),
  };
}
