// A junction diode from anode to cathode, with SPICE's parameters.

import * as z from 'zod/mini';
import { identity, quantity, twoNets } from './fields.ts';

export const diode = z.strictObject({
  ...identity,
  type: z.literal('diode'),
  nets: twoNets,
  is: z.optional(quantity),
  n: z.optional(quantity),
  rs: z.optional(quantity),
  cj: z.optional(quantity),
});

export const DIODE_DEFAULTS = { is: 1e-14, n: 1, rs: 0, cj: 0 };
