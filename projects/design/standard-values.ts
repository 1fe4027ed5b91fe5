// The preferred values of IEC 60063.

const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91].map(
  (value) => 10 * value,
);
const E96 = Array.from({ length: 96 }, (_, k) => Math.round(100 * 10 ** (k / 96)));
const every = (series: readonly number[], stride: number): number[] => series.filter((_, k) => k % stride === 0);

const SERIES = { E6: every(E24, 4), E12: every(E24, 2), E24, E48: every(E96, 2), E96 };

export type Series = keyof typeof SERIES;
export const SERIES_NAMES = Object.keys(SERIES) as Series[];

/** Ascending. `from` is above zero. */
export function standardValues(series: Series, from: number, to: number): number[] {
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(from)) - 1; 10 ** power <= to * (1 + 1e-9); power++)
    values.push(...SERIES[series].map((digits) => Number(`${digits}e${power - 2}`)));
  return values.filter((value) => value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9));
}
