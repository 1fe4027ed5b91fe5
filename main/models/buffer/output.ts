// A driver's pullups and pulldowns with their weights in time: its own, or those of its [Driver Schedule].

import type { Corner } from '../../../projects/design/design.ts';
import { combined, type Pattern } from '../../../projects/design/pattern.ts';
import type { Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Stimulus } from '../../../solver-asm/host/circuit.ts';
import type { IbisFile, Model } from '../../formats/ibis/ibis.ts';
import { driverSchedule, type ScheduleRow } from '../../formats/ibis/kept.ts';
import { schedule, type Edge, type Schedule } from '../drive/schedule.ts';
import { branchOf, type Branch } from './branch.ts';
import type { Driver } from './driver.ts';
import { driverOf, stageOf } from './prepared.ts';
import { released } from './switching.ts';

export interface Drive {
  pattern: Pattern;
  enable?: Pattern;
}

export interface Output {
  branches: Branch[];
  /** Its channels are Ku, Kd and the current that goes from rail to rail. Absent for a schedule or a tri-stated driver. */
  stimulus?: Stimulus;
  findings: Finding[];
}

export function outputOf(ibis: IbisFile, model: Model, corner: Corner, drive: Drive): Output {
  const rows = driverSchedule(ibis, model);
  if (!rows) return stageOutput(model, corner, drive);
  const stages = rows.map((row) =>
    stageOutput(row.model, corner, { ...drive, pattern: scheduled(row, drive.pattern) }),
  );
  return { branches: stages.flatMap(({ branches }) => branches), findings: stages.flatMap(({ findings }) => findings) };
}

/** A scheduled model's own level. It starts as a whole earlier cycle would have left it. */
function scheduled({ riseOn, riseOff, fallOn, fallOff }: ScheduleRow, { start, edges }: Pattern): Pattern {
  const after = (high: number | undefined, low: number | undefined): { delay: number; level: 0 | 1 }[] =>
    (
      [
        [high, 1],
        [low, 0],
      ] as const
    )
      .flatMap(([delay, level]) => (delay === undefined ? [] : [{ delay, level }]))
      .sort((a, b) => a.delay - b.delay);
  // By the level that the top-level edge goes to.
  const events = [after(fallOff, fallOn), after(riseOn, riseOff)];
  const first = [...events[1 - start], ...events[start]].at(-1)?.level ?? 0;
  const timed = edges.flatMap((time, k) =>
    events[(start + k + 1) % 2].map(({ delay, level }) => ({ time: time + delay, level })),
  );
  const flips: number[] = [];
  for (const { time, level } of timed.sort((a, b) => a.time - b.time))
    if (level !== (first + flips.length) % 2) flips.push(time);
  return { start: first, edges: flips };
}

function stageOutput(model: Model, corner: Corner, { pattern, enable }: Drive): Output {
  const [stage, driver] = [stageOf(model, corner), driverOf(model, corner)];
  const whole = enable ? undefined : schedule(pattern, driver.rising, driver.falling);
  const plans = ([0, 1] as const).map((device) => whole ?? deviceSchedule(driver, device, pattern, enable ?? pattern));
  const [up, down] = plans.map(({ stimulus }, device) => ({ stimulus, channel: whole ? device : 0 }));
  const findings = [...driver.findings];
  const overclockedAt = plans[0].overclockedAt ?? plans[1].overclockedAt;
  if (overclockedAt !== undefined) {
    const message =
      `${model.name} is over-clocked from ${formatQuantity(overclockedAt, 's')}: an edge starts before the last has ` +
      'finished. IBIS does not define this; the new edge is joined at equal pullup strength.';
    findings.push({ severity: 'warning', code: 'over-clocked', line: model.line, message });
  }
  if (enable?.edges.length) {
    const message = `IBIS has no data for enabling ${model.name}. Each device turns on and off as it does in a data edge.`;
    findings.push({ severity: 'note', code: 'enable-timing', line: model.line, message });
  }
  return {
    branches: [...branchOf(stage, 'pullup', up), ...branchOf(stage, 'pulldown', down)],
    stimulus: whole?.stimulus,
    findings,
  };
}

/** With an enable, the pullup (0) and the pulldown (1) each follow their own pattern, and are exactly off when off. */
function deviceSchedule({ rising, falling }: Driver, device: 0 | 1, data: Pattern, enable: Pattern): Schedule {
  const own = combined(data, enable, (level, on) => (device === 0 ? level && on : level || !on));
  const edges = [rising, falling].map((edge, direction): Edge => {
    const weight = released(edge.channels[device], direction === device);
    return {
      ...edge,
      channels: [weight],
      level: { x: edge.time, y: device === 0 ? weight : weight.map((k) => 1 - k) },
    };
  });
  const { stimulus, overclockedAt } = schedule(own, edges[0], edges[1]);
  if (own.edges.length === 0) return { stimulus };
  // A weight dips below zero only to balance the other device, which stays off while the enable changes.
  const alone = edges.map((edge) => ({ ...edge, channels: [edge.channels[0].map((k) => Math.max(0, k))] }));
  const switched = new Set(enable.edges);
  const shape = stimulus.cues.shape.map((index, k) => (switched.has(own.edges[k]) ? index + 2 : index));
  return { stimulus: { shapes: [...edges, ...alone], cues: { ...stimulus.cues, shape } }, overclockedAt };
}
