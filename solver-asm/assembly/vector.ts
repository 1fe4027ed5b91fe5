// An array of SIMD vectors, zeroed and aligned.

export class Vectors {
  start: usize;

  constructor(public length: i32) {
    const bytes = usize(length) << 4;
    const start = heap.alloc(bytes);
    memory.fill(start, 0, bytes);
    this.start = start;
  }

  @inline address(index: i32): usize {
    return this.start + (usize(index) << 4);
  }

  @inline @operator('[]') get(index: i32): v128 {
    return v128.load(this.address(index));
  }

  @inline @operator('[]=') set(index: i32, value: v128): void {
    v128.store(this.address(index), value);
  }

  /** this[index] += factor·value, in two 64-bit lanes. */
  @inline add(index: i32, factor: f64, value: v128): void {
    this.set(index, f64x2.add(this.get(index), f64x2.mul(f64x2.splat(factor), value)));
  }
}
