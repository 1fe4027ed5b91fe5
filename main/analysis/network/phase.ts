// The phase and the group delay of one entry of a network.

import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { delayOf } from '../../models/network/resample.ts';

const TURN = 2 * Math.PI;

/**
 * In radians. Each step is taken as the one nearest to what the entry's delay predicts, so a grid that widens does not
 * alias. A zero has no phase, and takes that of the next value.
 */
export function unwrappedPhase(frequency: Float64Array, entry: Spectrum): Float64Array {
  const { re, im } = entry;
  const delay = frequency.length > 1 ? delayOf(frequency, entry) : 0;
  const phase = re.map((value, k) => Math.atan2(im[k], value));
  for (let k = phase.length - 2; k >= 0; k--) if (Math.hypot(re[k], im[k]) < 1e-14) phase[k] = phase[k + 1];
  for (let k = 1; k < phase.length; k++) {
    const expected = phase[k - 1] - TURN * delay * (frequency[k] - frequency[k - 1]);
    phase[k] += TURN * Math.round((expected - phase[k]) / TURN);
  }
  return phase;
}

/** −dφ/dω, between each point's neighbours. Needs two points. */
export function groupDelay(frequency: Float64Array, entry: Spectrum): Float64Array {
  const phase = unwrappedPhase(frequency, entry);
  return phase.map((_, k) => {
    const [before, after] = [Math.max(0, k - 1), Math.min(phase.length - 1, k + 1)];
    return (phase[before] - phase[after]) / (TURN * (frequency[after] - frequency[before]));
  });
}
