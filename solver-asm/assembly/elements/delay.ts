// A fractional delay for two waves at once, one in each SIMD lane.

export class Delay {
  /** The share of the input that arrives within the same step. Zero unless the delay is shorter than that. */
  instant: f64 = 0;
  private ring: usize;
  private mask: usize;
  private head: usize = 0;
  /** How far behind the head the newest of the four taps lies, in bytes. */
  private lag: usize;
  private w0: f64 = 0;
  private w1: f64 = 0;
  private w2: f64 = 0;
  private w3: f64 = 0;

  /**
   * Cubic Lagrange interpolation never gains energy while the delay lies between its middle
   * taps; under two steps the newest tap would be in the future, and a straight line serves.
   */
  constructor(steps: f64) {
    const whole = i32(floor(steps));
    const f = steps - f64(whole);
    const bytes = usize(16) << (32 - clz(whole + 3));
    this.ring = heap.alloc(bytes);
    this.mask = bytes - 1;
    this.lag = usize(max(whole - 2, 0)) << 4;
    if (whole == 0) {
      this.instant = 1 - f;
      this.w0 = f;
    } else if (whole == 1) {
      this.w0 = 1 - f;
      this.w1 = f;
    } else {
      this.w0 = (-f * (f - 1) * (f - 2)) / 6;
      this.w1 = ((f + 1) * (f - 1) * (f - 2)) / 2;
      this.w2 = (-(f + 1) * f * (f - 2)) / 2;
      this.w3 = ((f + 1) * f * (f - 1)) / 6;
    }
  }

  fill(waves: v128): void {
    for (let offset: usize = 0; offset < this.mask; offset += 16) v128.store(this.ring + offset, waves);
  }

  /** Takes this step's waves, and returns those that arrive at the next step. */
  @inline pass(waves: v128): v128 {
    const ring = this.ring;
    const mask = this.mask;
    const head = (this.head + 16) & mask;
    this.head = head;
    v128.store(ring + head, waves);
    const tap = head - this.lag;
    const newer = f64x2.add(
      f64x2.mul(f64x2.splat(this.w0), v128.load(ring + (tap & mask))),
      f64x2.mul(f64x2.splat(this.w1), v128.load(ring + ((tap - 16) & mask))),
    );
    const older = f64x2.add(
      f64x2.mul(f64x2.splat(this.w2), v128.load(ring + ((tap - 32) & mask))),
      f64x2.mul(f64x2.splat(this.w3), v128.load(ring + ((tap - 48) & mask))),
    );
    return f64x2.add(newer, older);
  }
}
