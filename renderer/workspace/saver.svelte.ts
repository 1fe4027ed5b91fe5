// Sends something to the project whenever it changes: one request at a time, and always the latest state.

import { messageOf } from './notices.svelte.ts';

export class Saver {
  /** A change has not reached the project yet. */
  pending = $state(false);
  failure: string | undefined = $state();
  private readonly send: () => Promise<unknown>;
  private dirty = false;
  private underWay: Promise<void> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(send: () => Promise<unknown>) {
    this.send = send;
  }

  changed(delayMs = 0): void {
    this.dirty = this.pending = true;
    clearTimeout(this.timer);
    const save = (): void => void this.flush().catch(() => {});
    if (delayMs > 0) this.timer = setTimeout(save, delayMs);
    else save();
  }

  /** Resolves once everything is saved. A failure is also kept in `failure`, and the change is tried again next time. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.underWay ??= this.drain().finally(() => (this.underWay = undefined)));
  }

  private async drain(): Promise<void> {
    try {
      while (this.dirty) {
        this.dirty = false;
        await this.send();
      }
      this.pending = false;
      this.failure = undefined;
    } catch (error) {
      this.dirty = true;
      this.failure = messageOf(error);
      throw error;
    }
  }
}
