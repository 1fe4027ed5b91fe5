// An IBIS model as circuit elements on its die node.

import type { Corner } from '../../../projects/design/design.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Element, Table } from '../../../solver-asm/host/circuit.ts';
import type { Model } from '../../formats/ibis/ibis.ts';
import type { Pattern } from '../../../projects/design/pattern.ts';
import { schedule } from '../drive/schedule.ts';
import { driverAt, type Driver } from './driver.ts';
import { stageAt, type Span, type Stage } from './stage.ts';
import { unsimulatedInModel } from './unsimulated.ts';

export interface Buffer {
  elements: Element[];
  /** The die voltages that its tables describe. */
  covered: Span;
  findings: Finding[];
}

interface Prepared {
  stage: Stage;
  driver?: Driver;
}

const prepared = new WeakMap<Model, Partial<Record<Corner, Prepared>>>();

function prepare(model: Model, corner: Corner): Prepared {
  const corners = prepared.get(model) ?? {};
  prepared.set(model, corners);
  return (corners[corner] ??= { stage: stageAt(model, corner) });
}

/** With no pattern, the buffer does not drive. Errors and findings carry lines of the model's file. */
export function buildBuffer(part: string, die: number, model: Model, corner: Corner, pattern?: Pattern): Buffer {
  const { name, line, type } = model;
  if (type.series) {
    throw new InputError(`${name} is a ${type.name} model, which lies between two pins and is not simulated.`, {
      line,
    });
  }
  const ready = prepare(model, corner);
  const { stage } = ready;
  const { rails, covered } = stage;
  const findings = [...stage.findings, ...unsimulatedInModel(model, pattern !== undefined)];
  const nodes = [die, 0] as const;
  const cComp: Element = { kind: 'capacitor', part, nodes, capacitance: stage.cComp };
  const seed = (rails.gndClamp + rails.powerClamp) / 2;
  const clamps: Table = { kind: 'table', part, nodes, voltage: stage.voltage, fixed: stage.clamps, weighted: [], seed };

  if (!pattern) {
    if (type.output && !type.releases) {
      const message = `${name} is an ${type.name}, which always drives, but has no "drive". It loads the net as if off.`;
      findings.push({ severity: 'warning', code: 'undriven-output', line, message });
    }
    const conducts = stage.clamps.some((current) => current !== 0);
    return { elements: conducts ? [cComp, clamps] : [cComp], covered: covered.clamps, findings };
  }

  const { rising, falling, findings: assumptions } = (ready.driver ??= driverAt(model, stage, corner));
  const { stimulus, overclockedAt } = schedule(pattern, rising, falling);
  findings.push(...assumptions);
  if (overclockedAt !== undefined) {
    const message =
      `${name} is over-clocked from ${formatQuantity(overclockedAt, 's')}: an edge starts before the last has ` +
      'finished. IBIS does not define this; the new edge is joined at equal pullup strength.';
    findings.push({ severity: 'warning', code: 'over-clocked', line, message });
  }
  const table: Table = {
    ...clamps,
    weighted: [stage.pullup, stage.pulldown],
    stimulus,
    seed: type.ecl ? rails.pullup - 1.3 : pattern.start ? rails.pullup : rails.pulldown,
  };
  const [low, high] = covered.clamps;
  // ECL tables end at the rail, where both devices are off.
  const span: Span = type.ecl ? [low, high] : [Math.max(low, covered.driver[0]), Math.min(high, covered.driver[1])];
  return { elements: [cComp, table], covered: span, findings };
}
