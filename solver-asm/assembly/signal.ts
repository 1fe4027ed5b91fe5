// A piecewise-linear function of time, played forwards from shapes and the cues that start them.

export class Shape {
  /** Times never decrease; a repeated time is a jump. The end values hold outside the table. */
  constructor(
    public time: StaticArray<f64>,
    public level: StaticArray<f64>,
  ) {}
}

export class Signal {
  /** The value at the present step. */
  value: f64 = 0;
  shapes: Array<Shape> = [];

  private cue: i32 = 0;
  private knot: i32 = 0;
  // The present straight piece: base + slope·(t − anchor), until `end`.
  private base: f64 = 0;
  private slope: f64 = 0;
  private anchor: f64 = 0;
  private end: f64 = -Infinity;

  /**
   * From cueStart[k] on, the signal is shapes[cueShape[k]] at t − cueOrigin[k]. An averaged signal gives its mean
   * over the step, so that detail finer than the step keeps its area and its timing.
   */
  constructor(
    private cueStart: StaticArray<f64>,
    private cueOrigin: StaticArray<f64>,
    private cueShape: StaticArray<f64>,
    private averaged: bool,
  ) {}

  /** Takes the value just before time zero, which sets the operating point. */
  rest(): void {
    while (this.end < 0) this.nextPiece();
    this.value = this.at(0);
  }

  /** From now on, plays this shape in place of what the cues say. */
  protected play(shape: i32, origin: f64): void {
    this.cueShape[this.cue] = f64(shape);
    this.cueOrigin[this.cue] = origin;
    this.knot = 0;
    this.end = -Infinity;
  }

  @inline advance(t: f64, step: f64): void {
    const reach = this.averaged ? 0.5 * step : 0;
    this.value = t + reach <= this.end ? this.at(t) : this.across(t - reach, t + reach);
  }

  @inline private at(t: f64): f64 {
    return this.base + this.slope * (t - this.anchor);
  }

  private across(from: f64, to: f64): f64 {
    let area: f64 = 0;
    let t = from;
    while (this.end < to) {
      if (this.end > t) {
        area += (this.end - t) * this.at(0.5 * (t + this.end));
        t = this.end;
      }
      this.nextPiece();
    }
    return this.averaged ? (area + (to - t) * this.at(0.5 * (t + to))) / (to - from) : this.at(to);
  }

  private nextPiece(): void {
    const now = this.end;
    const lastCue = this.cueStart.length - 1;
    while (this.cue < lastCue && this.cueStart[this.cue + 1] <= now) {
      this.cue++;
      this.knot = 0;
    }
    const shape = this.shapes[i32(this.cueShape[this.cue])];
    const origin = this.cueOrigin[this.cue];
    const time = shape.time;
    const count = time.length;
    let k = this.knot;
    while (k < count && time[k] + origin <= now) k++;
    this.knot = k;

    const before = max(k - 1, 0);
    this.base = shape.level[before];
    this.anchor = time[before] + origin;
    this.slope = k == 0 || k == count ? 0 : (shape.level[k] - this.base) / (time[k] - time[before]);
    const nextCue = this.cue < lastCue ? this.cueStart[this.cue + 1] : Infinity;
    this.end = k < count ? min(time[k] + origin, nextCue) : nextCue;
  }
}
