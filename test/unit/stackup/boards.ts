// Small stackups, with the traces on a layer called S.

import { traceFigures } from '../../../main/analysis/stackup.ts';
import { traceRlgc } from '../../../main/models/stackup/trace.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import type { Layer } from '../../../projects/design/stackup.ts';

export const MIL = 25.4e-6;
/** The usual distance to a plane. */
export const H = 1e-4;

export const plane: Layer = { type: 'plane', thickness: 0 };
export const signal = (thickness = 0, fields = {}): Layer => ({ name: 'S', type: 'signal', thickness, ...fields });
export const dielectric = (thickness, er, tand = 0): Layer => ({ type: 'dielectric', thickness, er, tand });
export const mask = (thickness, er, tand = 0): Layer => ({ ...dielectric(thickness, er, tand), conformal: true });

export const microstrip = (er, thickness = 0, tand = 0) => [signal(thickness), dielectric(H, er, tand), plane];
export const stripline = (er, thickness = 0, tand = 0) => [
  plane,
  dielectric(H, er, tand),
  ...microstrip(er, thickness, tand),
];

export const model = (layers, width, spacing?, conductors = spacing === undefined ? 1 : 2) =>
  traceRlgc(kernel(), { layers }, { layer: 'S', width, spacing }, conductors, {});

export const figures = (layers, width, spacing?, frequency?) =>
  traceFigures(kernel(), {
    stackup: { layers },
    trace: { layer: 'S', width, spacing },
    conductors: spacing === undefined ? 1 : 2,
    frequency,
  });

export const miss = (value: number, truth: number) => Math.abs(value / truth - 1);
