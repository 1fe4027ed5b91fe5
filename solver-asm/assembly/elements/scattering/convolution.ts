// Convolves N inputs with an N by N matrix of long impulse responses, with no latency. The first taps are summed
// directly; later ones go through FFTs whose blocks grow with their distance, so a step costs about log(length).
// Ports lie four to a vector, in 32 bits.

import { Vectors } from '../../vector';
import { Transform } from './transform';

const HEAD = 16;
/** Each level's blocks are this many times as long as the last's. */
const GROWTH = 8;

/** A ring of vectors: for each time, one for each group of four ports. */
class Ring {
  private data: Vectors;
  private mask: i32;

  constructor(
    length: i32,
    private groups: i32,
  ) {
    this.data = new Vectors(length * groups);
    this.mask = length - 1;
  }

  @inline at(time: i32, group: i32): usize {
    return this.data.address((time & this.mask) * this.groups + group);
  }
}

/** The taps from `size` up to (count + 1)·size, in `count` partitions. */
class Level {
  private transform: Transform;
  /** By partition, output group and input port. */
  private responses: Vectors;
  /** The last `count` blocks of input, by block and input group. */
  private inputs: Vectors;
  private sum: Vectors;
  private newest: i32 = 0;

  constructor(
    public size: i32,
    private count: i32,
    private n: i32,
    private groups: i32,
    taps: Vectors,
  ) {
    this.transform = new Transform(size);
    this.responses = new Vectors(2 * size * count * groups * n);
    this.inputs = new Vectors(2 * size * count * groups);
    this.sum = new Vectors(2 * size);
    const columns = groups * n;
    for (let k = 0; k < count * columns; k++) {
      const first = taps.address((k / columns + 1) * size * columns + (k % columns));
      this.transform.forward(first, usize(columns) << 4, this.responses.address(2 * size * k));
    }
  }

  /** Takes the block of input that ends just before `time`, and adds its effect from `time` on. */
  run(time: i32, past: Ring, future: Ring): void {
    const size = this.size;
    const groups = this.groups;
    this.newest = (this.newest + 1) % this.count;
    for (let group = 0; group < groups; group++) {
      this.transform.forward(
        past.at(time - size, group),
        usize(groups) << 4,
        this.inputs.address(2 * size * (this.newest * groups + group)),
      );
    }
    const scale = f32x4.splat(1 / f32(size));
    for (let group = 0; group < groups; group++) {
      memory.fill(this.sum.start, 0, usize(size) << 5);
      for (let partition = 0; partition < this.count; partition++) {
        const block = (this.newest - partition + this.count) % this.count;
        for (let port = 0; port < this.n; port++) {
          const input = this.inputs.address(2 * size * (block * groups + (port >> 2))) + (usize(port & 3) << 2);
          this.accumulate(input, this.responses.address(2 * size * ((partition * groups + group) * this.n + port)));
        }
      }
      this.transform.inverse(this.sum.start);
      for (let k = 0; k < 2 * size; k++) {
        const target = future.at(time + k, group);
        v128.store(
          target,
          f32x4.add(v128.load(target), f32x4.mul(scale, this.sum[k < size ? 2 * k : 2 * (k - size) + 1])),
        );
      }
    }
  }

  @inline private accumulate(input: usize, response: usize): void {
    const sum = this.sum.start;
    for (let at: usize = 0, end = usize(this.size) << 5; at < end; at += 32) {
      const xRe = v128.load32_splat(input + at);
      const xIm = v128.load32_splat(input + at, 16);
      const hRe = v128.load(response + at);
      const hIm = v128.load(response + at, 16);
      v128.store(sum + at, f32x4.add(v128.load(sum + at), f32x4.sub(f32x4.mul(xRe, hRe), f32x4.mul(xIm, hIm))));
      v128.store(sum + at, f32x4.add(v128.load(sum + at, 16), f32x4.add(f32x4.mul(xRe, hIm), f32x4.mul(xIm, hRe))), 16);
    }
  }
}

export class Convolution {
  private groups: i32;
  /** By tap, output group and input port. Tap 0 is not used: it belongs in the circuit's matrix. */
  private taps: Vectors;
  private levels: Array<Level> = [];
  private past: Ring;
  private future: Ring;
  private time: i32 = 0;

  /** Taps are numbered below `length`. */
  constructor(
    private n: i32,
    private length: i32,
  ) {
    const groups = (n + 3) >> 2;
    let largest = HEAD;
    while (GROWTH * largest < length) largest *= GROWTH;
    this.groups = groups;
    this.taps = new Vectors((length + largest) * groups * n);
    this.past = new Ring(largest, groups);
    this.future = new Ring(4 * largest, groups);
  }

  addTap(tap: i32, output: i32, input: i32, value: f64): void {
    if (tap >= this.length) return;
    const at = this.taps.address((tap * this.groups + (output >> 2)) * this.n + input) + (usize(output & 3) << 2);
    store<f32>(at, load<f32>(at) + f32(value));
  }

  /** Once all the taps are in. */
  prepare(): void {
    for (let size = HEAD; size < this.length; size *= GROWTH) {
      this.levels.push(new Level(size, min(GROWTH - 1, (this.length - 1) / size), this.n, this.groups, this.taps));
    }
  }

  /** Takes this step's input, and adds to `output` what the next step's output owes to the past. */
  advance(input: StaticArray<f64>, output: StaticArray<f64>): void {
    const n = this.n;
    const groups = this.groups;
    const past = this.past;
    // The bias keeps an input that decays to zero out of the slow denormal numbers.
    for (let port = 0; port < n; port++)
      store<f32>(past.at(this.time, 0) + (usize(port) << 2), f32(input[port] + 1e-15));
    const time = ++this.time;
    for (let k = 0; k < this.levels.length && (time & (this.levels[k].size - 1)) == 0; k++)
      this.levels[k].run(time, past, this.future);

    for (let group = 0; group < groups; group++) {
      const due = this.future.at(time, group);
      let sum = v128.load(due);
      for (let tap = 1; tap < HEAD; tap++) {
        const sample = past.at(time - tap, 0);
        const weights = this.taps.address((tap * groups + group) * n);
        let part = f32x4.mul(v128.load32_splat(sample), v128.load(weights));
        for (let port: usize = 1; port < usize(n); port++) {
          part = f32x4.add(part, f32x4.mul(v128.load32_splat(sample + (port << 2)), v128.load(weights + (port << 4))));
        }
        sum = f32x4.add(sum, part);
      }
      v128.store(due, sum);
      for (let port = 4 * group; port < min(n, 4 * group + 4); port++)
        output[port] += f64(load<f32>(due + (usize(port & 3) << 2)));
      v128.store(due, f32x4.splat(0));
    }
  }
}
