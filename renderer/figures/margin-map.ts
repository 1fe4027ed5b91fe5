// A sweep's margin map as shapes: blue passes and orange fails, deeper with the margin, and a line between the two.

import { interpolateRgb, max } from 'd3';
import { FAIL, formatCell, PASS, type Heading } from '../../projects/design/sweep/table.ts';
import type { MapCell, MarginMap } from '../../projects/design/sweep/trends.ts';
import type { Box } from './schematic/geometry.ts';

export interface MapFigure {
  cells: (MapCell & { x: number; y: number; width: number; height: number; fill: string })[];
  /** Paths: round the cells that pass, and a cross on each that fails. */
  boundary: string;
  crosses: string;
  across: { at: number; label: string }[];
  upward: { at: number; label: string }[];
  /** The margins at which the colours are deepest. */
  least: number;
  most: number;
}

export const MAP_COLOURS = {
  fail: ['#fde3cf', '#e8833f'],
  pass: ['#dcecf7', '#4f9fd4'],
  other: '#c9ced6',
  ink: '#1c222b',
};

export function mapFigure(
  map: MarginMap,
  x: Heading,
  y: Heading | undefined,
  { left, top, right, bottom }: Box,
): MapFigure {
  const [width, height] = [(right - left) / map.across.length, (bottom - top) / map.upward.length];
  const reach = (outcome: number): number =>
    max(map.cells, (cell) => (cell.outcome === outcome ? Math.abs(cell.margin) : undefined)) ?? 0;
  const [least, most] = [-reach(FAIL), reach(PASS)];
  const [failing, passing] = [MAP_COLOURS.fail, MAP_COLOURS.pass].map(([pale, deep]) => interpolateRgb(pale, deep));
  const cells = map.cells.map((cell) => ({
    ...cell,
    x: left + cell.column * width,
    y: bottom - (cell.row + 1) * height,
    width,
    height,
    fill:
      cell.outcome === PASS
        ? passing(cell.margin / most || 0)
        : cell.outcome === FAIL
          ? failing(cell.margin / least || 0)
          : MAP_COLOURS.other,
  }));

  const passes = cells.filter(({ outcome }) => outcome === PASS);
  const inside = new Set(passes.map(({ column, row }) => `${column} ${row}`));
  const round = (value: number): number => Number(value.toFixed(2));
  const boundary = passes.flatMap(({ column, row, x: at, y: from }) =>
    [0, 1].flatMap((far) => [
      inside.has(`${column + 2 * far - 1} ${row}`) ? '' : `M${round(at + far * width)} ${round(from)}v${round(height)}`,
      inside.has(`${column} ${row + 1 - 2 * far}`) ? '' : `M${round(at)} ${round(from + far * height)}h${round(width)}`,
    ]),
  );
  const size = round(Math.min(6, 0.4 * width, 0.4 * height));
  const crosses = cells
    .filter(({ outcome }) => outcome === FAIL)
    .map(
      (cell) =>
        `M${round(cell.x + (width - size) / 2)} ${round(cell.y + (height - size) / 2)}l${size} ${size}m0 ${-size}l${-size} ${size}`,
    );

  const ticks = (
    heading: Heading,
    levels: number[],
    pitch: number,
    room: (label: string) => number,
    at: (k: number) => number,
  ): MapFigure['across'] => {
    const labels = levels.map((level) => formatCell(heading, level));
    const stride = Math.ceil((max(labels, room) ?? 0) / pitch);
    return labels.flatMap((label, k) => (k % stride === 0 ? [{ at: at(k + 0.5), label }] : []));
  };
  return {
    cells,
    boundary: boundary.join(''),
    crosses: crosses.join(''),
    across: ticks(
      x,
      map.across,
      width,
      ({ length }) => 7 * length + 14,
      (k) => left + k * width,
    ),
    upward: y
      ? ticks(
          y,
          map.upward,
          height,
          () => 20,
          (k) => bottom - k * height,
        )
      : [],
    least,
    most,
  };
}
