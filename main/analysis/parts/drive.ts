// A part's `drive` as a pattern of edges.

import type { Drive } from '../../../projects/design/design.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { bitPattern, type Pattern } from '../../../projects/design/pattern.ts';
import { readField, within, type Context } from './context.ts';

export function readDrive({ bits, ui, delay, start, edges }: Drive, { params, stop }: Context): Pattern {
  const byBits = bits !== undefined || ui !== undefined || delay !== undefined;
  if (byBits === (start !== undefined || edges !== undefined)) {
    throw new InputError('"drive" takes either "bits" with "ui", or "start" with "edges".', { path: ['drive'] });
  }
  if (byBits) {
    if (bits === undefined) throw new InputError('"drive.bits" is missing.', { path: ['drive'] });
    const interval = readField(params, ['drive', 'ui'], ui, 's', 'positive');
    const lead = readField(params, ['drive', 'delay'], delay ?? 0, 's', 'not negative');
    return within(['drive', 'bits'], () => bitPattern(bits, interval, lead, stop));
  }
  if (start === undefined) throw new InputError('"drive.start" is missing: give 0 or 1.', { path: ['drive'] });
  const times = (edges ?? []).map((edge, k) => readField(params, ['drive', 'edges', k], edge, 's', 'not negative'));
  const early = times.findIndex((time, k) => time <= times[k - 1]);
  if (early > 0) {
    throw new InputError(`Edge ${early + 1} is not later than the one before.`, { path: ['drive', 'edges', early] });
  }
  return { start, edges: times.filter((time) => time < stop) };
}
