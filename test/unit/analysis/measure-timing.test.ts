import { describe, expect, test } from 'vitest';
import { removeParts, renameParam, renamePart } from '../../../projects/design/edits.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { NS, input, output, receiver, logic, judge, near, nanos } from '../../support/judging.ts';
import { capacitor, buffer, line, resistor, supply } from '../../support/simulation.ts';

describe('flight time', () => {
  const driver = (bits = '0110', ui = 10 * NS) => buffer('U1', 'a', { model: 'OUT', drive: { bits, ui } });
  const zero = { min: nanos(0, 2), max: nanos(0, 2) };

  test('is zero for a driver into its own test load', () => {
    const models = `${output('Vmeas = 1.2\nVref = 1\nRref = 100\nCref = 20p')}\n${input('', 'Vinl = 1.2\nVinh = 1.2')}`;
    const load = [resistor('R1', 'a', 't', 100), supply('V1', 't', 1), capacitor('C1', 'a', '0', 20e-12)];
    const found = judge([driver(), receiver(), ...load], { stop: 50 * NS }, models);
    expect(found).toMatchObject({ flightRise: zero, flightFall: zero, summary: { warnings: [] } });
  });

  test('states what it assumes without Vmeas', () => {
    const found = judge(
      [driver(), receiver()],
      { stop: 50 * NS },
      `${output()}\n${input('', 'Vinl = 1.5\nVinh = 1.5')}`,
    );
    expect(found.flightRise).toEqual(zero);
    expect(found.summary.warnings).toMatchObject([
      { code: 'test-load', message: expect.stringMatching(/no Vmeas.*1.5 V/) },
    ]);
  });

  test('on a matched line is its delay, even when that is several bits', () => {
    const models = `${output('Vmeas = 1\nRref = 50\nVref = 0')}\n${input('', 'Vinl = 0.5\nVinh = 1.5')}`;
    const parts = [
      driver('prbs7', 3 * NS),
      line('T1', 'a', 'b', 50, 11 * NS),
      resistor('R1', 'b', '0', 50),
      receiver('b'),
    ];
    const flight = { min: nanos(10.75, 1), max: nanos(11.25, 1) };
    expect(judge(parts, { stop: 200 * NS }, models)).toMatchObject({
      pass: true,
      flightRise: flight,
      flightFall: flight,
    });
  });
});

describe('the eye', () => {
  // The slowest edge of an RC follows a long run, and the fastest a lone bit.
  const [tau, ui] = [0.5 * NS, NS];
  const alpha = Math.exp(-ui / tau);
  const filtered = [
    { ...logic('V1', 's', 'prbs7', ui), edge: 2e-12 },
    resistor('R1', 's', 'a', 50),
    capacitor('C1', 'a', '0', tau / 50),
    receiver(),
  ];

  test('of an RC has the textbook jitter and height', () => {
    const { eye, eyeWidth, eyeHeight } = judge(filtered, { stop: 140 * NS, step: 2e-12 });
    const jitter = -tau * Math.log(1 - alpha);
    const centre = tau * Math.LN2 - jitter / 2 + ui / 2;
    expect([eye.jitter.peakToPeak, eyeWidth]).toEqual([near(jitter, 12), near(ui - jitter, 12)]);
    expect(eye.jitter.rms / jitter).toBeCloseTo(0.47, 1);
    expect(eyeHeight).toBeCloseTo(3 * (1 - 2 * Math.exp(-centre / tau)), 2);
  });

  // Edges of 10 V/ns cross 1 ns from the centre, so 0.95 ns out the eye is ±0.5 V.
  test.each([
    [{ shape: 'rectangle', width: '1.9 ns', height: 0.6 }, 0.2],
    [{ shape: 'rectangle', width: '1.9 ns', height: 1.4 }, -0.2],
    [{ shape: 'diamond', width: '1.9 ns', height: 2.8 }, 0.1],
    [
      {
        shape: 'polygon',
        points: [
          ['-0.5 ns', 0],
          [0, 1.7],
          ['0.5 ns', 0],
        ],
      },
      -0.2,
    ],
  ])('clears the mask %j by %f V', (mask, clearance) => {
    const found = judge([logic('V1', 'a', 'prbs7', 2 * NS), receiver('a', { limits: { mask } })], {
      stop: 60 * NS,
      step: 1e-11,
    });
    expect([found.check('mask').margin, found.pass]).toEqual([near(clearance), clearance > 0]);
  });

  test('is dark on the rails and empty in its middle', () => {
    const { summary } = judge(
      [logic('V1', 'a', 'prbs7', 2 * NS), receiver()],
      { stop: 60 * NS },
      input(),
      {},
      { density: true },
    );
    const [{ columns, rows, volts, cells }] = summary.densities;
    const middle = [...Buffer.from(cells, 'base64').subarray((columns / 2) * rows, (columns / 2 + 1) * rows)];
    expect(volts).toEqual([near(0, 1), near(3, 1)]);
    expect(Math.min(Math.max(...middle.slice(0, 2)), Math.max(...middle.slice(-2)))).toBeGreaterThan(150);
    expect(Math.max(...middle.slice(2, -2))).toBe(0);
  });
});

describe('setup and hold', () => {
  const bus = (delay, clock = {}) =>
    judge(
      [
        receiver('d', { clock: { part: 'U3', setup: '1 ns', hold: '0.5 ns', ...clock } }),
        receiver('c', {}, 'U3'),
        logic('V1', 's', 'prbs7', 10 * NS),
        line('T1', 's', 'd', 50, delay),
        resistor('R1', 'd', '0', 50),
        logic('V2', 'c', 'clock', 5 * NS),
      ],
      { stop: 200 * NS, step: 1e-11 },
    );

  test('are what the delay and both edges leave of half a cycle, and their terms add up', () => {
    const { pass, timing } = bus(2 * NS);
    expect([pass, timing.setup.margin, timing.hold.margin]).toEqual([
      true,
      nanos(5 - 2 - 0.1 - 1),
      nanos(5 + 2 - 0.1 - 0.5),
    ]);
    for (const { terms, margin } of [timing.setup, timing.hold])
      expect(terms.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(margin, 15);
  });

  test('fail data that is a whole cycle late', () => {
    expect(bus(12 * NS).violations).toMatchObject([{ kind: 'setup', margin: nanos(5 - 12 - 0.1 - 1) }]);
  });

  test('follow their clock through edits', () => {
    const parts = [receiver('d', { clock: { part: 'U3', setup: 0, hold: 0 } }), receiver('c', {}, 'U3')];
    const design = validateDesign({
      format: 1,
      parts,
      params: { v: 2 },
      limits: { vinh: '{v}' },
      run: { stop: 1, showTurn: 'U3' },
    });
    expect(renamePart(design, 'U3', 'CK')).toMatchObject({
      parts: [{ clock: { part: 'CK' } }, {}],
      run: { showTurn: 'CK' },
    });
    expect(JSON.stringify(removeParts(design, ['U3']))).not.toContain('U3');
    expect(renameParam(design, 'v', 'w').limits).toEqual({ vinh: '{w}' });
  });
});
