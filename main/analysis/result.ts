// What a simulation gives, in SI units. `Summary` is also the JSON that `ringback sim --json` prints.

import type { Corner } from '../../projects/design/design.ts';
import type { Finding } from '../../projects/design/problem.ts';
import type { Extremes } from '../../solver-asm/host/transient.ts';

export interface ReceiverResult extends Extremes {
  id: string;
  /** Null when it was not judged. */
  pass: boolean | null;
  model: string;
  /** Where `min` and `max` are taken. */
  location: 'pin' | 'die';
  vinl?: number;
  vinh?: number;
}

/** Shares of the largest swing. */
export interface StepError {
  rms: number;
  peak: number;
}

export interface Summary {
  /** Null when the net was not judged. */
  pass: boolean | null;
  corner: Corner;
  receivers: ReceiverResult[];
  probes: (Extremes & { name: string })[];
  /** Whatever was assumed, ignored or repaired. */
  warnings: Finding[];
  stats: {
    step: number;
    steps: number;
    solveSeconds: number;
    /** Estimated from a trial run. */
    stepError: StepError;
    /** How much the whole run changes at half the step, if that was asked. */
    convergence?: StepError;
  };
}

export interface Result {
  summary: Summary;
  /** One for each of the summary's probes, sampled at every step from time zero; none unless they were asked for. */
  waveforms: Float32Array[];
}
