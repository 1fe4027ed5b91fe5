// The parts on the palette, as they are when first placed. Nets other than ground are filled in then.

import { GROUND, type Drive, type Part } from '../../projects/design/design.ts';
import type { Rotation } from '../figures/schematic/geometry.ts';

export interface Template {
  label: string;
  /** Its `id` is the prefix of the name that it gets. */
  part: Part;
  rotation?: Rotation;
  /** The part's `file` is a starter model, to be added to the project. */
  starter?: true;
}

export const FIRST_DRIVE: Drive = { bits: '010110', ui: '10 ns' };

const generic = { id: 'U', type: 'buffer' as const, nets: [''], file: 'generic_3v3.ibs', component: 'GENERIC_3V3' };

export const TEMPLATES: Template[] = [
  { label: 'Driver', starter: true, part: { ...generic, pin: '1', model: 'OUT_3V3_12MA', drive: FIRST_DRIVE } },
  { label: 'Receiver', starter: true, part: { ...generic, pin: '2', model: 'IN_3V3_CLAMPED' } },
  { label: 'Line', part: { id: 'T', type: 'line', nets: ['', ''], z0: '50 Ω', delay: '1 ns' } },
  { label: 'Resistor', part: { id: 'R', type: 'resistor', nets: ['', ''], value: '33 Ω' } },
  { label: 'Capacitor', rotation: 90, part: { id: 'C', type: 'capacitor', nets: ['', GROUND], value: '10 pF' } },
  { label: 'Inductor', part: { id: 'L', type: 'inductor', nets: ['', ''], value: '2 nH' } },
  { label: 'Source', part: { id: 'V', type: 'source', nets: ['', GROUND], dc: '3.3 V' } },
];
