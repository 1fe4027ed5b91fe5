// Lays rising and falling edges along a pattern, joining each to the one before without losing or delaying a bit.

import { constantStimulus, type Shape, type Stimulus } from '../../../solver-asm/host/circuit.ts';
import { firstReach, held, type Curve } from '../curve.ts';
import type { Pattern } from '../../../projects/design/pattern.ts';

export interface Edge extends Shape {
  /** Before this, nothing moves. */
  readonly leadIn: number;
  /** How far the output is towards high: 0 at low and 1 at high. */
  readonly level: Curve;
}

export interface Schedule {
  stimulus: Stimulus;
  /** When an edge first took over from one that was still moving. */
  overclockedAt?: number;
}

/** An edge this close to where the next one begins has as good as arrived. */
const ARRIVED = 0.03;

/**
 * An edge's lead-in is a pure delay, through which the edge before runs on. If that one is still under way at the end
 * of it, the new edge is entered where it has the same level.
 */
export function schedule({ start, edges }: Pattern, rising: Edge, falling: Edge): Schedule {
  // Indexed by the level that the edge leaves.
  const shapes = [rising, falling];
  if (edges.length === 0) return { stimulus: constantStimulus(...shapes[start].channels.map((levels) => levels[0])) };
  const cues = { start: [0], origin: [edges[0]], shape: [start as number] };
  let overclockedAt: number | undefined;

  for (let k = 1; k < edges.length; k++) {
    const from = (start + k) % 2;
    const [old, next] = [shapes[1 - from], shapes[from]];
    const [oldStart, oldOrigin] = [cues.start[k - 1], cues.origin[k - 1]];
    const takeover = Math.max(edges[k] + next.leadIn, oldStart);
    let origin = edges[k];
    if (oldOrigin + old.settled > takeover) {
      const level = held(old.level, takeover - oldOrigin);
      const direction = from === 0 ? 1 : -1;
      if (direction * (level - held(next.level, next.leadIn)) > ARRIVED) {
        origin = takeover - firstReach(next.level, level, direction, next.leadIn);
        overclockedAt ??= takeover;
      }
    }
    cues.start.push(Math.min(takeover, Math.max(edges[k], oldStart, oldOrigin + old.settled)));
    cues.origin.push(origin);
    cues.shape.push(from);
  }
  return { stimulus: { shapes, cues }, overclockedAt };
}
