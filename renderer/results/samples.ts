// A stored run's samples as waveforms.

import type { Summary } from '../../main/workbench/api.ts';
import { Waveform } from '../figures/waveform.ts';

export function waveformsIn(bytes: ArrayBuffer, { probes, stats: { step, steps } }: Summary): Waveform[] {
  return probes.map((_, k) => new Waveform(new Float32Array(bytes, 4 * k * (steps + 1), steps + 1), step));
}
