// Progress and cancellation in shared memory, which reach a worker even while it is busy in the solver.

import { InputError } from '../../projects/design/problem.ts';

const [SHARE, CANCELLED] = [0, 1];
const WHOLE = 10_000;

export class Progress {
  readonly shared: SharedArrayBuffer;
  private readonly cells: Int32Array;

  constructor(shared = new SharedArrayBuffer(8)) {
    this.shared = shared;
    this.cells = new Int32Array(shared);
  }

  get share(): number {
    return Atomics.load(this.cells, SHARE) / WHOLE;
  }

  get cancelled(): boolean {
    return Atomics.load(this.cells, CANCELLED) === 1;
  }

  cancel(): void {
    Atomics.store(this.cells, CANCELLED, 1);
  }

  /** Called by the work. Throws once the work has been cancelled. */
  report(share: number): void {
    if (this.cancelled) throw new InputError('The run was cancelled.');
    Atomics.store(this.cells, SHARE, share * WHOLE);
  }
}
