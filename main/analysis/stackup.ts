// The figures of a trace on a stackup, and the width or spacing that gives it an impedance.

import { readTrace, surroundingsOf, thicknessOf, type BoardTrace } from '../../projects/design/board-trace.ts';
import { Fields, findLayer, readBoard, type Board } from '../../projects/design/board.ts';
import { InputError } from '../../projects/design/problem.ts';
import type { Params, Quantity } from '../../projects/design/quantity.ts';
import type { Stackup, Trace } from '../../projects/design/stackup.ts';
import {
  formatLength,
  IMPEDANCE_NAMES,
  type Impedance,
  type LengthUnit,
  type Mode,
  type TraceFigures,
} from '../../projects/design/trace-figures.ts';
import { formatQuantity } from '../../projects/design/units.ts';
import type { Kernel } from '../../solver-asm/host/kernel.ts';
import { complex, size, type Complex } from '../../solver-asm/host/numerics/complex.ts';
import { mapEigenvalues } from '../../solver-asm/host/numerics/eigen.ts';
import { Matrix } from '../../solver-asm/host/numerics/matrix.ts';
import { LIGHT_SPEED, seriesImpedance, shuntAdmittance, type Rlgc } from '../../solver-asm/host/rlgc.ts';
import { traceModel } from '../models/stackup/trace.ts';

export interface TraceQuestion {
  stackup?: Stackup;
  params?: Params;
  trace: Trace;
  conductors: number;
  /** Of the losses. By default the stackup's. */
  frequency?: Quantity;
}

export interface Goal {
  /** The trace's own value of this plays no part. */
  solve: 'width' | 'spacing';
  impedance: Impedance;
  target: Quantity;
  /** For messages. */
  unit: LengthUnit;
}

/** No width or spacing meets the goal. */
export class OutOfReach extends InputError {}

const DECIBELS_A_NEPER = 20 / Math.LN10;
/** A width or a spacing is sought within this factor of the distance to the nearer plane. */
const SEARCHED = 50;
const FINEST_ETCHED = 2 * 25.4e-6;

export function traceFigures(kernel: Kernel, question: TraceQuestion): TraceFigures {
  const { stackup, params, trace, conductors } = question;
  const board = readBoard(stackup, params);
  return figuresOf(kernel, board, readTrace(board, trace, conductors, params), frequencyOf(board, question));
}

function frequencyOf(board: Board, { frequency = board.frequency, params }: TraceQuestion): number {
  const fields = new Fields(params);
  const hertz = fields.value('frequency', frequency, 'The frequency', 'Hz', 'positive');
  if (hertz > 1e12) throw fields.refusal('frequency', 'The frequency is above 1 THz, where the dielectric model ends.');
  return hertz;
}

function figuresOf(kernel: Kernel, board: Board, trace: BoardTrace, frequency: number): TraceFigures {
  const { structure, conductors, width, spacing } = trace;
  const { rlgc, findings } = traceModel(kernel, trace, board.frequency);
  const middle = Math.floor((conductors - 1) / 2);
  const surge = surgeImpedance(rlgc);
  const drive = (neighbour: number): Wave => {
    const currents = rlgc.l.map((_, k) => (k === middle ? 1 : k === middle + 1 ? neighbour : 0));
    return waveOf(rlgc, surge, currents, frequency);
  };
  const single = drive(0);
  const alone = { structure, conductors, width, frequency, single: single.mode, findings };
  if (conductors === 1) return { ...alone, impedance: { single: single.ohms } };
  const [odd, even] = [drive(-1), drive(1)];
  const ratio = Math.sqrt(even.ohms / odd.ohms);
  return {
    ...alone,
    spacing,
    impedance: {
      single: single.ohms,
      differential: 2 * odd.ohms,
      odd: odd.ohms,
      even: even.ohms,
      common: even.ohms / 2,
    },
    odd: odd.mode,
    even: even.mode,
    nearEnd: (ratio - 1) / (ratio + 1),
  };
}

/** Z, with Z·C·Z = L: the voltages of a wave that has given currents. */
function surgeImpedance({ l, c }: Rlgc): Matrix {
  const root = mapEigenvalues(Matrix.real(l), Math.sqrt);
  const speeds = mapEigenvalues(root.times(Matrix.real(c)).times(root), (value) => 1 / Math.sqrt(value));
  return root.times(speeds).times(root);
}

interface Wave {
  ohms: number;
  mode: Mode;
}

/** Exact for a mode of the line, and else weighted by the power that each mode carries. */
function waveOf(rlgc: Rlgc, surge: Matrix, currents: readonly number[], hertz: number): Wave {
  const dot = (a: ArrayLike<number>, b: readonly number[]): number =>
    b.reduce((sum, value, k) => sum + a[k] * value, 0);
  const form = ({ re, im }: Matrix, vector: readonly number[]): Complex => {
    const products = vector.flatMap((a) => vector.map((b) => a * b));
    return complex(dot(re, products), dot(im, products));
  };
  const volts = surge.rows().map((row) => dot(row, currents));
  const power = dot(volts, currents);
  const delay = form(Matrix.real(rlgc.l), currents).re / power;
  const [z, y] = [form(seriesImpedance(rlgc, hertz), currents), form(shuntAdmittance(rlgc, hertz), volts)];
  // γ = √(z·y) leans from the imaginary axis by half of the two loss angles, which so share out the loss.
  const [copper, dielectric] = [z, y].map(({ re, im }) => Math.max(0, Math.atan2(re, im)));
  const lean = copper + dielectric;
  const total = (DECIBELS_A_NEPER * Math.sqrt(size(z) * size(y)) * Math.sin(lean / 2)) / power;
  const share = lean > 0 ? total / lean : 0;
  const loss = { copper: share * copper, dielectric: share * dielectric, total };
  return { ohms: power / dot(currents, currents), mode: { delay, effectiveEr: (LIGHT_SPEED * delay) ** 2, loss } };
}

/** The figures at the width or spacing that meets the goal. Refuses, with what can be had, if none does. */
export function solveTrace(kernel: Kernel, question: TraceQuestion, goal: Goal): TraceFigures {
  const { stackup, params, trace, conductors } = question;
  const { solve, impedance, unit } = goal;
  const name = `${IMPEDANCE_NAMES[impedance].toLowerCase()} impedance`;
  if (conductors === 1 && (solve === 'spacing' || impedance !== 'single')) {
    throw new InputError(
      `A lone trace has no ${solve === 'spacing' ? solve : name}. That takes two conductors or more.`,
    );
  }
  const target = new Fields(params).value('target', goal.target, 'The target', 'Ω', 'positive');
  const board = readBoard(stackup, params);
  const frequency = frequencyOf(board, question);
  const { under, layer } = surroundingsOf(board, findLayer(board, new Fields(params, ['trace']), 'layer', trace.layer));
  const height = thicknessOf(under);
  const least = Math.max(height / SEARCHED, solve === 'width' ? 2.1 * layer.setback : 0);
  const most = Math.min(height * SEARCHED, 0.099);

  const at = (length: number): TraceFigures =>
    figuresOf(kernel, board, readTrace(board, { ...trace, [solve]: length }, conductors, params), frequency);
  const ohms = (length: number): number => at(length).impedance[impedance] ?? NaN;
  const found = rootBetween((x) => Math.log(ohms(Math.exp(x)) / target), Math.log(least), Math.log(most));
  if (found === undefined) {
    const [narrow, wide] = [least, most].map(
      (length) => `${ohms(length).toFixed(1)} Ω at ${formatLength(length, unit, 3)}`,
    );
    const remedy =
      solve === 'spacing' ? 'the width' : conductors > 1 ? 'the spacing or the layer' : 'the layer or its dielectric';
    const cause = `No ${solve} on ${layer.label} gives ${formatQuantity(target, 'Ω', 4)}`;
    throw new OutOfReach(`${cause}: the ${name} runs from ${narrow} to ${wide}. Change ${remedy}.`);
  }
  const figures = at(Math.exp(found));
  if (Math.exp(found) >= FINEST_ETCHED) return figures;
  const message = `A ${solve} under ${formatLength(FINEST_ETCHED, unit, 2)} is finer than most fabricators etch.`;
  return { ...figures, findings: [{ severity: 'warning', code: 'stackup-too-fine', message }, ...figures.findings] };
}

/** By the Illinois form of false position. The mesh changes in steps, so the miss may never get quite to zero. */
function rootBetween(miss: (x: number) => number, a: number, b: number): number | undefined {
  let [missA, missB] = [miss(a), miss(b)];
  if (missA * missB > 0) return undefined;
  while (Math.abs(missB) > 2e-5 && Math.abs(b - a) > 1e-5) {
    const x = b - (missB * (b - a)) / (missB - missA);
    const missX = miss(x);
    [a, missA] = missX * missB < 0 ? [b, missB] : [a, missA / 2];
    [b, missB] = [x, missX];
  }
  return b;
}
