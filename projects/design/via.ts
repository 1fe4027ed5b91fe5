// A plated hole that takes a signal from one layer of the stackup to another.

import * as z from 'zod/mini';
import { name, quantity } from './parts/fields.ts';

export const viaFields = {
  from: name,
  to: name,
  /** Diameters. That of the drill is the outside of the barrel. */
  drill: quantity,
  pad: quantity,
  antipad: quantity,
  /** The stub that back-drilling leaves. */
  backdrill: z.optional(quantity),
  /** The copper layers at which a blind or buried hole ends. */
  span: z.optional(z.tuple([name, name])),
  /** From centre to centre, to a ground via of the same drill. */
  returnDistance: z.optional(quantity),
};

export type Via = z.infer<z.ZodMiniObject<typeof viaFields>>;
