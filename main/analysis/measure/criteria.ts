// What one receiver is judged against: its model's limits, under the design's, under the buffer's own.

import type { Design, PartOf } from '../../../projects/design/design.ts';
import { LIMIT_FIELDS, LIMIT_NAMES, type Limits, type Mask } from '../../../projects/design/judging.ts';
import { InputError, type FieldPath, type Finding } from '../../../projects/design/problem.ts';
import type { Params } from '../../../projects/design/quantity.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Corners, Limit, Source } from '../../../projects/design/verdict.ts';
import { readLimitRows, type LimitRows } from '../../formats/ibis/receiver-thresholds.ts';
import { modelLimits, type LimitSet } from '../../models/buffer/limits.ts';
import { parsed, type Library } from '../library.ts';
import { readField, within, type BufferSite } from '../parts/context.ts';

/** One logic level: an edge must `reach` it, and then `stay` beyond that. A short `pulse` may go further back. */
export interface Level {
  reach: Limit;
  stay: Limit;
  pulse?: Limit;
}

export interface Thresholds {
  high: Level;
  low: Level;
  middle: number;
  /** Movements smaller than this are taken for numerical ripple. */
  ripple: number;
}

export interface Criteria {
  limits: LimitSet;
  thresholds?: Thresholds;
  /** Why there are no thresholds. */
  lack?: string;
  location: 'pin' | 'die';
  timingLocation: 'pin' | 'die';
  /** Volts are from `level`, which is the middle of the thresholds unless given. */
  mask?: { corners: Corners; level?: number; source: Source };
}

const RIPPLE = { least: 0.005, shareOfBand: 0.02 };

export function limitRowsOf({ file }: PartOf<'buffer'>, library: Library): LimitRows {
  const source = library.get(file);
  return source ? parsed(source, readLimitRows) : [];
}

export function criteriaOf(site: BufferSite, design: Design, library: Library, findings: Finding[]): Criteria {
  const { id, source } = site;
  const { params = {} } = design;
  const index = design.parts.findIndex((part) => part.id === id);
  const part = design.parts[index] as PartOf<'buffer'>;
  const differential = site.pins.length > 1;
  const criteria: Criteria = {
    limits: fromModel(site, limitRowsOf(part, library), findings),
    location: source.component?.siLocation ?? 'pin',
    timingLocation: source.component?.timingLocation ?? 'pin',
  };
  const { limits } = criteria;
  let blame: FieldPath | undefined;

  const overlay = (given: Limits | undefined, owner: FieldPath, prefix: string): void => {
    if (!given) return;
    for (const name of LIMIT_NAMES) {
      if (given[name] === undefined) continue;
      const { unit, bound } = LIMIT_FIELDS[name];
      const value = within(owner, () => readField(params, ['limits', name], given[name], unit, bound));
      limits[name] = { value, source: { field: `${prefix}limits.${name}` } };
      if (name === 'vinh' || name === 'vinl') blame = [...owner, 'limits', name];
      // A DC level belongs with the AC level that it was given beside.
      if (name === 'vinh' || name === 'vinl' || name === 'vdiff') limits[`${name}Dc`] = undefined;
    }
    if (given.location) criteria.location = criteria.timingLocation = given.location;
    const { mask } = given;
    if (mask)
      criteria.mask = { ...within(owner, () => readMask(mask, params)), source: { field: `${prefix}limits.mask` } };
  };
  overlay(design.limits, [], '');
  overlay(part.limits, ['parts', index], `${id}.`);

  const negated = (limit?: Limit): Limit | undefined => limit && { ...limit, value: -limit.value };
  const [high, highDc, low, lowDc] = differential
    ? [limits.vdiff, limits.vdiffDc, negated(limits.vdiff), negated(limits.vdiffDc)]
    : [limits.vinh, limits.vinhDc, limits.vinl, limits.vinlDc];
  if (!high || !low) {
    const missing = differential ? 'Vdiff' : [!low && 'Vinl', !high && 'Vinh'].filter(Boolean).join(' or ');
    return { ...criteria, lack: `${source.model.name} gives no ${missing}. Set the thresholds among the limits.` };
  }
  if (high.value < low.value) {
    const message = `Vinh, ${formatQuantity(high.value, 'V')}, is below Vinl, ${formatQuantity(low.value, 'V')}.`;
    if (blame && !differential) throw new InputError(message, { part: id, path: blame });
    return { ...criteria, lack: `In ${source.model.name}, ${message} Set the thresholds among the limits.` };
  }
  const thresholds: Thresholds = {
    high: { reach: high, stay: highDc ?? high, pulse: limits.pulseTime && limits.pulseLow },
    low: { reach: low, stay: lowDc ?? low, pulse: limits.pulseTime && limits.pulseHigh },
    middle: (high.value + low.value) / 2,
    ripple: Math.max(RIPPLE.least, RIPPLE.shareOfBand * (high.value - low.value)),
  };
  return { ...criteria, thresholds };
}

function fromModel({ id, source, pins }: BufferSite, rows: LimitRows, findings: Finding[]): LimitSet {
  const found: Finding[] = [];
  try {
    const limits = modelLimits(source, rows, pins.length > 1, found);
    findings.push(...found.map((finding) => ({ ...finding, part: id })));
    return limits;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `[Receiver Thresholds] of ${source.model.name} cannot be read, so the model sets no limits: ${error.message}`;
    findings.push({
      severity: 'warning',
      code: 'incomplete-limit',
      ...error.place,
      file: source.file,
      part: id,
      message,
    });
    return {};
  }
}

function readMask({ shape, width, height, points, level }: Mask, params: Params): { corners: Corners; level?: number } {
  const path = ['limits', 'mask'];
  const centre = level === undefined ? undefined : readField(params, [...path, 'level'], level, 'V', 'any');
  if (shape === 'polygon') {
    if (!points) throw new InputError('A polygon mask needs "points".', { path });
    const corners: Corners = points.map(([time, volts], k) => [
      readField(params, [...path, 'points', k, 0], time, 's', 'any'),
      readField(params, [...path, 'points', k, 1], volts, 'V', 'any'),
    ]);
    return { corners, level: centre };
  }
  const x = readField(params, [...path, 'width'], width, 's', 'positive') / 2;
  const y = readField(params, [...path, 'height'], height, 'V', 'positive') / 2;
  const [times, volts] =
    shape === 'diamond'
      ? [
          [-x, 0, x, 0],
          [0, y, 0, -y],
        ]
      : [
          [-x, x, x, -x],
          [y, y, -y, -y],
        ];
  return { corners: times.map((time, k) => [time, volts[k]]), level: centre };
}
