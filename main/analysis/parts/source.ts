// A voltage source as an element.

import type { PartOf } from '../../../projects/design/design.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { constantStimulus, type Stimulus } from '../../../solver-asm/host/circuit.ts';
import { logicStimulus, pwlStimulus } from '../../models/drive/source.ts';
import { readField, type Context } from './context.ts';
import { readDrive } from './drive.ts';

export function addSource(part: PartOf<'source'>, context: Context): void {
  const nodes = [context.net(part.nets[0]), context.net(part.nets[1])] as const;
  context.add({ kind: 'source', part: part.id, nodes, stimulus: stimulusOf(part, context) });
}

function stimulusOf(part: PartOf<'source'>, context: Context): Stimulus {
  const { dc, pwl, drive } = part;
  const { params } = context;
  if ([dc, pwl, drive].filter((field) => field !== undefined).length !== 1) {
    throw new InputError('A source takes one of "dc", "pwl" and "drive".');
  }
  if (drive) {
    const low = readField(params, ['low'], part.low ?? drive.low, 'V', 'any');
    const high = readField(params, ['high'], part.high ?? drive.high, 'V', 'any');
    const edge = readField(params, ['edge'], part.edge ?? drive.edge, 's', 'positive');
    return logicStimulus(readDrive(drive, part.id, context), low, high, edge);
  }
  const stray = (['low', 'high', 'edge'] as const).find((field) => part[field] !== undefined);
  if (stray) throw new InputError(`"${stray}" goes only with "drive".`, { path: [stray] });
  if (!pwl) return constantStimulus(readField(params, ['dc'], dc, 'V', 'any'));

  const times = pwl.map(([time], k) => readField(params, ['pwl', k, 0], time, 's', 'not negative'));
  const volts = pwl.map(([, level], k) => readField(params, ['pwl', k, 1], level, 'V', 'any'));
  const early = times.findIndex((time, k) => time <= times[k - 1]);
  if (early > 0) {
    const message = `Point ${early + 1} of "pwl" is not later than the one before. Give every edge some time.`;
    throw new InputError(message, { path: ['pwl', early] });
  }
  // Points beyond the first one past the end would only mislead the choice of step.
  const count = times.findIndex((time) => time >= context.stop) + 1 || times.length;
  return pwlStimulus(times.slice(0, count), volts.slice(0, count));
}
