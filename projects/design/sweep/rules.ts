// What a sweep comes to, in words: how many cases pass, and the region in which all do.

import {
  ERROR,
  FAIL,
  formatCell,
  formatSpan,
  freeVariables,
  levelsOf,
  PASS,
  resultNamed,
  UNJUDGED,
  type Column,
  type Table,
} from './table.ts';

export interface Tally {
  done: number;
  passed: number;
  failed: number;
  unjudged: number;
  errors: number;
  /** Of those that pass, how many raised a warning. */
  warned: number;
  /** Of a sampled sweep: the share of the cases run that pass, and its 95% Wilson interval. */
  yield?: { share: number; low: number; high: number };
}

export function tallyOf(table: Table): Tally {
  const counts = [0, 0, 0, 0];
  const [outcomes, warnings] = [resultNamed(table, 'pass').data, resultNamed(table, 'warnings').data];
  for (const outcome of outcomes) if (outcome >= 0) counts[outcome]++;
  const warned = outcomes.filter((outcome, row) => outcome === PASS && warnings[row] >= 0).length;
  const done = counts.reduce((sum, count) => sum + count);
  const tally = {
    done,
    passed: counts[PASS],
    failed: counts[FAIL],
    unjudged: counts[UNJUDGED],
    errors: counts[ERROR],
    warned,
  };
  if (table.sampling === 'grid' || tally.passed + tally.failed === 0) return tally;
  const [share, z2] = [tally.passed / done, 1.96 ** 2 / done];
  const [middle, reach] = [share + z2 / 2, Math.sqrt(z2 * share * (1 - share) + (z2 * z2) / 4)];
  return {
    ...tally,
    yield: { share, low: Math.max(0, (middle - reach) / (1 + z2)), high: Math.min(1, (middle + reach) / (1 + z2)) },
  };
}

export function describeTally(
  { done, passed, unjudged, errors, warned, yield: sampled }: Tally,
  count: number,
): string {
  const [some, percent] = [
    (value: number) => value.toLocaleString('en'),
    (share: number) => `${Number((100 * share).toFixed(2))}%`,
  ];
  return [
    `${some(passed)} of ${some(done)} cases pass.`,
    warned > 0 && `${some(warned)} of those have warnings.`,
    unjudged > 0 && `${some(unjudged)} could not be judged.`,
    errors > 0 && `${some(errors)} could not be run.`,
    done < count && `${some(count - done)} have yet to run.`,
    sampled &&
      `The yield is ${percent(sampled.share)}, and with 95% confidence from ${percent(sampled.low)} to ${percent(sampled.high)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface Rule {
  /** Such as `Rs 27–39 Ω with T1.length 1.2–5.8 in, all corners`. */
  text: string;
  ranges: { name: string; from: number; to: number }[];
  choices: { name: string; value: string }[];
  /** Every one of them passes. */
  cases: number;
  /** The least among them. */
  margin: number;
}

type Box = [from: number, to: number][];
const MOST_SEEDS = 64;
const MOST_RULES = 6;
const MOST_GROUPS = 200;

/**
 * Of a grid: boxes of the numeric variables in which every case passes at every corner swept, the largest first. Each
 * combination of the other choices has its own.
 */
export function rulesOf(table: Table): Rule[] {
  if (table.sampling !== 'grid') return [];
  const free = freeVariables(table);
  const corners = free.filter(({ name, labels }) => labels && /(^|\.)corner$/.test(name));
  const choices = free.filter((column) => column.labels && !corners.includes(column));
  const numeric = free.filter(({ labels }) => !labels);
  const ranks = numeric.map((column) => new Map(levelsOf(column).map((level, rank) => [level, rank])));
  const sizes = ranks.map(({ size }) => size);
  const strides = sizes.map((_, d) => sizes.slice(d + 1).reduce((product, size) => product * size, 1));
  const [outcomes, margins] = [resultNamed(table, 'pass').data, resultNamed(table, 'margin').data];

  const groups = new Map<number, number[]>();
  for (let row = 0; row < table.count; row++) {
    const key = choices.reduce((sum, { data, labels = [] }) => sum * labels.length + data[row], 0);
    (groups.get(key) ?? (groups.set(key, []).get(key) as number[])).push(row);
  }
  const rules = [...groups.values()]
    .filter((rows) => rows.some((row) => outcomes[row] === PASS))
    .slice(0, MOST_GROUPS)
    .flatMap((rows) => {
      const open = new Uint8Array(sizes.reduce((product, size) => product * size, 1)).fill(1);
      const place = (row: number, d: number): number => ranks[d].get(numeric[d].data[row]) ?? 0;
      for (const row of rows)
        if (outcomes[row] !== PASS) open[strides.reduce((cell, stride, d) => cell + stride * place(row, d), 0)] = 0;
      return boxesOf(open, sizes, strides, groups.size > 1 ? 1 : 3).map((box) => {
        const inside = rows.filter((row) => box.every(([from, to], d) => place(row, d) >= from && place(row, d) <= to));
        return ruleFor(table, inside, corners, margins);
      });
    });
  return rules.sort((a, b) => b.cases - a.cases || b.margin - a.margin).slice(0, MOST_RULES);
}

function ruleFor({ columns }: Table, rows: readonly number[], corners: readonly Column[], margins: Float64Array): Rule {
  const span = (data: Float64Array): [number, number] =>
    rows.reduce(([low, high], row) => [Math.min(low, data[row]), Math.max(high, data[row])], [Infinity, -Infinity]);
  const rule: Rule = { text: '', ranges: [], choices: [], cases: rows.length, margin: span(margins)[0] };
  const words: string[] = [];
  for (const column of columns.filter((each) => each.role !== 'result' && !corners.includes(each))) {
    const { name, labels, data, role } = column;
    const [from, to] = span(data);
    if (!labels) rule.ranges.push({ name, from, to });
    else if (from === to) rule.choices.push({ name, value: labels[from] });
    const values = !labels ? formatSpan(column, from, to) : from === to ? formatCell(column, from) : '';
    words.push(`${name} ${values}${role === 'linked' ? ' in step' : ''}`.replace('  ', ' '));
  }
  const tried = [...new Set(corners.flatMap(({ labels = [] }) => labels))];
  const where =
    corners.length === 0
      ? []
      : [corners.every(({ labels }) => new Set(labels).size === 3) ? 'all corners' : `at ${tried.join(' and ')}`];
  const [first, ...rest] = words;
  return {
    ...rule,
    text: [rest.length > 0 ? `${first} with ${rest.join(' and ')}` : first, ...where].filter(Boolean).join(', '),
  };
}

/** Grows boxes of open cells from many seeds. A further one is given only if half of it is new. */
function boxesOf(open: Uint8Array, sizes: readonly number[], strides: readonly number[], most: number): Box[] {
  const isOpen = (box: Box, d = 0, cell = 0): boolean => {
    if (d === box.length) return open[cell] === 1;
    for (let k = box[d][0]; k <= box[d][1]; k++) if (!isOpen(box, d + 1, cell + k * strides[d])) return false;
    return true;
  };
  const grow = (seed: number): Box => {
    const box: Box = strides.map((stride, d) => Math.floor(seed / stride) % sizes[d]).map((k) => [k, k]);
    // The side that is shortest for its axis goes next, which keeps a box from becoming a sliver.
    const sides = box.flatMap((_, d) => [0, 1].map((end) => ({ d, end, grown: 0 })));
    while (sides.length > 0) {
      const side = sides.reduce((best, each) =>
        each.grown / sizes[each.d] < best.grown / sizes[best.d] ? each : best,
      );
      const next = box[side.d][side.end] + 2 * side.end - 1;
      if (next >= 0 && next < sizes[side.d] && isOpen(box.with(side.d, [next, next])))
        [box[side.d][side.end], side.grown] = [next, side.grown + 1];
      else sides.splice(sides.indexOf(side), 1);
    }
    return box;
  };
  const volume = (box: Box): number => box.reduce((product, [from, to]) => product * Math.max(0, to - from + 1), 1);
  const shared = (a: Box, b: Box): number =>
    volume(a.map(([from, to], d) => [Math.max(from, b[d][0]), Math.min(to, b[d][1])]));

  const cells = Array.from(open.keys()).filter((cell) => open[cell] === 1);
  // By the golden ratio, so that the seeds do not line up with the grid.
  const seeds =
    cells.length <= MOST_SEEDS
      ? cells
      : Array.from({ length: MOST_SEEDS }, (_, k) => cells[Math.floor(((k * 0.618034) % 1) * cells.length)]);
  const chosen: Box[] = [];
  for (const box of seeds.map(grow).sort((a, b) => volume(b) - volume(a))) {
    const worthwhile =
      volume(box) >= volume(chosen[0] ?? box) / 4 &&
      chosen.reduce((sum, other) => sum + shared(box, other), 0) <= volume(box) / 2;
    if (chosen.length < most && worthwhile) chosen.push(box);
  }
  return chosen;
}
