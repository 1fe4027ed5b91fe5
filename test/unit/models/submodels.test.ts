import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../projects/design/problem.ts';
import { ibisFile, model, pushPull, ramp, resistive, rows, straightEdges } from '../../support/ibis.ts';
import { buffer, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const EDGES = straightEdges([0.1e-9, 0.6e-9], [0.1e-9, 0.6e-9], 1e-9);
const submodel = (name, type, body, spec = '') =>
  `[Submodel] ${name}\nSubmodel_type ${type}\n${spec && `[Submodel Spec]\n${spec.replace(/$/gm, ' NA NA')}\n`}${body}`;
const withSubmodels = (added, ...blocks) =>
  ibisFile([model('I/O', `[Add Submodel]\n${added}\n${pushPull(25)}\n${EDGES}`), ...blocks].join('\n'));
const go = (text, parts, stop, fields = {}) =>
  run([buffer('U1', 'a', { model: 'BUF', ...fields }), ...parts], { stop, step: 5e-12, probes: ['a'] }, text);
const load = (ohms, volts) => [resistor('R1', 'a', 't', ohms), supply('V1', 't', volts)];
const driven = (ohms, points) => [
  resistor('R1', 'a', 't', ohms),
  pwl(
    'V1',
    't',
    points.map(([ns, v]) => [ns * 1e-9, v]),
  ),
];
const levels = (result, ...times) => times.map((ns) => Number(result.at('a', ns * 1e-9).toFixed(2)) + 0);

const ODT = submodel('ODT', 'Dynamic_clamp', `[GND Clamp]\n${resistive(50)}`);
const KEEPER = submodel('KEEP', 'Bus_hold', `${pushPull(1000)}\n${ramp('0.06n')}`, 'V_trigger_r 2\nV_trigger_f 1');

describe('a 50 Ω termination in a submodel', () => {
  const high = { drive: { start: 1, edges: [] } };
  test.each([
    ['Non-Driving', 1.5, 3],
    ['Driving', 3, 2.25],
    ['All', 1.5, 2.25],
  ])('in mode %s leaves %d V when receiving and %d V when driving', (mode, receiving, driving) => {
    const text = withSubmodels(`ODT ${mode}`, ODT);
    expect([{}, high].flatMap((fields) => levels(go(text, load(50, 3), 1e-9, fields), 1))).toEqual([
      receiving,
      driving,
    ]);
  });

  test('is not hidden by a bus hold listed before it', () => {
    const result = go(withSubmodels('KEEP All\nODT Non-Driving', KEEPER, ODT), load(50, 1), 1e-9);
    expect(result.at('a', 1e-9)).toBeCloseTo(1 / 50 / (2 / 50 + 1 / 1000), 5);
  });

  test('comes in when the enable ends', () => {
    const enable = { start: 1, edges: ['3n', '6n'] };
    const result = go(withSubmodels('ODT Non-Driving', ODT), load(50, 3), 9e-9, { ...high, enable });
    expect(levels(result, 2, 5, 8)).toEqual([3, 1.5, 3]);
  });
});

describe('bus hold', () => {
  const text = withSubmodels('KEEP All', KEEPER);

  test('flips at its two triggers, and holds between them', () => {
    // Through 250 Ω against the 1 kΩ keeper, the pad is 0.8·V when held low and 0.6 + 0.8·V when held high.
    const steps = [0, 2.4, 2.6, 1.5, 0.6, 0.4, 1.5].flatMap((v, k) => [
      [2 * k + 0.1, v],
      [2 * k + 2, v],
    ]);
    const result = go(text, driven(250, steps), 14e-9);
    expect(levels(result, 2, 4, 6, 8, 10, 12, 14)).toEqual([0, 1.92, 2.68, 1.8, 1.08, 0.32, 1.2]);
  });

  test('starts high on a pad that is high', () => {
    expect(levels(go(text, load(250, 2.5), 1e-9), 0, 1)).toEqual([2.6, 2.6]);
  });

  test('lets go after Off_delay', () => {
    const kick = submodel(
      'KICK',
      'Bus_hold',
      `[Pullup]\n${resistive(50, -1)}\n${ramp('0.06n')}`,
      'V_trigger_r 1\nV_trigger_f -10\nOff_delay 3n',
    );
    const result = go(
      withSubmodels('KICK All', kick),
      driven(50, [
        [1, 0],
        [1.2, 2],
      ]),
      6e-9,
    );
    expect(levels(result, 0.9, 1.5, 4.05, 4.25, 6)).toEqual([0, 2.5, 2.5, 2, 2]);
  });
});

test('fall back adds drive at an edge, until the pad reaches its trigger', () => {
  const boost = submodel(
    'BOOST',
    'Fall_back',
    `[Pullup]\n${resistive(25, -1)}\n${ramp('0.06n')}`,
    'V_trigger_r 2.5\nV_trigger_f -10',
  );
  const drive = { start: 0, edges: ['1n'] };
  const result = go(
    withSubmodels('BOOST Driving', boost),
    driven(50, [
      [3, 0],
      [3.5, 1.5],
      [5, 1.5],
      [5.5, 0],
    ]),
    7e-9,
    { drive },
  );
  // 12.5 Ω into 50 Ω, then 25 Ω once the load has let the pad through 2.5 V.
  expect(levels(result, 0.9, 2.5, 4.5, 7)).toEqual([0, 2.4, 2.5, 2]);
});

test('a pulse table lifts its clamp for a time after each trigger', () => {
  const body = `[GND Pulse Table]\n${rows([
    [0, 0],
    ['0.2n', 1],
    ['2n', 1],
    ['2.2n', 0],
  ])}\n[GND Clamp]\n${rows([
    [-3, -0.06],
    [0, 0],
    [6, 0],
  ])}`;
  const text = withSubmodels('LIFT All', submodel('LIFT', 'Dynamic_clamp', body, 'V_trigger_f 2\nV_trigger_r 10'));
  const result = go(
    text,
    driven(50, [
      [1, 3],
      [1.3, 0],
      [5, 0],
      [5.3, 3],
      [6, 3],
      [6.3, 0],
    ]),
    10e-9,
  );
  expect(levels(result, 0.9, 2, 3.05, 3.4, 7, 9)).toEqual([3, 0.5, 0.5, 0, 0.5, 0]);
});

test.each([
  ['GONE All', ODT, /GONE.*not in this file/],
  ['ODT Sometimes', ODT, /Driving, Non-Driving or All/],
  ['KEEP All', KEEPER.replace(/V_trigger_f.*\n/, ''), /needs V_trigger_r and V_trigger_f/],
])('[Add Submodel] %s is refused by line', (added, block, message) => {
  const error = refusal(() => go(withSubmodels(added, block), load(50, 0), 1e-9));
  expect(error.message).toMatch(message);
  expect(error.place).toMatchObject({ file: 'model.ibs', line: expect.any(Number) });
});

describe('[Driver Schedule]', () => {
  const scheduled = (table) =>
    ibisFile(
      [
        model('Output', `[Driver Schedule]\n${table}\n${pushPull(25)}\n${EDGES}`),
        model('Output', `${pushPull(25)}\n${EDGES}`, { name: 'STAGE' }),
      ].join('\n'),
    );
  const drive = { start: 0, edges: ['1n', '6n'] };

  test('turns a second stage on late', () => {
    const result = go(scheduled('STAGE 0 NA 0 NA\nSTAGE 2n NA 2n NA'), load(50, 0), 10e-9, { drive });
    expect(levels(result, 0.9, 2.5, 5, 7.5, 10)).toEqual([0, 1.2, 2.4, 1.2, 0]);
  });

  test('de-emphasises with a stage that goes the other way', () => {
    const result = go(scheduled('STAGE 0 NA 0 NA\nSTAGE 0 NA 0 NA\nSTAGE NA 2n NA 2n'), load(25, 1.5), 10e-9, {
      drive,
    });
    // Each stage that is high adds 0.75 V to the load's 0.375 V.
    expect(levels(result, 0.9, 2.5, 5, 7.5, 10).map((v) => Math.round((v - 0.375) / 0.75))).toEqual([1, 3, 2, 0, 1]);
  });

  test('is refused if a stage never turns back', () => {
    expect(refusal(() => go(scheduled('STAGE 0 NA NA NA'), load(50, 0), 1e-9, { drive })).place.line).toBe(18);
  });
});

test('while its enable is 0, a driver lets go of the net', () => {
  const text = ibisFile(model('3-state', `${pushPull(25)}\n${EDGES}`));
  const fields = { drive: { start: 1, edges: ['6n'] }, enable: { start: 0, edges: ['1n', '3n', '8n'] } };
  const result = go(text, load(50, 1.5), 10e-9, fields);
  expect(levels(result, 0.9, 2.5, 5, 7.5, 10)).toEqual([1.5, 2.5, 1.5, 1.5, 0.5]);
  expect(result.codes).toContain('enable-timing');
});

test('any damage to a submodel gives a bounded waveform or a refusal', () => {
  const clean = withSubmodels('KEEP All\nODT Non-Driving', KEEPER, ODT);
  const junk = fc.constantFrom('', 'NA', '\n', '0', '-', '|', '[Submodel] ODT\n', '[Ramp]\n', 'Off_delay 0 NA NA\n');
  const place = fc.integer({ min: clean.indexOf('[Submodel]'), max: clean.indexOf('[End]') - 12 });
  fc.assert(
    fc.property(place, fc.nat(10), junk, (at, length, insert) => {
      const text = clean.slice(0, at) + insert + clean.slice(at + length);
      try {
        const { min, max } = go(
          text,
          driven(50, [
            [1, 0],
            [2, 3],
          ]),
          3e-9,
        ).summary.probes[0];
        expect(Math.max(-min, max)).toBeLessThan(1e4);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns: 300 },
  );
});
