// A sweep as it is asked for, and as it was last looked at.

import * as z from 'zod/mini';

export const MOST_CASES = 500_000;
export const MOST_VARIABLES = 32;
export const DEFAULT_SAMPLES = 1000;
export const SAMPLINGS = { grid: 'Full grid', latin: 'Latin hypercube', 'monte-carlo': 'Monte Carlo' };

const varied = z.object({
  name: z.string(),
  /** `FROM:TO:STEP`, `FROM:TO:E24`, `FROM:TO`, `a,b,c`, `33±5%` or `all`. */
  values: z.string().check(z.maxLength(100_000)),
  /** It moves with the variable before it. With no values, it takes that one's. */
  linked: z.optional(z.boolean()),
});

export const sweepSpec = z.object({
  vary: z.array(varied),
  sampling: z.optional(z.enum(['grid', 'latin', 'monte-carlo'])),
  samples: z.optional(z.number()),
  seed: z.optional(z.number()),
});

export const sweepView = z.partial(
  z.object({
    spec: sweepSpec,
    id: z.number(),
    tab: z.string(),
    x: z.string(),
    y: z.string(),
    result: z.string(),
    probe: z.string(),
  }),
);

export type Varied = z.infer<typeof varied>;
export type SweepSpec = z.infer<typeof sweepSpec>;
export type Sampling = keyof typeof SAMPLINGS;
export type SweepView = z.infer<typeof sweepView>;

/** What came of one case. */
export interface CaseResult {
  /** Its place in the sweep, from 0. */
  number: number;
  /** A place in `OUTCOMES`. */
  outcome: number;
  /** NaN where there is none. */
  figures: number[];
  /** The check with the least margin, and its receiver. */
  worst: string;
  /** The codes of its warnings. */
  warnings: string;
  /** Why it was not judged, or could not be run. */
  reason: string;
}
