// A part's `drive` as a pattern of edges.

import type { Drive } from '../../../projects/design/design.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { bitPattern, type Pattern } from '../../../projects/design/pattern.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { readField, within, type Context } from './context.ts';

export function readDrive(drive: Drive, part: string, context: Context): Pattern {
  const pattern = patternOf('drive', drive, context);
  const steady = drive.bits === undefined ? !drive.edges?.length : /^(0+|1+)$/.test(drive.bits.trim());
  if (pattern.edges.length === 0 && !steady) {
    const message = `It does not switch before the run ends at ${formatQuantity(context.stop, 's')}. Check the units of its times.`;
    context.report({ severity: 'warning', code: 'short-run', part, message });
  }
  return pattern;
}

export function readEnable(enable: Drive, context: Context): Pattern {
  return patternOf('enable', enable, context);
}

function patternOf(field: string, { bits, ui, delay, start, edges }: Drive, { params, stop }: Context): Pattern {
  const byBits = bits !== undefined || ui !== undefined || delay !== undefined;
  if (byBits === (start !== undefined || edges !== undefined)) {
    throw new InputError(`"${field}" takes either "bits" with "ui", or "start" with "edges".`, { path: [field] });
  }
  if (byBits) {
    if (bits === undefined) throw new InputError(`"${field}.bits" is missing.`, { path: [field] });
    const interval = readField(params, [field, 'ui'], ui, 's', 'positive');
    const lead = readField(params, [field, 'delay'], delay ?? 0, 's', 'not negative');
    return within([field, 'bits'], () => bitPattern(bits, interval, lead, stop));
  }
  if (start === undefined) throw new InputError(`"${field}.start" is missing: give 0 or 1.`, { path: [field] });
  const times = (edges ?? []).map((edge, k) => readField(params, [field, 'edges', k], edge, 's', 'not negative'));
  const early = times.findIndex((time, k) => time <= times[k - 1]);
  if (early > 0) {
    throw new InputError(`Edge ${early + 1} is not later than the one before.`, { path: [field, 'edges', early] });
  }
  return { start, edges: times.filter((time) => time < stop) };
}
