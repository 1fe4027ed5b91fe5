// What a report can hold, and how one is asked for.

import * as z from 'zod/mini';
import { corner, CORNERS } from './parts/fields.ts';

/** In their order. The verdict comes before them, and cannot be left out. */
export const SECTIONS = {
  schematic: 'Schematic',
  stackup: 'Stackup',
  models: 'Models',
  settings: 'Settings',
  waveforms: 'Waveforms',
  eyes: 'Eyes',
  measurements: 'Measurements',
  maps: 'Sweep maps',
  rules: 'Layout rules',
  sensitivity: 'Sensitivity and yield',
  assumptions: 'Assumptions',
};

export type SectionName = keyof typeof SECTIONS;
export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];
export const PAPERS = ['a4', 'letter'] as const;

export const reportOptions = z.object({
  sections: z.array(z.enum(SECTION_NAMES)),
  corners: z.array(corner).check(z.minLength(1)),
  /** Drivers take turns even where the design does not ask for it. */
  turns: z.boolean(),
  paper: z.enum(PAPERS),
});

export type ReportOptions = z.infer<typeof reportOptions>;

export const FULL_REPORT: ReportOptions = { sections: SECTION_NAMES, corners: [...CORNERS], turns: false, paper: 'a4' };
