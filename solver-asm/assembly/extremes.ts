// The least and the greatest voltage that each node has reached, two nodes at a time.

export class Extremes {
  low: StaticArray<f64>;
  high: StaticArray<f64>;

  constructor(nodeCount: i32) {
    this.low = new StaticArray<f64>(nodeCount).fill(Infinity);
    this.high = new StaticArray<f64>(nodeCount).fill(-Infinity);
  }

  /** Node 0 is ground, so with an odd count the pairs start after it. */
  @inline include(x: StaticArray<f64>): void {
    const low = changetype<usize>(this.low);
    const high = changetype<usize>(this.high);
    const end = usize(this.low.length) << 3;
    for (let offset = end & 8; offset < end; offset += 16) {
      const v = v128.load(changetype<usize>(x) + offset);
      v128.store(low + offset, f64x2.pmin(v128.load(low + offset), v));
      v128.store(high + offset, f64x2.pmax(v128.load(high + offset), v));
    }
  }
}
