// The supply pins and die rails of one chip, which buffers name to run on.

import * as z from 'zod/mini';
import { identity, name, quantity } from './fields.ts';

export const supply = z.strictObject({
  ...identity,
  type: z.literal('supply'),
  /** Power and ground on the board; or none, for ideal ones at the corner's voltage. */
  nets: z
    .array(name)
    .check(
      z.refine(({ length }) => length === 0 || length === 2, 'must be empty, or the power net and the ground net'),
    ),
  file: z.string().check(z.minLength(1)),
  component: z.optional(name),
  /** The share of the supply pins that serves the buffers drawn. */
  share: z.optional(quantity),
  decap: z.optional(quantity),
  decapEsr: z.optional(quantity),
});
