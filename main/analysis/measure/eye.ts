// Folds a waveform on its bit time, keeping the inner edge of the eye, the spread of its crossings, and its density.

import type { Corners, Density, Eye } from '../../../projects/design/verdict.ts';
import type { Criteria } from './criteria.ts';
import { DensityGrid } from './density.ts';
import type { Expectation } from './expectation.ts';
import type { Tally } from './tally.ts';

const COLUMNS = { least: 32, most: 128 };

/** The lowest one, or the negated highest zero, in each column, and the bit that it came in. */
interface Lid {
  volts: Float64Array;
  bit: Float64Array;
}

export class EyeFolder {
  private readonly expected: Expectation;
  private readonly ui: number;
  private readonly step: number;
  private readonly level: number;
  private readonly columns: number;
  private readonly lids: [zeros: Lid, ones: Lid];
  private readonly grid: DensityGrid | undefined;
  /** The first crossing, at which the folding starts, and the time at which that edge was sent. */
  private origin = NaN;
  private sent = NaN;
  private change = 0;
  private bit = 0;
  private column = 0;
  /** The bit being folded, after the last voltage of the one before. */
  private readonly trace: Float64Array;
  /** Of the crossings' lateness against the first. */
  private readonly late = { count: 0, sum: 0, squares: 0, min: 0, max: 0, maxAt: 0 };

  constructor(expected: Expectation, ui: number, step: number, level: number, drawn: boolean) {
    [this.expected, this.ui, this.step, this.level] = [expected, ui, step, level];
    const columns = (this.columns = Math.min(COLUMNS.most, Math.max(COLUMNS.least, 2 * Math.ceil((2 * ui) / step))));
    const lid = (): Lid => ({ volts: new Float64Array(columns).fill(Infinity), bit: new Float64Array(columns) });
    this.trace = new Float64Array(columns + 1).fill(level);
    this.lids = [lid(), lid()];
    this.grid = drawn ? new DensityGrid(columns, level) : undefined;
  }

  cross(change: number, time: number): void {
    const { late } = this;
    const sent = this.expected.times[change];
    if (late.count++ === 0) [this.origin, this.sent, this.change, late.maxAt] = [time, sent, change, time];
    const lateness = time - this.origin - (sent - this.sent);
    late.sum += lateness;
    late.squares += lateness ** 2;
    late.min = Math.min(late.min, lateness);
    if (lateness > late.max) [late.max, late.maxAt] = [lateness, time];
  }

  /** After the crossings in the same samples. */
  feed(samples: Float64Array, first: number, before: number): void {
    if (this.late.count === 0) return;
    const { expected, columns, grid, trace, ui, step } = this;
    const stride = ui / step / columns;
    const last = first + samples.length - 1;
    let { column } = this;
    for (; ; this.bit++, column = 0) {
      const { bit } = this;
      while (expected.times[this.change + 1] < this.sent + (bit + 0.5) * ui) this.change++;
      const sign = expected.signAt(this.change);
      const { volts, bit: bits } = this.lids[sign > 0 ? 1 : 0];
      const start = (this.origin + bit * ui) / step;
      const resumed = column;
      for (; column < columns; column++) {
        const at = start + column * stride;
        if (at >= last) break;
        const whole = Math.floor(at);
        const k = (whole - first) | 0;
        const a = k < 0 ? before : samples[k];
        const v = (trace[column + 1] = a + (at - whole) * (samples[k + 1] - a));
        if (sign !== 0 && sign * v < volts[column]) {
          volts[column] = sign * v;
          bits[column] = bit;
        }
      }
      if (sign !== 0 && column > resumed) grid?.draw(trace, resumed, column);
      if (column < columns) break;
      trace[0] = trace[columns];
    }
    this.column = column;
  }

  /** Nothing until a whole one and a whole zero have been seen. */
  finish(
    { limits, mask }: Criteria,
    missed: boolean,
    tally: Tally,
  ): { eye: Eye; width: number; density?: Omit<Density, 'id'> } | undefined {
    const { ui, late, origin, columns, level } = this;
    if (this.lids.some(({ volts }) => volts.includes(Infinity))) return undefined;
    const peakToPeak = late.max - late.min;
    const rms = Math.sqrt(Math.max(0, late.squares / late.count - (late.sum / late.count) ** 2));
    const middle = (late.min + late.max + ui) / 2;
    const [zero, one] = [0, 1].map((side) => this.lidAt(side, middle));
    const width = missed ? 0 : Math.max(0, ui - peakToPeak);
    tally.add(
      'eye-height',
      one.volts + zero.volts,
      limits.eyeHeight,
      (one.volts - level < zero.volts + level ? one : zero).time,
    );
    tally.add('eye-width', width, limits.eyeWidth, late.maxAt);
    tally.add('jitter', peakToPeak, limits.jitter, late.maxAt);

    const corners = mask?.corners.map(([time, volts]): Corners[number] => [time, volts + (mask.level ?? level)]);
    if (mask && corners) {
      const { clearance, time } = this.clearance(corners, middle);
      tally.add('mask', clearance, { value: 0, source: mask.source }, time);
    }
    const jitter = { peakToPeak, rms };
    return {
      eye: {
        ui,
        bits: this.bit,
        centre: origin + middle,
        level,
        top: one.volts,
        bottom: -zero.volts,
        jitter,
        mask: corners,
      },
      width,
      density: this.grid && { ...this.grid.picture(), start: -middle - ui / columns / 2 },
    };
  }

  /** At a time into the bit. Outside the bit, the eye has already closed. */
  private lidAt(side: number, into: number): { volts: number; time: number } {
    const { volts, bit } = this.lids[side];
    const { columns, ui } = this;
    const place = Math.min(Math.max((into / ui) * columns, 0), columns);
    const column = Math.min(Math.floor(place), columns - 2);
    const value = volts[column] + (place - column) * (volts[column + 1] - volts[column]);
    return { volts: value, time: this.origin + (bit[column] + place / columns) * ui };
  }

  /** The least room, in volts, between the ones and the top of the mask, or the zeros and its bottom. */
  private clearance(corners: Corners, middle: number): { clearance: number; time: number } {
    const pitch = this.ui / this.columns;
    let worst = { clearance: Infinity, time: 0 };
    const test = (time: number, volts: number): void => {
      for (const side of [0, 1]) {
        const lid = this.lidAt(side, middle + time);
        const clearance = lid.volts - (side ? volts : -volts);
        if (clearance < worst.clearance) worst = { clearance, time: lid.time };
      }
    };
    corners.forEach(([t0, v0], k) => {
      const [t1, v1] = corners[(k + 1) % corners.length];
      test(t0, v0);
      for (let column = 0; column < this.columns; column++) {
        const time = column * pitch - middle;
        if ((time - t0) * (t1 - time) > 0) test(time, v0 + ((v1 - v0) * (time - t0)) / (t1 - t0));
      }
    });
    return worst;
  }
}
