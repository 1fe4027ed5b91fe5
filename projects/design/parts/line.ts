// A transmission line of N conductors: ideal, by its loss, by its matrices, or as traces on the stackup.

import * as z from 'zod/mini';
import { MOST_CONDUCTORS, trace } from '../stackup.ts';
import { identity, name, quantity } from './fields.ts';

const matrix = z.union([quantity, z.array(z.array(quantity))], {
  error: ({ input }) => (input === undefined ? undefined : 'must be a number, or a list of rows of numbers'),
});

export const line = z.strictObject({
  ...identity,
  type: z.literal('line'),
  nets: z.array(name).check(
    z.minLength(2),
    z.maxLength(2 * MOST_CONDUCTORS),
    z.refine((nets) => nets.length % 2 === 0, 'must list the near ends, then as many far ends'),
  ),
  z0: z.optional(quantity),
  delay: z.optional(quantity),
  length: z.optional(quantity),
  /** Effective, for the speed. */
  er: z.optional(quantity),
  /** Decibels an inch at `f0`, of which `copperShare` grows as √f and the rest as f. */
  loss: z.optional(quantity),
  f0: z.optional(quantity),
  copperShare: z.optional(quantity),
  rlgc: z.optional(
    z.strictObject({
      l: matrix,
      c: matrix,
      r0: z.optional(matrix),
      rs: z.optional(matrix),
      g0: z.optional(matrix),
      tand: z.optional(quantity),
      f0: z.optional(quantity),
    }),
  ),
  trace: z.optional(trace),
});

export const LINE_DEFAULTS = { er: 4, f0: 1e9, copperShare: 0.5 };
