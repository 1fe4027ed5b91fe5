// Leads a search for terminations on the worker pool.

import type { Design } from '../../projects/design/design.ts';
import type { FixOptions, FixResult } from '../../projects/design/fix.ts';
import { search } from '../analysis/fix/search.ts';
import type { Library } from '../analysis/library.ts';
import type { Pool } from './pool.ts';
import type { Progress } from './progress.ts';

export interface FixJob {
  design: Design;
  library: Library;
  options: FixOptions;
  /** Cancels the search. */
  progress: Progress;
  onShare(share: number): void;
}

export async function findFixes(
  pool: Pool,
  { design, library, options, progress, onShare }: FixJob,
): Promise<FixResult> {
  const job = { design, library, cancel: progress.shared };
  const net = await pool.run('surveyNet', { ...job, driver: options.driver });
  // No more than one task a thread is handed over, so that a run or a preview never waits behind the whole search.
  const waiting: (() => void)[] = [];
  let free = pool.size;
  try {
    return await search(design, net, options, {
      async rate(remedy) {
        if (--free < 0) await new Promise<void>((resume) => waiting.push(resume));
        try {
          progress.report(0);
          return await pool.run('rateRemedy', { ...job, net, remedy });
        } finally {
          free++;
          waiting.shift()?.();
        }
      },
      report(share) {
        progress.report(share);
        onShare(share);
      },
    });
  } finally {
    waiting.length = 0;
  }
}
