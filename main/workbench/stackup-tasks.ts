// The field solver's tasks for a worker thread.

import type { TraceFigures } from '../../projects/design/trace-figures.ts';
import { solveTrace, traceFigures, type Goal, type TraceQuestion } from '../analysis/stackup.ts';
import { kernel } from './installation.ts';

export const STACKUP_TASKS = {
  traceFigures: (question: TraceQuestion): TraceFigures => traceFigures(kernel(), question),
  solveTrace: ({ question, goal }: { question: TraceQuestion; goal: Goal }): TraceFigures =>
    solveTrace(kernel(), question, goal),
};
