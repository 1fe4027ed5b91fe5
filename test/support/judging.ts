// Small nets with one IBIS receiver, and what is measured at it.

import { expect } from 'vitest';
import { simulate } from '../../main/analysis/simulate.ts';
import { kernel } from '../../main/workbench/installation.ts';
import { validateDesign } from '../../projects/design/validate.ts';
import { ibisFile, model, pushPull, straightEdges } from './ibis.ts';
import { buffer, pwl, textFile } from './simulation.ts';

export const NS = 1e-9;
export const input = (body = '', own = 'Vinl = 1\nVinh = 2') => model(`Input\n${own}`, body, { name: 'IN' });
export const spec = (values) =>
  `[Model Spec]\n${Object.entries(values)
    .map(([name, value]) => `${name} ${value} NA NA`)
    .join('\n')}`;
/** 25 Ω, and from rail to rail between 1 and 2 ns after its edge. */
export const output = (own = '', type = 'Output', name = 'OUT', ohms = 25) =>
  model(`${type}\n${own}`, `${pushPull(ohms)}\n${straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 4e-9)}`, { name });
export const receiver = (net = 'a', fields = {}, id = 'U2') => buffer(id, net, { model: 'IN', ...fields });
export const logic = (id, net, bits, ui, fields = {}) => ({
  id,
  type: 'source',
  nets: [net, '0'],
  drive: { bits, ui, ...fields },
  low: 0,
  high: 3,
  edge: 0.3 * NS,
});

export function judge(parts, run, models = input(), more = {}, options = {}) {
  const design = validateDesign({ format: 1, parts, run, ...more });
  const { summary } = simulate(
    kernel(),
    design,
    new Map([['model.ibs', textFile(ibisFile(models, '1 A IN'))]]),
    options,
  );
  const [first] = summary.receivers;
  const check = (kind) => first.checks.find((each) => each.kind === kind);
  return { ...first, summary, check, failed: first?.violations.map(({ kind }) => kind).sort() };
}

/** Points are nanoseconds and volts, straight on the receiver. */
export const shaped = (points, models = input(), fields = {}, run = {}) =>
  judge(
    [
      pwl(
        'V1',
        'a',
        points.map(([t, v]) => [t * NS, v]),
      ),
      receiver('a', fields),
    ],
    { stop: 30 * NS, step: 1e-11, ...run },
    models,
  );
export const pulse = (...top) => [[0, 0], [2, 0], ...top, [15, 3], [18, 0]];
export const near = (value, digits = 3) => expect.closeTo(value, digits);
export const nanos = (value, digits = 3) => expect.closeTo(value * NS, 9 + digits);
