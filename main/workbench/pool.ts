// The worker threads, which do all parsing and solving for a window.

import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { InputError } from '../../projects/design/problem.ts';
import { installed } from './installation.ts';
import type { Answer, TaskInput, TaskName, TaskOutput } from './tasks.ts';

export class Pool {
  readonly size: number;
  private readonly threads: Piscina;

  /** By default two threads at least, so that a long run does not hold up an import. `atOnce` start now. */
  constructor(size = Math.max(2, availableParallelism()), atOnce = 1) {
    this.size = size;
    this.threads = new Piscina({
      filename: installed('worker.js'),
      minThreads: atOnce,
      maxThreads: size,
      idleTimeout: 300_000,
      // Left alone, each thread's nursery grows to some 200 MB over a long sweep.
      resourceLimits: { maxYoungGenerationSizeMb: 24 },
    });
  }

  async run<N extends TaskName>(name: N, input: TaskInput<N>): Promise<TaskOutput<N>> {
    const answer = (await this.threads.run({ name, input })) as Answer;
    if ('refusal' in answer) throw new InputError(answer.refusal.message, answer.refusal.place);
    return answer.value as TaskOutput<N>;
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
