// Keeps previews coming for a design that is on the move: one at a time, and always of its latest state.

import type { Design } from '../../projects/design/design.ts';

/** Once the design has rested this long, a preview of an earlier state is not worth waiting for. */
const REST_MS = 250;

export class Follower {
  private readonly show: (design: Design, signal: AbortSignal) => Promise<void>;
  private waiting: Design | undefined;
  private underWay: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `show` must not throw, and must show nothing once its signal is aborted. */
  constructor(show: Follower['show']) {
    this.show = show;
  }

  follow(design: Design): void {
    this.waiting = design;
    clearTimeout(this.timer);
    if (this.underWay) this.timer = setTimeout(() => this.waiting && this.underWay?.abort(), REST_MS);
    else void this.drain();
  }

  stop(): void {
    this.waiting = undefined;
    this.underWay?.abort();
  }

  private async drain(): Promise<void> {
    for (let design; (design = this.waiting);) {
      this.waiting = undefined;
      this.underWay = new AbortController();
      await this.show(design, this.underWay.signal);
    }
    this.underWay = undefined;
  }
}
