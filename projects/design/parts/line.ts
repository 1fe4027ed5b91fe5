// A transmission line.

import * as z from 'zod/mini';
import { identity, quantity, twoNets } from './fields.ts';

export const line = z.strictObject({
  ...identity,
  type: z.literal('line'),
  nets: twoNets,
  z0: quantity,
  delay: quantity,
});
