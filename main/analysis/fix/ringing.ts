// How far a waveform strays from the two levels at which it comes to rest, as shares of the swing between them.

export class Ringing {
  /** The worst overshoot or ringback. */
  worst = 0;
  private readonly middle: number;
  private readonly swing: number;
  private side = 0;
  /** Both from the level of the present side, and negative short of it. */
  private peak = -Infinity;
  private last = -Infinity;
  private distance = 0;
  private count = 0;

  constructor(low: number, high: number) {
    this.middle = (low + high) / 2;
    this.swing = Math.abs(high - low);
  }

  /** The mean distance from the nearer level. */
  get unsettled(): number {
    return this.count > 0 ? this.distance / this.count : 0;
  }

  feed(samples: Float64Array): void {
    for (const volts of samples) {
      const share = (volts - this.middle) / this.swing;
      const side = share < 0 ? -1 : 1;
      if (side !== this.side) [this.side, this.peak, this.last] = [side, -Infinity, -Infinity];
      const beyond = Math.abs(share) - 0.5;
      // A fall counts once it turns round, or the next edge would be taken for ringback.
      if (beyond > this.last && this.last < this.peak)
        this.worst = Math.max(this.worst, Math.min(this.peak, 0) - this.last);
      this.worst = Math.max(this.worst, beyond);
      this.peak = Math.max(this.peak, beyond);
      this.last = beyond;
      this.distance += Math.abs(beyond);
    }
    this.count += samples.length;
  }
}
