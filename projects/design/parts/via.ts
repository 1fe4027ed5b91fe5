// A via, between the nets on two layers.

import * as z from 'zod/mini';
import { viaFields } from '../via.ts';
import { identity, twoNets } from './fields.ts';

export const via = z.strictObject({ ...identity, type: z.literal('via'), nets: twoNets, ...viaFields });
