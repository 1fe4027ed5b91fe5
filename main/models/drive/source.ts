// What an ideal source plays.

import type { Shape, Stimulus } from '../../../solver-asm/host/circuit.ts';
import type { Pattern } from '../../../projects/design/pattern.ts';
import { schedule, type Edge } from './schedule.ts';

/** Times strictly increase. */
export function pwlStimulus(times: readonly number[], volts: readonly number[]): Stimulus {
  const swing = volts.reduce((a, b) => Math.max(a, b)) - volts.reduce((a, b) => Math.min(a, b));
  let edge: Shape['edge'];
  for (let k = 1; k < times.length; k++) {
    // The time that the whole swing would take at this slope. A small glitch must still not fall between two steps.
    const share = Math.abs(volts[k] - volts[k - 1]) / swing;
    const duration = (times[k] - times[k - 1]) / (share > 0.01 ? Math.max(share, 0.25) : share);
    if (duration < (edge?.duration ?? Infinity)) edge = { at: times[k - 1], duration };
  }
  const settled = times[times.length - 1];
  const shape: Shape = { time: Float64Array.from(times), channels: [Float64Array.from(volts)], edge, settled };
  return { shapes: [shape], cues: { start: [0], origin: [0], shape: [0] } };
}

/** `duration` is the time from 0 to 100%. */
export function logicStimulus(pattern: Pattern, low: number, high: number, duration: number): Stimulus {
  const time = Float64Array.of(0, duration);
  const ramp = (from: 0 | 1): Edge => ({
    time,
    channels: [from ? Float64Array.of(high, low) : Float64Array.of(low, high)],
    edge: { at: 0, duration },
    leadIn: 0,
    settled: duration,
    level: { x: time, y: [from, 1 - from] },
  });
  return schedule(pattern, ramp(0), ramp(1)).stimulus;
}
