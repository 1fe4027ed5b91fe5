// A network from a Touchstone file.

import * as z from 'zod/mini';
import { identity, name } from './fields.ts';

export const sparam = z.strictObject({
  ...identity,
  type: z.literal('sparam'),
  nets: z.array(name).check(z.minLength(1), z.maxLength(128)),
  file: z.string().check(z.minLength(1)),
  passivity: z.optional(z.enum(['auto', 'enforce', 'keep'])),
  portImpedance: z.optional(z.enum(['option-line', 'comments'])),
  /** What a port gets that nothing else is connected to. */
  unused: z.optional(z.enum(['open', 'terminated'])),
  /** The ports, from one, that are drawn facing each other. It has no effect on results. */
  paths: z.optional(z.array(z.tuple([z.int(), z.int()]))),
});
