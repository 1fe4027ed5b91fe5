// Runs designs in this thread, on the built solver.

import type { ModelFile } from '../../main/analysis/library.ts';
import { simulate } from '../../main/analysis/simulate.ts';
import { held } from '../../main/models/curve.ts';
import { modelFile } from '../../main/workbench/design-file.ts';
import { kernel } from '../../main/workbench/installation.ts';
import { InputError } from '../../projects/design/problem.ts';
import { validateDesign } from '../../projects/design/validate.ts';

export const resistor = (id, a, b, value) => ({ id, type: 'resistor', nets: [a, b], value });
export const capacitor = (id, a, b, value) => ({ id, type: 'capacitor', nets: [a, b], value });
export const inductor = (id, a, b, value) => ({ id, type: 'inductor', nets: [a, b], value });
export const line = (id, a, b, z0, delay) => ({ id, type: 'line', nets: [a, b], z0, delay });
export const supply = (id, net, dc) => ({ id, type: 'source', nets: [net, '0'], dc });
export const pwl = (id, net, points) => ({ id, type: 'source', nets: [net, '0'], pwl: points });
export const buffer = (id, net, fields) => ({ id, type: 'buffer', nets: [net], file: 'model.ibs', ...fields });

export const textFile = (text: string, name = 'model.ibs') => modelFile(name, new TextEncoder().encode(text));

/** `model` is what the parts know as model.ibs, and `others` go by their own names. */
export function run(parts, settings, model?: string | ModelFile, ...others: ModelFile[]) {
  const { probes, params, converge, stackup, ...rest } = settings;
  const design = validateDesign({ format: 1, parts, probes, params, stackup, run: rest });
  const library = new Map(model ? [['model.ibs', typeof model === 'string' ? textFile(model) : model]] : []);
  for (const file of others) library.set(file.name, file);
  return traces(simulate(kernel(), design, library, { keep: true, converge }));
}

export function traces({ summary, waveforms }) {
  const time = Float64Array.from(waveforms[0], (_, k) => k * summary.stats.step);
  const wave = (probe) => waveforms[summary.probes.findIndex(({ name }) => name === probe)];
  const at = (probe, t) => held({ x: time, y: wave(probe) }, t);
  return {
    summary,
    time,
    wave,
    at,
    codes: summary.warnings.map(({ code }) => code),
    /** Volts, against `truth(t)`, on an even grid. */
    miss(probe, truth, until = time.at(-1)) {
      const errors = Array.from({ length: 4001 }, (_, k) => (k * until) / 4000).map((t) => at(probe, t) - truth(t));
      return { rms: Math.hypot(...errors) / Math.sqrt(errors.length), peak: Math.max(...errors.map(Math.abs)) };
    },
  };
}

/** The InputError that `action` must raise. */
export function refusal(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
