// A board's layers, top to bottom, and a trace on one of them.

import * as z from 'zod/mini';
import { name, quantity } from './parts/fields.ts';

export const LAYER_TYPES = ['signal', 'plane', 'dielectric'] as const;
export const MOST_CONDUCTORS = 16;

const layer = z.strictObject({
  name: z.optional(name),
  type: z.enum(LAYER_TYPES),
  thickness: quantity,
  er: z.optional(quantity),
  tand: z.optional(quantity),
  /** Of a signal layer: degrees between a trace's base and its side, so 90 is a rectangle. */
  etchAngle: z.optional(quantity),
  /** Of a signal layer: the foil's ten-point height Rz. */
  roughness: z.optional(quantity),
  /** Of the first or last dielectric: it follows the shape of the traces, as solder mask does. */
  conformal: z.optional(z.boolean()),
});

export const stackup = z.strictObject({
  layers: z.array(layer).check(z.maxLength(200)),
  /** At which `er` and `tand` hold. */
  frequency: z.optional(quantity),
});
export const trace = z.strictObject({ layer: name, width: quantity, spacing: z.optional(quantity) });

export type Layer = z.infer<typeof layer>;
export type Stackup = z.infer<typeof stackup>;
export type Trace = z.infer<typeof trace>;
