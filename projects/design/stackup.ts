// A board's layers, top to bottom, and a trace on one of them.

import * as z from 'zod/mini';
import { name, quantity } from './parts/fields.ts';

const layer = z.strictObject({
  name: z.optional(name),
  type: z.enum(['plane', 'signal', 'dielectric']),
  thickness: quantity,
  er: z.optional(quantity),
  tand: z.optional(quantity),
});

export const stackup = z.strictObject({ layers: z.array(layer).check(z.maxLength(200)) });
export const trace = z.strictObject({ layer: name, width: quantity, spacing: z.optional(quantity) });

export type Stackup = z.infer<typeof stackup>;
export type Trace = z.infer<typeof trace>;
