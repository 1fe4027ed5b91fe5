import { expect, test } from 'vitest';
import { ibisFile, model, pushPull, ramp, resistive, rows } from '../../support/ibis.ts';
import { buffer, capacitor, line, resistor, run } from '../../support/simulation.ts';

const GOOD = ibisFile(model('Output', `${pushPull(25)}\n${ramp('0.6n')}`));
const driver = (fields = {}) => buffer('U1', 'a', { pin: '1', drive: { bits: '01', ui: '5n' }, ...fields });
const NET = [driver(), line('T1', 'a', 'b', 50, '1n'), capacitor('C1', 'b', '0', '2p')];
const warnings = (parts, text = GOOD) =>
  run(parts, { stop: '12n' }, text).summary.warnings.filter(({ severity }) => severity === 'warning');

test('a sound net draws no warning', () => expect(warnings(NET)).toEqual([]));

test.each([
  ['ground called GND', [...NET, resistor('R1', 'b', 'GND', 50), capacitor('C2', 'b', 'GND', '1p')], 'unpowered-net'],
  ['a bit time with no unit', [driver({ drive: { bits: '01', ui: 5 } }), ...NET.slice(1)], 'short-run'],
  ['a grounded driver', [driver({ nets: ['0'] })], 'no-swing'],
  ['two outputs on one line', [...NET, driver({ id: 'U2', nets: ['b'] })], 'contention'],
])('%s is flagged', (_, parts, code) => expect(warnings(parts)).toMatchObject([{ code }]));

test('a run that ends before the edge arrives says how long it must be', () => {
  expect(warnings([driver(), line('T1', 'a', 'b', 50, '8n'), NET[2]])).toMatchObject([
    { code: 'short-run', message: expect.stringMatching(/until 13.5 ns/) },
  ]);
});

test.each([
  ['amperes for milliamperes', resistive(25), resistive(0.025), 'unlikely-value'],
  [
    'a row with the wrong sign',
    resistive(25),
    rows([
      [-3, -0.12],
      [1, 0.04],
      [2, -0.08],
      [3, 0.12],
    ]),
    'non-monotonic',
  ],
  ['a package in henries', 'L_pkg 4nH', 'L_pkg 4', 'unlikely-value'],
  ['a ramp of another swing', 'dV/dt_r 1.2', 'dV/dt_r 0.12', 'ramp-mismatch'],
])('a model with %s is flagged', (_, from, to, code) => {
  expect(warnings(NET, GOOD.replace(from, to)).map((finding) => finding.code)).toContain(code);
});
