// An IBIS buffer: a driver if it has `drive`, else a receiver.

import * as z from 'zod/mini';
import { corner, drive, identity, name } from './fields.ts';

export const buffer = z.strictObject({
  ...identity,
  type: z.literal('buffer'),
  nets: z.array(name).check(z.minLength(1), z.maxLength(2)),
  file: z.string().check(z.minLength(1)),
  component: z.optional(name),
  pin: z.optional(name),
  model: z.optional(name),
  package: z.optional(z.enum(['auto', 'lumped', 'none'])),
  corner: z.optional(corner),
  drive: z.optional(drive),
});
