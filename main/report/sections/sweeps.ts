// The sections that rest on sweeps: margin maps, layout rules, and sensitivity and yield.

import { describeTally, rulesOf, tallyOf } from '../../../projects/design/sweep/rules.ts';
import { SAMPLINGS } from '../../../projects/design/sweep/spec.ts';
import {
  formatCell,
  formatSpan,
  levelsOf,
  freeVariables,
  resultNamed,
  type Column,
  type Table,
} from '../../../projects/design/sweep/table.ts';
import { marginMap, sensitivities } from '../../../projects/design/sweep/trends.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { shortened } from '../../../renderer/figures/print/svg.ts';
import { mapPicture, marginHistogram } from '../../../renderer/figures/print/sweep.ts';
import { counted, figure, listed, paragraph, subheading, table, type Block } from '../document.ts';
import type { Evidence, SweepEvidence } from '../evidence.ts';

/** Variables that are mapped against each other, and kinds of trouble that are listed. */
const [MOST_MAPPED, MOST_TROUBLES] = [3, 10];

const isCorner = ({ name, labels }: Column): boolean => labels !== undefined && /(^|\.)corner$/.test(name);

function titleOf({ table: { sampling }, created }: SweepEvidence): string {
  return `${SAMPLINGS[sampling]} sweep of ${created.slice(0, 10)}`;
}

export function sweepCaveats(sweep: SweepEvidence): string[] {
  const [{ done }, { count }] = [tallyOf(sweep.table), sweep.table];
  const run = `${done.toLocaleString('en')} of its ${counted(count, 'case')}`;
  return [
    ...(sweep.changes.length > 0
      ? [`is out of date: ${listed(sweep.changes)} changed after it was run. Run it again.`]
      : []),
    ...(done < count ? [`is incomplete: only ${run} have run.`] : []),
  ].map((caveat) => `The ${titleOf(sweep).replace('Full', 'full')} ${caveat}`);
}

/** Any section may be read alone, so each repeats what is wrong with its sweep. */
function eachSweep({ sweeps }: Evidence, write: (sweep: SweepEvidence) => Block[]): Block[] {
  return sweeps.flatMap((sweep) => {
    const blocks = write(sweep);
    const caveats = sweepCaveats(sweep).map((caveat) => paragraph(caveat, 'caveat'));
    return blocks.length > 0 ? [subheading(titleOf(sweep)), ...caveats, ...blocks] : [];
  });
}

function scopeOf({ table: cases, design }: SweepEvidence): string {
  const corner = freeVariables(cases).some(isCorner)
    ? ''
    : ` It was run at the ${design.run.corner ?? 'typ'} corner only.`;
  return describeTally(tallyOf(cases), cases.count) + corner;
}

/** For the first page: the largest passing region, or the yield. */
export function sweepConclusion(sweep: SweepEvidence): string {
  const rule = rulesOf(sweep.table).at(0);
  return `${titleOf(sweep)}: ${scopeOf(sweep)}${rule ? ` It passes throughout for ${rule.text}.` : ''}`;
}

function valuesOf(column: Column): string {
  const levels = levelsOf(column);
  if (column.labels || levels.length <= 6) return shortened(levels.map((level) => formatCell(column, level)).join(', '), 400);
  return `${formatSpan(column, levels[0], levels[levels.length - 1])}, ${counted(levels.length, 'value')}`;
}

function troubles(cases: Table): Block[] {
  const rows = (['reason', 'warnings'] as const).flatMap((name) => {
    const { data, labels = [] } = resultNamed(cases, name);
    const counts = labels.map(() => 0);
    for (const place of data) if (place >= 0) counts[place]++;
    return labels.map((label, k) => ({
      what: `${name === 'reason' ? 'No verdict' : 'Warned of'}: ${label}`,
      count: counts[k],
    }));
  });
  const common = rows.sort((a, b) => b.count - a.count).slice(0, MOST_TROUBLES);
  const heading = rows.length > common.length ? `The commonest of ${rows.length} remarks` : 'Remark';
  return table(
    'Sweep remarks',
    [heading, 'Cases'],
    common.map(({ what, count }) => [what, count.toLocaleString('en')]),
  );
}

function mapsOf(cases: Table): Block[] {
  const free = freeVariables(cases);
  const order = sensitivities(cases, resultNamed(cases, 'margin')).map(({ name }) => name);
  const others = free.filter((column) => !isCorner(column));
  const strongest = others.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name)).slice(0, MOST_MAPPED);
  const axes =
    others.length > 1 ? others.filter((column) => strongest.includes(column)) : [...others, ...free.filter(isCorner)];
  const pairs: [Column, Column?][] = axes.flatMap((x, k) => axes.slice(k + 1).map((y): [Column, Column] => [x, y]));
  return (pairs.length > 0 ? pairs : [[axes[0]] as [Column]]).map(([x, y]) => {
    const over = listed(y ? [x.name, y.name] : [x.name]);
    const rest = free.filter((column) => column !== x && column !== y).map(({ name }) => name);
    const caption = `The margin against ${over}. Each cell is its worst case${rest.length > 0 ? `, over ${listed(rest)}` : ''}. A line encloses those that pass.`;
    return figure(`Map ${over}`, caption, mapPicture(marginMap(cases, x, y), x, y));
  });
}

export function maps(evidence: Evidence): Block[] {
  const blocks = eachSweep(evidence, (sweep) => {
    const { table: cases, spec, seed } = sweep;
    const varied = spec.vary.map(({ values, linked }, k) => [
      cases.columns[k].name,
      valuesOf(cases.columns[k]) + (linked ? ', in step with the one above' : ''),
      cases.sampling === 'grid' ? '' : shortened(values.replace('+-', '±'), 120),
    ]);
    return [
      paragraph(scopeOf(sweep) + (cases.sampling === 'grid' ? '' : ` The seed is ${seed}.`)),
      ...table('Sweep variables', ['Variable', 'Values', 'Drawn from'], varied),
      ...mapsOf(cases),
      ...troubles(cases),
    ];
  });
  const { olderSweeps } = evidence;
  return olderSweeps > 0
    ? [...blocks, paragraph(`Not shown: ${counted(olderSweeps, 'older sweep')} of this design.`)]
    : blocks;
}

export function rules(evidence: Evidence): Block[] {
  return eachSweep(evidence, (sweep) => {
    if (sweep.table.sampling !== 'grid') return [];
    const rows = rulesOf(sweep.table).map(({ text, cases, margin }) => [
      text,
      cases.toLocaleString('en'),
      formatQuantity(margin, 'V'),
    ]);
    const meaning =
      rows.length > 0
        ? 'Every case within a rule passes. Values between those swept were not simulated.'
        : 'There is no region in which all pass.';
    return [
      paragraph(`${scopeOf(sweep)} ${meaning}`),
      ...table('Layout rules', ['Passes for', 'Cases', 'Least margin'], rows),
    ];
  });
}

export function sensitivity(evidence: Evidence): Block[] {
  return eachSweep(evidence, (sweep) => {
    const { table: cases } = sweep;
    const margin = resultNamed(cases, 'margin');
    const rows = sensitivities(cases, margin).map(({ name, share, swing, highestAt }) => [
      name,
      `${(100 * share).toFixed(1)}%`,
      formatQuantity(swing, 'V'),
      formatCell(freeVariables(cases).find((column) => column.name === name) ?? margin, highestAt),
    ]);
    if (rows.length === 0) return [];
    const spread = (): Block =>
      figure(
        'Margins',
        'The margins of the cases. Any left of the dashed line fail.',
        marginHistogram([...margin.data].filter(Number.isFinite)),
      );
    return [
      paragraph(
        `${scopeOf(sweep)} A case’s margin is its worst check, with flight, setup and hold counted at 1 V a nanosecond.`,
      ),
      ...table(
        'Sensitivity',
        ['Variable', 'Share of the margin’s variance', 'Moves the mean margin by', 'Best at'],
        rows,
      ),
      ...(cases.sampling === 'grid' ? [] : [spread()]),
    ];
  });
}
