// What the stackup editor's calculator was last asked.

import * as z from 'zod/mini';
import { quantity } from './parts/fields.ts';
import { MOST_CONDUCTORS } from './stackup.ts';
import { LENGTH_UNITS } from './trace-figures.ts';

export const stackupView = z.partial(
  z.object({
    unit: z.enum(LENGTH_UNITS),
    layer: z.string(),
    conductors: z.int().check(z.gte(1), z.lte(MOST_CONDUCTORS)),
    width: quantity,
    spacing: quantity,
    /** At which the loss is given. */
    frequency: quantity,
  }),
);

export type StackupView = z.infer<typeof stackupView>;
