// The S-parameters of a drawn net.

import type { Design } from '../../projects/design/design.ts';
import type { Finding } from '../../projects/design/problem.ts';
import type { SParameters } from '../../solver-asm/host/sampled.ts';
import type { Library } from './library.ts';

export interface NetSweep {
  /** The nets to put ports on, in order. By default, those of the buffers and of the sources that switch. */
  ports?: readonly string[];
  /** The sweep is even, from DC to this many hertz. */
  top: number;
  points: number;
  /** Ohms, at every port. */
  reference: number;
}

export interface NetParameters {
  network: SParameters;
  /** The net that each port is on. */
  ports: string[];
  findings: Finding[];
}

export function netParameters(_design: Design, _library: Library, _sweep: NetSweep): NetParameters {
  throw new Error('Not written yet.');
}
