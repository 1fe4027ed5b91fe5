// The workers' part in a search for terminations.

import type { Design } from '../../projects/design/design.ts';
import type { Rating, Remedy } from '../../projects/design/fix.ts';
import { rate } from '../analysis/fix/rate.ts';
import { survey, type Survey } from '../analysis/fix/survey.ts';
import type { Library } from '../analysis/library.ts';
import { kernel } from './installation.ts';
import { Progress } from './progress.ts';

interface Job {
  design: Design;
  library: Library;
  /** A flag of its own for cancelling: the share that is done is kept by whoever leads the search. */
  cancel: SharedArrayBuffer;
}

function checker(cancel: SharedArrayBuffer): () => void {
  const progress = new Progress(cancel);
  const check = (): void => progress.report(0);
  check();
  return check;
}

export const FIX_TASKS = {
  surveyNet: ({ design, library, cancel, driver }: Job & { driver?: string }): Survey =>
    survey(kernel(), design, library, driver, checker(cancel)),
  rateRemedy: ({ design, library, cancel, net, remedy }: Job & { net: Survey; remedy: Remedy }): Rating =>
    rate(kernel(), design, library, net, remedy, checker(cancel)),
};
