// An eye's density as bands of equal shade, and its mask, as paths for any plot.

import type { Corners, Density, Eye } from '../../projects/design/verdict.ts';
import type { Interval } from './axis.ts';

type Scale = (value: number) => number;

export interface Band {
  /** From just above 0, for the rarest traces, to 1. */
  weight: number;
  path: string;
}

const BANDS = 7;

/** One bit time on either side of the centre, and all of the traces and the mask. */
export function eyeRanges({ ui, mask = [] }: Eye, { volts }: Density): { x: Interval; y: Interval } {
  const all = [...volts, ...mask.map(([, level]) => level)];
  const [low, high] = [Math.min(...all), Math.max(...all)];
  return { x: [-ui, ui], y: [low - 0.06 * (high - low), high + 0.06 * (high - low)] };
}

/** Each band holds the cells of its shade and all denser, so they are painted in order. Paths are in cells. */
export function densityBands({ columns, rows, cells }: Density): Band[] {
  const shades = Uint8Array.from(atob(cells), (byte) => byte.charCodeAt(0));
  return Array.from({ length: BANDS }, (_, band): Band => {
    const least = 1 + (255 * band) / BANDS;
    let path = '';
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        const from = row;
        while (row < rows && shades[column * rows + row] >= least) row++;
        if (row > from) path += `M${column} ${from}h1V${row}h-1z`;
      }
    }
    return { weight: (band + 1) / BANDS, path };
  }).filter(({ path }) => path !== '');
}

/** SVG transforms from cells to the plot, one for each repeat that `eyeRanges` can show. */
export function densityPlacements({ ui }: Eye, { columns, rows, start, volts }: Density, x: Scale, y: Scale): string[] {
  const size = `${(x(ui) - x(0)) / columns} ${(y(volts[1]) - y(volts[0])) / rows}`;
  // The first column holds the stretch that leads up to its time.
  const left = start - ui / columns / 2;
  const repeats = [-2, -1, 0, 1, 2].map((k) => left + k * ui).filter((from) => from < ui && from > -2 * ui);
  return repeats.map((from) => `translate(${x(from)} ${y(volts[0])}) scale(${size})`);
}

export function maskPath(corners: Corners, x: Scale, y: Scale): string {
  return `M${corners.map(([time, volts]) => `${x(time)},${y(volts)}`).join('L')}Z`;
}
