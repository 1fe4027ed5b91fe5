// Resistors, capacitors and inductors.

import * as z from 'zod/mini';
import { identity, quantity, twoNets } from './fields.ts';

/** Typical of chip parts on short pads: series resistance and inductance, and capacitance across. */
export const CHIP_PACKAGES = {
  '0201': { esr: 0.05, esl: 0.25e-9, cp: 0.02e-12 },
  '0402': { esr: 0.03, esl: 0.4e-9, cp: 0.04e-12 },
  '0603': { esr: 0.02, esl: 0.55e-9, cp: 0.05e-12 },
  '0805': { esr: 0.015, esl: 0.7e-9, cp: 0.07e-12 },
  '1206': { esr: 0.01, esl: 1e-9, cp: 0.1e-12 },
};

const sizes = Object.keys(CHIP_PACKAGES).sort() as (keyof typeof CHIP_PACKAGES)[];
const fields = { nets: twoNets, value: quantity, package: z.optional(z.enum(sizes)) };
const [esr, esl, cp] = [z.optional(quantity), z.optional(quantity), z.optional(quantity)];

export const resistor = z.strictObject({ ...identity, type: z.literal('resistor'), ...fields, esl, cp });
export const capacitor = z.strictObject({ ...identity, type: z.literal('capacitor'), ...fields, esr, esl });
export const inductor = z.strictObject({ ...identity, type: z.literal('inductor'), ...fields, esr, cp });
