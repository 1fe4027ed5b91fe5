// Works out Ku(t) and Kd(t), the weights on the pullup and the pulldown that reproduce an edge in its fixtures:
//   Ku·pullup(v) + Kd·pulldown(v) = (Vfixture − v)/Rfixture − clamps(v) − C·dv/dt

import type { ModelType } from '../../formats/ibis/ibis.ts';
import { extended, firstReach, held, mergeGrids } from '../curve.ts';
import type { Edge } from '../drive/schedule.ts';
import { swingOf, type Direction, type Fixture } from './fixtures.ts';
import type { Stage } from './stage.ts';

type Output = NonNullable<ModelType['output']>;
type Weights = readonly [ku: number, kd: number];

/** The I-V curves bend, so no interval may span more than this share of a fixture's swing. */
const FINEST_SHARE = 0.02;
/** A pull towards Ku + Kd = 1, felt only where the fixtures cannot tell the two apart. */
const COMPLEMENT = 1e-6;
/** A weight within this of its end value is not moving. */
const STILL = 0.02;

export function switchingEdge(stage: Stage, output: Output, direction: Direction, fixtures: readonly Fixture[]): Edge {
  const knots = mergeGrids([[0], ...fixtures.flatMap(({ wave, supplied }) => [wave.x, supplied?.x ?? []])], 1e-16);
  const voltsAt = (t: number): number[] => fixtures.map(({ wave }) => held(wave, t));
  const swings = fixtures.map(({ wave }) => Math.max(Math.abs(swingOf(wave)), 0.05));
  const [time, ku, kd, bypass]: number[][] = [[], [], [], []];
  let weights: Weights = direction === 'rising' ? [0, 1] : [1, 0];
  const add = (t: number, slopes: readonly number[]): void => {
    const volts = voltsAt(t);
    const leaving = fixtures.map((fixture, f) =>
      fixture.leaving ? held(fixture.leaving, t) : (volts[f] - fixture.v) / fixture.r + fixture.c * slopes[f],
    );
    weights = solveWeights(
      stage,
      output,
      volts,
      leaving.map((current, f) => -current - stage.cComp * slopes[f]),
      weights,
    );
    bypass.push(railToRail(stage, fixtures, t, volts, slopes, weights[0]));
    time.push(t);
    ku.push(weights[0]);
    kd.push(weights[1]);
  };

  // The tables are straight between rows, so dv/dt, and with it each weight, steps at every row.
  const atRest = fixtures.map(() => 0);
  add(knots[0], atRest);
  for (let k = 1; k < knots.length; k++) {
    const [from, length] = [knots[k - 1], knots[k] - knots[k - 1]];
    const before = voltsAt(from);
    const moves = voltsAt(knots[k]).map((v, f) => v - before[f]);
    const slopes = moves.map((move) => move / length);
    const largest = Math.max(...moves.map((move, f) => Math.abs(move) / swings[f]));
    const pieces = Math.min(64, Math.max(1, Math.ceil(largest / FINEST_SHARE)));
    for (let piece = 0; piece < pieces; piece++) add(from + (length * piece) / pieces, slopes);
    add(knots[k], slopes);
  }
  add(knots[knots.length - 1], atRest);

  const up = output === 'source' ? released(ku, direction === 'rising') : Float64Array.from(ku);
  const down = output === 'sink' ? released(kd, direction === 'falling') : Float64Array.from(kd);
  const edge = describeEdge(time, up, down, output, fixtures);
  return { ...edge, channels: [up, down, Float64Array.from(bypass)] };
}

/** What the power rail supplies beyond the pad's own current through it, averaged over the fixtures that say. */
function railToRail(
  stage: Stage,
  fixtures: readonly Fixture[],
  t: number,
  volts: readonly number[],
  slopes: readonly number[],
  ku: number,
): number {
  const at = (y: Float64Array, f: number): number => extended({ x: stage.voltage, y }, volts[f]);
  const rests = fixtures.flatMap(({ supplied }, f) =>
    supplied
      ? [held(supplied, t) + ku * at(stage.pullup, f) + at(stage.powerClamp, f) + stage.cToPower * slopes[f]]
      : [],
  );
  return rests.reduce((sum, rest) => sum + rest / rests.length, 0);
}

/** Least squares over the fixtures. Where they say nothing, the weights stay as they were. */
function solveWeights(
  { voltage, clamps, pullup, pulldown }: Stage,
  output: Output,
  volts: readonly number[],
  entering: readonly number[],
  previous: Weights,
): Weights {
  let [uu, ud, dd, ui, di] = [0, 0, 0, 0, 0];
  volts.forEach((v, f) => {
    const up = extended({ x: voltage, y: pullup }, v);
    const down = extended({ x: voltage, y: pulldown }, v);
    const current = entering[f] - extended({ x: voltage, y: clamps }, v);
    uu += up * up;
    ud += up * down;
    dd += down * down;
    ui += up * current;
    di += down * current;
  });
  // A microampere, squared.
  const inertia = 1e-12;
  if (output === 'sink') return [0, (di + inertia * previous[1]) / (dd + inertia)];
  if (output === 'source') return [(ui + inertia * previous[0]) / (uu + inertia), 0];
  if (volts.length === 1) {
    const ku = (ui - di - ud + dd + inertia * previous[0]) / (uu - 2 * ud + dd + inertia);
    return [ku, 1 - ku];
  }
  const pull = COMPLEMENT * (uu + dd);
  const [a, b, d] = [uu + pull + inertia, ud + pull, dd + pull + inertia];
  const [p, q] = [ui + pull + inertia * previous[0], di + pull + inertia * previous[1]];
  return [(p * d - q * b) / (a * d - b * b), (q * a - p * b) / (a * d - b * b)];
}

/**
 * Makes an open output's released state exactly off. A table a few millivolts short of its rail leaves a weight of a
 * thousandth, which is nothing in 50 Ω and volts across a 10 kΩ pull-up.
 */
export function released(weight: ArrayLike<number>, turnsOn: boolean): Float64Array {
  const ends = [weight[0], weight[weight.length - 1]];
  const [residue, on] = turnsOn ? ends : ends.reverse();
  return Float64Array.from(weight, (value) => (on === residue ? value : (on * (value - residue)) / (on - residue)));
}

function describeEdge(
  time: number[],
  ku: Float64Array,
  kd: Float64Array,
  output: Output,
  fixtures: readonly Fixture[],
): Omit<Edge, 'channels'> {
  const last = time.length - 1;
  const awayFrom = (end: number) => (_: number, k: number) =>
    Math.abs(ku[k] - ku[end]) > STILL || Math.abs(kd[k] - kd[end]) > STILL;
  const leadIn = time[Math.max(0, time.findIndex(awayFrom(0)) - 1)];
  const settled = time[Math.min(last, time.findLastIndex(awayFrom(last)) + 1)];
  const x = Float64Array.from(time);
  return {
    time: x,
    edge: { at: leadIn, duration: Math.min(...fixtures.map(edgeTime)) },
    leadIn,
    settled,
    level: { x, y: output === 'sink' ? kd.map((weight) => 1 - weight) : ku },
  };
}

/** From 0 to 100%, by the slope between 20 and 80%. */
function edgeTime({ wave }: Fixture): number {
  const swing = swingOf(wave);
  const [early, late] = [0.2, 0.8].map((share) => firstReach(wave, wave.y[0] + share * swing, Math.sign(swing)));
  return Math.abs(swing) > 1e-3 && late > early ? (late - early) / 0.6 : Infinity;
}
