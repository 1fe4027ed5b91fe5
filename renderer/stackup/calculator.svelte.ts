// Keeps a trace's figures in step with a question that may change faster than it is answered.

import type { Goal, TraceQuestion } from '../../main/workbench/api.ts';
import type { TraceFigures } from '../../projects/design/trace-figures.ts';
import { json, projectApi } from '../workspace/client.ts';
import { messageOf } from '../workspace/notices.svelte.ts';

export class Calculator {
  figures: TraceFigures | undefined = $state.raw();
  problem: string | undefined = $state();
  /** What is on show answers an earlier question. */
  busy = $state(false);
  private next: { key: string; question: TraceQuestion } | undefined;
  private asking = false;

  /** One request at a time. Of the questions that come meanwhile, only the latest is sent. */
  ask(key: string, question: TraceQuestion): void {
    this.next = { key, question };
    if (!this.asking) void this.drain();
  }

  private async drain(): Promise<void> {
    this.busy = this.asking = true;
    while (this.next) {
      const { key, question } = this.next;
      this.next = undefined;
      try {
        this.figures = await json(projectApi.stackup.figures.$post({ param: { key }, json: question }));
        this.problem = undefined;
      } catch (error) {
        [this.figures, this.problem] = [undefined, messageOf(error)];
      }
    }
    this.busy = this.asking = false;
  }
}

export function solveFor(key: string, question: TraceQuestion, goal: Goal): Promise<TraceFigures> {
  return json(projectApi.stackup.solve.$post({ param: { key }, json: { question, goal } }));
}
