// An IBIS series model or switch, between two pins of a component or on its own.

import * as z from 'zod/mini';
import { corner, identity, name, twoNets } from './fields.ts';

export const series = z.strictObject({
  ...identity,
  type: z.literal('series'),
  nets: twoNets,
  file: z.string().check(z.minLength(1)),
  component: z.optional(name),
  pins: z.optional(z.tuple([name, name])),
  model: z.optional(name),
  /** Of a switch: its own path's state, or a row of [Series Switch Groups], from one. */
  state: z.optional(
    z.union([z.enum(['on', 'off']), z.int().check(z.gte(1))], { error: 'must be "on", "off" or a number from 1' }),
  ),
  package: z.optional(z.enum(['auto', 'lumped', 'none'])),
  corner: z.optional(corner),
});
