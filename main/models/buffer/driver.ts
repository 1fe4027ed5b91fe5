// A model's two edges at one corner.

import type { Corner } from '../../../projects/design/design.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import type { Model } from '../../formats/ibis/ibis.ts';
import type { Edge } from '../drive/schedule.ts';
import { fixturesOf, hasCorner, type Direction } from './fixtures.ts';
import { checkDriverTables } from './sanity.ts';
import { stageAt, type Stage } from './stage.ts';
import { switchingEdge } from './switching.ts';

export interface Driver {
  rising: Edge;
  falling: Edge;
  findings: Finding[];
}

/** Fast buffers reach 1.8. Far beyond that, the tables and C_comp do not describe the same buffer. */
const PLAUSIBLE_WEIGHT = 4;

export function driverAt(model: Model, stage: Stage, corner: Corner): Driver {
  const { name, line, tables } = model;
  const { output } = model.type;
  if (!output) throw new InputError(`Model ${name} is of type ${model.type.name}, and cannot drive.`, { line });
  if (output !== 'source' && !tables.pulldown) throw new InputError(`Model ${name} has no [Pulldown].`, { line });
  if (output !== 'sink' && !tables.pullup) throw new InputError(`Model ${name} has no [Pullup].`, { line });

  const findings = checkDriverTables(model, stage);
  const edgeOf = (direction: Direction): Edge => {
    if (hasCorner(model, direction, corner)) {
      return switchingEdge(stage, output, direction, fixturesOf(model, direction, stage, corner, findings));
    }
    // Typical waveforms belong with the typical I-V tables; the weights then carry over to this corner's.
    const message = `The ${direction} waveforms of ${name} have no ${corner} column, so that edge has typ timing.`;
    findings.push({ severity: 'warning', code: 'corner-missing', line: model[direction][0].line, message });
    const typical = stageAt(model, 'typ');
    return switchingEdge(typical, output, direction, fixturesOf(model, direction, typical, 'typ', findings));
  };
  const [rising, falling] = [edgeOf('rising'), edgeOf('falling')];

  const largest = [...rising.channels.slice(0, 2), ...falling.channels.slice(0, 2)].reduce(
    (most, weights) => weights.reduce((a, b) => Math.max(a, Math.abs(b)), most),
    0,
  );
  if (!Number.isFinite(largest)) throw new InputError(`The tables of ${name} give no usable edge.`, { line });
  if (largest > PLAUSIBLE_WEIGHT) {
    const message =
      `To make its own edges, ${name} needs ${largest.toFixed(0)} times the current in its I-V tables. ` +
      'Its C_comp or its edges are in doubt, and so are results in other loads.';
    findings.push({ severity: 'warning', code: 'implausible-edge', line, message });
  }
  return { rising, falling, findings };
}
