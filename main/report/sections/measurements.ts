// The section of measurements: each receiver's figures, its checks with the source of each limit, and its timing.

import { least } from 'd3';
import { formatQuantity } from '../../../projects/design/units.ts';
import {
  CHECKS,
  describeSource,
  formatLimit,
  formatMargin,
  formatMeasured,
  formatSpread,
} from '../../../projects/design/verdict.ts';
import { NONE, outcome, paragraph, subheading, table, type Block } from '../document.ts';
import { receptionsOf, type Evidence, type Reception } from '../evidence.ts';

const seconds = (time: number): string => formatQuantity(time, 's');
const volts = (value: number): string => formatMeasured('overshoot', value);

function figures({ title, corners }: Reception): Block[] {
  const rows = corners.map(({ run, min, max, flightRise, flightFall, settling, noise }) => [
    run.corner,
    volts(min),
    volts(max),
    formatSpread(flightRise, seconds),
    formatSpread(flightFall, seconds),
    settling === undefined ? NONE : seconds(settling),
    noise === undefined ? NONE : volts(noise),
  ]);
  return table(
    `Figures ${title}`,
    ['Corner', 'Min', 'Max', 'Flight, rising', 'Flight, falling', 'Settling', 'Noise'],
    rows,
  );
}

function checks({ title, corners, worst }: Reception): Block[] {
  const all = [worst, ...corners].flatMap(({ checks: each, run }) =>
    each.map((check) => ({ ...check, corner: run.corner })),
  );
  const rows = [...new Set(all.map(({ kind }) => kind))]
    .flatMap(
      (kind) =>
        least(
          all.filter((check) => check.kind === kind),
          ({ margin }) => margin,
        ) ?? [],
    )
    .sort((a, b) => Number(b.margin < 0) - Number(a.margin < 0))
    .map((check) => [
      CHECKS[check.kind].title,
      outcome(check.margin >= 0, formatMargin(check)),
      formatMeasured(check.kind, check.value),
      formatLimit(check),
      check.corner,
      formatQuantity(check.time, 's', 4),
      describeSource(check.source),
    ]);
  return table(`Checks ${title}`, ['Check', 'Margin', 'Measured', 'Limit', 'Corner', 'At', 'Limit from'], rows);
}

function budget({ title, corners }: Reception, kind: 'setup' | 'hold'): Block[] {
  const budgets = corners.flatMap(({ timing, run }) =>
    timing?.[kind] ? { ...timing[kind], clock: timing.clock, run } : [],
  );
  const worst = least(budgets, ({ margin }) => margin);
  if (!worst) return [];
  return table(
    `${CHECKS[kind].title} ${title}`,
    [`${CHECKS[kind].title} against ${worst.clock}, ${worst.run.corner} corner`, 'Adds', 'From'],
    [
      ...worst.terms.map(({ name, value, source }) => [name, formatMeasured(kind, value), describeSource(source)]),
      ['Margin', outcome(worst.margin >= 0, formatMeasured(kind, worst.margin)), ''],
    ],
  );
}

export function measurements(evidence: Evidence): Block[] {
  return receptionsOf(evidence).flatMap((reception) => {
    const { model, location, timingLocation, drivers } = reception.worst;
    const timed = timingLocation === location ? '' : `, and timed at the ${timingLocation}`;
    const driven = drivers.length > 0 ? ` Driven by ${drivers.join(', ')}.` : '';
    return [
      subheading(reception.title),
      paragraph(`${model}, measured at the ${location}${timed}.${driven} Each check is given at its worst corner.`),
      ...reception.corners.flatMap(({ reason, run }) =>
        reason ? paragraph(`At the ${run.corner} corner: ${reason}`, 'caveat') : [],
      ),
      ...checks(reception),
      ...figures(reception),
      ...budget(reception, 'setup'),
      ...budget(reception, 'hold'),
    ];
  });
}
