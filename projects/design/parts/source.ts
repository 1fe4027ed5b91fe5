// A voltage source: steady, piecewise linear, or a logic pattern.

import * as z from 'zod/mini';
import { driveFields, identity, quantity, twoNets } from './fields.ts';

/** These may stand beside `drive` or inside it. */
const levels = { low: z.optional(quantity), high: z.optional(quantity), edge: z.optional(quantity) };

export const source = z.strictObject({
  ...identity,
  type: z.literal('source'),
  nets: twoNets,
  dc: z.optional(quantity),
  pwl: z.optional(z.array(z.tuple([quantity, quantity])).check(z.minLength(1))),
  drive: z.optional(z.strictObject({ ...driveFields, ...levels })),
  ...levels,
});
