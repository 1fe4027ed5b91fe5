// Counts the traces through each cell of an eye, on a voltage scale that widens as the waveform needs it.

import type { Density } from '../../../projects/design/verdict.ts';

const ROWS = 512;
const FINEST = 2 ** -12;

export class DensityGrid {
  private readonly columns: number;
  private readonly middle: number;
  private counts: Uint32Array;
  private pitch = FINEST;

  constructor(columns: number, middle: number) {
    this.columns = columns;
    this.middle = middle;
    this.counts = new Uint32Array(columns * ROWS);
  }

  /** A trace that comes to `to` from `from` in the column before. */
  draw(column: number, from: number, to: number): void {
    const low = Math.min(from, to) - this.middle;
    const high = Math.max(from, to) - this.middle;
    while (Math.max(high, -low) >= (this.pitch * ROWS) / 2) this.widen();
    const { counts, pitch } = this;
    const base = column * ROWS + ROWS / 2;
    for (let cell = (base + low / pitch) | 0, last = (base + high / pitch) | 0; cell <= last; cell++) counts[cell]++;
  }

  private widen(): void {
    const merged = new Uint32Array(this.counts.length);
    for (let cell = 0; cell < merged.length; cell += 2) {
      const row = cell % ROWS;
      merged[cell - row + ROWS / 4 + row / 2] = Math.max(this.counts[cell], this.counts[cell + 1]);
    }
    this.counts = merged;
    this.pitch *= 2;
  }

  /** Cropped to the rows that are used. */
  picture(): Omit<Density, 'id' | 'start'> {
    const { counts, columns, middle, pitch } = this;
    let [low, high, most] = [ROWS, 0, 2];
    for (let cell = 0; cell < counts.length; cell++) {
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
      bytes += String.fromCharCode(...shades);
    }
    const voltsAt = (row: number): number => middle + (row - ROWS / 2) * pitch;
    return { columns, rows: high - low, volts: [voltsAt(low), voltsAt(high)], cells: btoa(bytes) };
  }
}
