// Counts the traces through each cell of an eye, on a voltage scale that widens as the waveform needs it.

import type { Density } from '../../../projects/design/verdict.ts';

const ROWS = 512;
const FINEST = 2 ** -12;

export class DensityGrid {
  private readonly columns: number;
  private readonly middle: number;
  private used = false;
  /** How many traces have their lowest point in each cell, and how many their highest. Rows of these merge exactly. */
  private readonly lows: Uint32Array;
  private readonly highs: Uint32Array;
  private pitch = FINEST;

  constructor(columns: number, middle: number) {
    this.columns = columns;
    this.middle = middle;
    this.lows = new Uint32Array(columns * ROWS);
    this.highs = new Uint32Array(columns * ROWS);
  }

  /** A stretch of one bit: columns `first` up to `end`, where trace[c + 1] is column c's voltage and follows trace[c]. */
  draw(trace: Float64Array, first: number, end: number): void {
    const { middle } = this;
    let furthest = 0;
    for (let k = first; k <= end; k++) {
      const away = Math.abs(trace[k] - middle);
      if (away > furthest) furthest = away;
    }
    while (furthest >= (this.pitch * ROWS) / 2) this.widen();
    this.used = true;
    const { lows, highs } = this;
    const scale = 1 / this.pitch;
    let from = ((trace[first] - middle) * scale + ROWS / 2) | 0;
    for (let column = first; column < end; column++) {
      const to = ((trace[column + 1] - middle) * scale + ROWS / 2) | 0;
      const base = column * ROWS;
      lows[base + (from < to ? from : to)]++;
      highs[base + (from < to ? to : from)]++;
      from = to;
    }
  }

  private widen(): void {
    for (const counts of this.used ? [this.lows, this.highs] : []) {
      for (let base = 0; base < counts.length; base += ROWS) {
        const old = counts.slice(base, base + ROWS);
        counts.fill(0, base, base + ROWS);
        for (let row = 0; row < ROWS; row += 2) counts[base + ROWS / 4 + row / 2] = old[row] + old[row + 1];
      }
    }
    this.pitch *= 2;
  }

  /** Cropped to the rows that are used. */
  picture(): Omit<Density, 'id' | 'start'> {
    const { lows, highs, columns, middle, pitch } = this;
    const counts = new Uint32Array(lows.length);
    let [low, high, most] = [ROWS, 0, 2];
    for (let cell = 0, open = 0; cell < counts.length; cell++) {
      counts[cell] = open + lows[cell];
      open = counts[cell] - highs[cell];
      if (counts[cell] === 0) continue;
      low = Math.min(low, cell % ROWS);
      high = Math.max(high, (cell % ROWS) + 1);
      most = Math.max(most, counts[cell]);
    }
    const shades = new Uint8Array(high - low);
    let bytes = '';
    for (let column = 0; column < columns; column++) {
      for (let row = low; row < high; row++) {
        const count = counts[column * ROWS + row];
        shades[row - low] = count && 1 + Math.round((254 * Math.log(count)) / Math.log(most));
      }
      bytes += Reflect.apply(String.fromCharCode, null, shades) as string;
    }
    const voltsAt = (row: number): number => middle + (row - ROWS / 2) * pitch;
    return { columns, rows: high - low, volts: [voltsAt(low), voltsAt(high)], cells: btoa(bytes) };
  }
}
