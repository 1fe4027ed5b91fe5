// An evenly sampled waveform, drawn at any zoom in time that depends on the plot's width and hardly on its length.

import { line, type ScaleLinear } from 'd3';

const BLOCK = 256;
/** Pixels. */
const STRAIGHT = 0.15;

export class Waveform {
  readonly samples: Float32Array;
  readonly step: number;
  private readonly blockLows: Float32Array;
  private readonly blockHighs: Float32Array;

  constructor(samples: Float32Array, step: number) {
    this.samples = samples;
    this.step = step;
    const blocks = Math.floor(samples.length / BLOCK);
    [this.blockLows, this.blockHighs] = [new Float32Array(blocks), new Float32Array(blocks)];
    for (let block = 0; block < blocks; block++) {
      let [low, high] = [Infinity, -Infinity];
      for (let k = block * BLOCK, end = k + BLOCK; k < end; k++) {
        if (samples[k] < low) low = samples[k];
        if (samples[k] > high) high = samples[k];
      }
      this.blockLows[block] = low;
      this.blockHighs[block] = high;
    }
  }

  at(time: number): number {
    const position = Math.min(Math.max(time / this.step, 0), this.samples.length - 1);
    const k = Math.min(Math.floor(position), this.samples.length - 2);
    return this.samples[k] + (position - k) * (this.samples[k + 1] - this.samples[k]);
  }

  /** Over samples `from` up to but not including `to`. */
  private extremes(from: number, to: number): [low: number, high: number] {
    let [low, high] = [Infinity, -Infinity];
    for (let k = from; k < to;) {
      const whole = k % BLOCK === 0 && k + BLOCK <= to;
      low = Math.min(low, whole ? this.blockLows[k / BLOCK] : this.samples[k]);
      high = Math.max(high, whole ? this.blockHighs[k / BLOCK] : this.samples[k]);
      k += whole ? BLOCK : 1;
    }
    return [low, high];
  }

  /** (time, volts). Where samples are denser than columns, each column's lowest and highest, so no spike is lost. */
  points(from: number, to: number, columns: number): [number, number][] {
    const { samples, step } = this;
    const first = Math.max(0, Math.floor(from / step));
    const count = Math.min(samples.length, Math.ceil(to / step) + 1) - first;
    if (count <= 4 * columns) return Array.from({ length: count }, (_, k) => [(first + k) * step, samples[first + k]]);
    return Array.from({ length: columns }, (_, column): [number, number][] => {
      const [start, end] = [column, column + 1].map((edge) => first + Math.floor((edge * count) / columns));
      const [low, high] = this.extremes(start, end);
      const [early, late] = samples[start] <= samples[end - 1] ? [low, high] : [high, low];
      return [
        [start * step, early],
        [(end - 1) * step, late],
      ];
    }).flat();
  }

  path(x: ScaleLinear<number, number>, y: ScaleLinear<number, number>): string {
    const [[from, to], [left, right]] = [x.domain(), x.range()];
    const points = this.points(from, to, Math.max(1, Math.round(right - left)));
    return line().digits(2)(straightened(points.map(([time, volts]) => [x(time), y(volts)]))) ?? '';
  }
}

/** Drops the points that lie on a straight line between their neighbours, since every corner costs time to paint. */
function straightened(points: [number, number][]): [number, number][] {
  const kept = points.slice(0, 1);
  // The slopes from the last point kept that pass near enough to all those since.
  let [least, most] = [-Infinity, Infinity];
  for (let k = 1; k < points.length; k++) {
    const [[x, y], [fromX, fromY]] = [points[k], kept[kept.length - 1]];
    const slope = (y - fromY) / (x - fromX);
    if (points[k - 1] !== kept[kept.length - 1] && !(slope >= least && slope <= most)) {
      kept.push(points[--k]);
      [least, most] = [-Infinity, Infinity];
    } else
      [least, most] = [Math.max(least, slope - STRAIGHT / (x - fromX)), Math.min(most, slope + STRAIGHT / (x - fromX))];
  }
  return points.length > 1 ? [...kept, points[points.length - 1]] : kept;
}
