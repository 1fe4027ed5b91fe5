// Resistors, capacitors and inductors.

import * as z from 'zod/mini';
import { identity, quantity, twoNets } from './fields.ts';

const fields = { nets: twoNets, value: quantity };

export const resistor = z.strictObject({ ...identity, type: z.literal('resistor'), ...fields });
export const capacitor = z.strictObject({ ...identity, type: z.literal('capacitor'), ...fields });
export const inductor = z.strictObject({ ...identity, type: z.literal('inductor'), ...fields });
