// A transmission line, in any of its forms, as elements.

import type { PartOf } from '../../../projects/design/design.ts';
import { LINE_DEFAULTS } from '../../../projects/design/parts/line.ts';
import { InputError } from '../../../projects/design/problem.ts';
import type { Unit } from '../../../projects/design/units.ts';
import { LIGHT_SPEED, type Rlgc, type Rows } from '../../../solver-asm/host/rlgc.ts';
import { lineElements } from '../../models/line/elements.ts';
import { checkLine, physicalMatrix, rlgcFromLoss, type MatrixName } from '../../models/line/given.ts';
import { traceRlgc } from '../../models/stackup/trace.ts';
import { readField, within, type Context } from './context.ts';

type Line = PartOf<'line'>;

const INCH = 0.0254;
const BY_IMPEDANCE = ['z0', 'delay', 'er', 'loss', 'f0', 'copperShare'] as const;

export function addLine(part: Line, context: Context): void {
  const { id } = part;
  const { params } = context;
  const nodes = part.nets.map((net) => context.net(net));
  const forms = [
    part.rlgc && 'rlgc',
    part.trace && 'trace',
    BY_IMPEDANCE.find((field) => part[field] !== undefined),
  ].filter(Boolean);
  if (forms.length !== 1) {
    const fault = forms.length > 1 ? `, and this has both "${forms[0]}" and "${forms[1]}"` : '';
    throw new InputError(`A line takes "z0" with "delay" or "length"; or "length" with "rlgc" or "trace"${fault}.`);
  }
  if (!part.rlgc && !part.trace && nodes.length > 2) {
    throw new InputError('Coupled lines need "rlgc" or "trace": "z0" describes one conductor.', { path: ['nets'] });
  }
  if (part.delay !== undefined && BY_IMPEDANCE.slice(2).every((field) => part[field] === undefined)) {
    const z0 = readField(params, ['z0'], part.z0, 'Ω', 'positive');
    const delay = readField(params, ['delay'], part.delay, 's', 'not negative');
    context.addLine({ id, z0, delay });
    return context.add({ kind: 'line', part: id, nodes: [nodes[0], nodes[1]], z0, delay });
  }

  const length = readField(
    params,
    ['length'],
    part.length,
    'm',
    part.delay === undefined ? 'not negative' : 'positive',
  );
  const rlgc = part.rlgc
    ? fromMatrices(part.rlgc, nodes.length / 2, context)
    : part.trace
      ? fromTrace(part, part.trace, context)
      : fromLoss(part, length, context);
  const doubts = checkLine(rlgc);
  const { elements, findings } = lineElements(id, nodes, rlgc, length);
  context.addLine({ id, length, rlgc });
  context.add(...elements);
  context.report(...[...doubts, ...findings].map((finding) => ({ ...finding, part: id })));
}

function fromMatrices(given: NonNullable<Line['rlgc']>, n: number, { params }: Context): Rlgc {
  const matrix = (name: MatrixName, unit: Unit): Rows => {
    const value = given[name] ?? 0;
    const path = ['rlgc', name];
    const rows = Array.isArray(value)
      ? value.map((row, i) => row.map((entry, j) => readField(params, [...path, i, j], entry, unit, 'any')))
      : Array.from({ length: n }, (_, i) =>
          Array.from({ length: n }, (_, j) => (i === j ? readField(params, path, value, unit, 'any') : 0)),
        );
    return within(path, () => physicalMatrix(name, rows, n));
  };
  const [l, c] = [matrix('l', 'H'), matrix('c', 'F')];
  const tand = readField(params, ['rlgc', 'tand'], given.tand ?? 0, '', 'not negative');
  const f0 = readField(params, ['rlgc', 'f0'], given.f0 ?? LINE_DEFAULTS.f0, 'Hz', 'positive');
  return {
    l,
    c,
    r0: matrix('r0', 'Ω'),
    rs: matrix('rs', 'Ω'),
    g0: matrix('g0', ''),
    cLoss: c.map((row) => row.map((each) => each * tand)),
    f0,
  };
}

function fromTrace({ id, nets }: Line, trace: NonNullable<Line['trace']>, context: Context): Rlgc {
  const { rlgc, findings } = traceRlgc(context.kernel, context.stackup, trace, nets.length / 2, context.params);
  context.report(...findings.map((finding) => ({ ...finding, part: id })));
  return rlgc;
}

function fromLoss(part: Line, length: number, context: Context): Rlgc {
  const read = (
    field: (typeof BY_IMPEDANCE)[number],
    unit: Unit,
    bound: 'positive' | 'not negative',
    fallback?: number,
  ): number => readField(context.params, [field], part[field] ?? fallback, unit, bound);
  if (part.delay !== undefined && part.er !== undefined)
    throw new InputError('Give "delay" or "er", not both.', { path: ['er'] });
  const delay =
    part.delay === undefined
      ? Math.sqrt(read('er', '', 'positive', LINE_DEFAULTS.er)) / LIGHT_SPEED
      : read('delay', 's', 'positive') / length;
  const loss = read('loss', 'dB', 'not negative', 0) / INCH;
  const copperShare = read('copperShare', '', 'not negative', LINE_DEFAULTS.copperShare);
  if (copperShare > 1)
    throw new InputError('"copperShare" is a share of the loss, from 0 to 1.', { path: ['copperShare'] });

  const assumed = [
    part.delay === undefined && part.er === undefined && `an effective er of ${LINE_DEFAULTS.er}`,
    loss > 0 && part.f0 === undefined && 'that the loss is that at 1 GHz',
    loss > 0 && part.copperShare === undefined && 'that half the loss is in the copper',
  ].filter(Boolean);
  if (assumed.length > 0)
    context.report({
      severity: 'note',
      code: 'line-defaults',
      part: part.id,
      message: `Assumed: ${assumed.join('; ')}.`,
    });
  return rlgcFromLoss({
    z0: read('z0', 'Ω', 'positive'),
    delay,
    loss,
    f0: read('f0', 'Hz', 'positive', LINE_DEFAULTS.f0),
    copperShare,
  });
}
