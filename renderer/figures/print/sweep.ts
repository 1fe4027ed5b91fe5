// A sweep's margin map, and the spread of its margins, as pictures.

import { bin, max, range } from 'd3';
import { FAIL, PASS, type Heading } from '../../../projects/design/sweep/table.ts';
import type { MarginMap } from '../../../projects/design/sweep/trends.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { axis } from '../axis.ts';
import { MAP_COLOURS, mapFigure } from '../margin-map.ts';
import {
  CHARACTER,
  element,
  INK,
  PAGE_WIDTH,
  picture,
  rectangle,
  shortened,
  stroke,
  text,
  type Picture,
} from './svg.ts';

const BOLD = { fill: INK.text, 'font-weight': 'bold' };

export function mapPicture(map: MarginMap, x: Heading, y: Heading | undefined): Picture {
  const longest = max(y?.labels ?? [], ({ length }) => Math.min(length, 28)) ?? 9;
  const bottom = 22 + Math.min(260, 36 * map.upward.length);
  const box = { left: y ? 14 + CHARACTER * Math.max(9, longest) : 24, top: 22, right: PAGE_WIDTH - 130, bottom };
  const { cells, boundary, crosses, across, upward, least, most } = mapFigure(map, x, y, box);
  const has = (outcome: number): boolean => cells.some((cell) => cell.outcome === outcome);
  const keys = [
    has(PASS) && [MAP_COLOURS.pass[1], `Pass, +${formatQuantity(most, 'V')}`],
    has(PASS) && [MAP_COLOURS.pass[0], 'Pass, barely'],
    has(FAIL) && [MAP_COLOURS.fail[0], '× Fail, barely'],
    has(FAIL) && [MAP_COLOURS.fail[1], `× Fail, ${formatQuantity(least, 'V')}`],
    cells.some(({ outcome }) => outcome > PASS) && [MAP_COLOURS.other, 'No verdict'],
    cells.length < map.across.length * map.upward.length && ['#ffffff', 'No case run'],
  ].filter((key) => key !== false);
  return picture(
    PAGE_WIDTH,
    Math.max(bottom + 38, 24 + 17 * keys.length),
    cells.map(({ x: left, y: top, width, height, fill }) =>
      element('rect', { x: left, y: top, width, height, fill, stroke: fill, 'stroke-width': 0.4 }),
    ),
    rectangle(box, { fill: 'none', stroke: INK.border }),
    stroke(crosses, MAP_COLOURS.ink, { 'stroke-width': 0.6 }),
    stroke(boundary, MAP_COLOURS.ink, { 'stroke-width': 1.6, 'stroke-linecap': 'square' }),
    across.map(({ at, label }) => text(shortened(label, 40), at, bottom + 15, 'middle')),
    upward.map(({ at, label }) => text(shortened(label, 28), box.left - 6, at + 4, 'end')),
    text(shortened(x.name, 80), (box.left + box.right) / 2, bottom + 32, 'middle', BOLD),
    y ? text(shortened(y.name, 80), 8, 13, 'start', BOLD) : '',
    keys.flatMap(([fill, label], k) => [
      element('rect', { x: box.right + 14, y: 22 + 17 * k, width: 12, height: 12, fill, stroke: INK.border }),
      text(label, box.right + 31, 32 + 17 * k),
    ]),
  );
}

/** No bar holds both passes and failures. */
export function marginHistogram(margins: readonly number[]): Picture {
  const box = { left: 52, top: 22, right: PAGE_WIDTH - 8, bottom: 170 };
  const low = margins.reduce((least, margin) => Math.min(least, margin), 0);
  const high = margins.reduce((most, margin) => Math.max(most, margin), 0);
  const width = (high - low) / 50 || 1e-3;
  const edges = range(Math.floor(low / width) - 1, Math.floor(high / width) + 3).map((k) => k * width);
  const domain: [number, number] = [edges[0], edges[edges.length - 1]];
  const bars = bin().domain(domain).thresholds(edges.slice(1, -1))(margins);
  const x = axis(domain, [box.left, box.right], 'V', 70);
  const { scale: y } = axis([0, 1.05 * (max(bars, ({ length }) => length) ?? 1)], [box.bottom, box.top], '', 32);
  return picture(
    PAGE_WIDTH,
    box.bottom + 36,
    y
      .ticks(4)
      .filter(Number.isInteger)
      .flatMap((count) => [
        stroke(`M${box.left} ${y(count)}H${box.right}`, INK.grid),
        text(String(count), box.left - 6, y(count) + 4, 'end'),
      ]),
    bars.map(({ x0 = 0, x1 = 0, length }) =>
      rectangle(
        { left: x.scale(x0) + 0.5, right: x.scale(x1) - 0.5, top: y(length), bottom: box.bottom },
        { fill: MAP_COLOURS[x0 < 0 ? 'fail' : 'pass'][1] },
      ),
    ),
    rectangle(box, { fill: 'none', stroke: INK.border }),
    stroke(`M${x.scale(0)} ${box.top}V${box.bottom}`, INK.text, { 'stroke-dasharray': '4 3' }),
    x.ticks.map(({ at, label }) => text(label, at, box.bottom + 14, 'middle')),
    text('Cases', box.left - 6, 13, 'end', BOLD),
    text(`Margin, ${x.unit}`, (box.left + box.right) / 2, box.bottom + 31, 'middle', BOLD),
  );
}
