import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectationOf } from '../../../main/analysis/measure/expectation.ts';
import { Receiver } from '../../../main/analysis/measure/receiver.ts';
import { Taps } from '../../../main/analysis/measure/taps.ts';
import { simulate } from '../../../main/analysis/simulate.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { removeParts, renameParam, renamePart } from '../../../projects/design/edits.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { ibisFile, model, pushPull, straightEdges } from '../../support/ibis.ts';
import { capacitor, buffer, line, pwl, refusal, resistor, supply, textFile } from '../../support/simulation.ts';

const NS = 1e-9;
const input = (body = '', own = 'Vinl = 1\nVinh = 2') => model(`Input\n${own}`, body, { name: 'IN' });
const spec = (values) =>
  `[Model Spec]\n${Object.entries(values)
    .map(([name, value]) => `${name} ${value} NA NA`)
    .join('\n')}`;
/** 25 Ω, and from rail to rail between 1 and 2 ns after its edge. */
const output = (own = '', type = 'Output', name = 'OUT', ohms = 25) =>
  model(`${type}\n${own}`, `${pushPull(ohms)}\n${straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 4e-9)}`, { name });
const receiver = (net = 'a', fields = {}, id = 'U2') => buffer(id, net, { model: 'IN', ...fields });
const logic = (id, net, bits, ui, fields = {}) => ({
  id,
  type: 'source',
  nets: [net, '0'],
  drive: { bits, ui, ...fields },
  low: 0,
  high: 3,
  edge: 0.3 * NS,
});

function judge(parts, run, models = input(), more = {}, options = {}) {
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
const shaped = (points, models = input(), fields = {}, run = {}) =>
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
const pulse = (...top) => [[0, 0], [2, 0], ...top, [15, 3], [18, 0]];
const near = (value, digits = 3) => expect.closeTo(value, digits);
const nanos = (value, digits = 3) => expect.closeTo(value * NS, 9 + digits);

describe('levels and edges', () => {
  test('a clean trapezoid passes by its distance from the thresholds, at its slope', () => {
    expect(shaped(pulse([5, 3]))).toMatchObject({
      pass: true,
      margin: near(1),
      edges: 2,
      slewRise: { min: near(1e9, -5) },
      slewFall: { max: near(1e9, -5) },
      settling: nanos(1),
      flightRise: { min: nanos(-0.5), max: nanos(0.5) },
      unchecked: [expect.stringMatching(/no limit on overshoot or undershoot/)],
    });
  });

  test('ringback is the lowest valley against Vinh, and names its line', () => {
    const { pass, check } = shaped(pulse([5, 3], [6, 2.2], [7, 3]));
    expect(pass).toBe(true);
    const { source, ...found } = check('ringback-high');
    expect(found).toMatchObject({ value: near(2.2), limit: 2, margin: near(0.2), time: nanos(6) });
    expect(ibisFile(input(), '1 A IN').split('\n')[source['line'] - 1]).toBe('Vinh = 2');
  });

  test('ringback through the middle crosses three times, and delays the flight until it is over', () => {
    const { failed, check, flightRise, margin } = shaped(pulse([5, 3], [6, 1], [7, 3]));
    expect(failed).toEqual(['crossings', 'ringback-high']);
    expect([check('crossings').value, flightRise.max, margin]).toEqual([3, nanos(6.5 - 3.5), near(-1)]);
  });

  test('a reversal fails between the thresholds, but not outside them, nor as ripple, nor if allowed', () => {
    const stepped = (from, to, fields = {}) => shaped(pulse([3, from], [4, to], [5, 3]), input(), fields);
    expect(stepped(1.4, 1.2).violations).toMatchObject([{ kind: 'monotonic', value: near(0.2), time: nanos(4) }]);
    expect(
      [stepped(0.9, 0.5), stepped(1.502, 1.498), stepped(1.4, 1.2, { limits: { reversal: 0.3 } })].map(
        ({ pass }) => pass,
      ),
    ).toEqual([true, true, true]);
  });

  test.each([1.2, 1.8])('a pulse that gets to %f V fails to switch by what it lacks', (top) => {
    const { violations } = shaped([
      [0, 0],
      [2, 0],
      [5, top],
      [15, top],
      [18, 0],
    ]);
    expect(violations).toMatchObject([{ kind: 'switch-high', margin: near(top - 2) }]);
  });

  test('with hysteresis, a level holds down to Vinl+', () => {
    const schmitt = input(spec({ 'Vinh+': 2, 'Vinh-': 1.6, 'Vinl+': 1.1, 'Vinl-': 0.6 }));
    const { pass, check } = shaped(pulse([5, 3], [6, 1.2], [7, 3]), schmitt);
    expect([pass, check('ringback-high').margin]).toEqual([true, near(0.1)]);
  });

  test('pulse immunity forgives a dip only while it is short and shallow', () => {
    const immune = (time, low) =>
      shaped(pulse([5, 3], [6, 1], [7, 3]), input(spec({ Pulse_low: low, Pulse_time: time }))).pass;
    expect([immune('1.1n', 0.9), immune('0.9n', 0.9), immune('1.1n', 1.1)]).toEqual([true, false, false]);
  });

  test('[Receiver Thresholds] follows its supply, and limits the time between its AC levels', () => {
    const body = `[Receiver Thresholds]\nVth = 1.5\nVth_min = 1.45\nVth_max = 1.55\nVinh_ac = 0.2\nVinh_dc = 0.1\nVinl_ac = -0.2
Vinl_dc = -100mV\nTslew_ac = 400ps\nThreshold_sensitivity = 0.5\nReference_supply Power_clamp_ref`;
    const found = shaped(
      pulse([5, 3]),
      model('Input', body, { name: 'IN', supply: '3 2.8 3.2' }),
      {},
      { corner: 'min' },
    );
    expect(found).toMatchObject({ vinh: near(1.65), vinhDc: near(1.55), vinl: near(1.15), vinlDc: near(1.25) });
    expect(found.violations).toMatchObject([{ kind: 'transition', value: nanos(0.5), count: 2 }]);
  });

  test("a buffer's limit overrides the design's, which overrides the model's", () => {
    const parts = [logic('V1', 'a', '01', 5 * NS), receiver('a', { limits: { vinh: '{high}' } })];
    const found = judge(parts, { stop: 30 * NS }, input(), { params: { high: 3.1 }, limits: { vinh: 2.5, vinl: 0.5 } });
    expect(found).toMatchObject({
      vinl: 0.5,
      violations: [{ margin: near(-0.1), source: { field: 'U2.limits.vinh' } }],
    });
    expect(refusal(() => shaped(pulse([5, 3]), input(), { limits: { vinh: 0.5 } })).message).toMatch(/below Vinl/);
  });
});

describe('overshoot of a triangle 1 V high and 2 ns wide', () => {
  const over = (values) => shaped(pulse([5, 3], [6, 4], [7, 3]), input(spec(values)));

  test('breaks a static limit', () => {
    expect(over({ S_overshoot_high: 3.5 }).violations).toMatchObject([
      { kind: 'overshoot', margin: near(-0.5), time: nanos(6) },
    ]);
  });

  test('is above that limit for 1 ns, which a dynamic one may allow', () => {
    const dynamic = (time) => over({ S_overshoot_high: 3.5, D_overshoot_high: 4.2, D_overshoot_time: time });
    expect(dynamic('2n')).toMatchObject({ pass: true, margin: near(0.2) });
    expect(dynamic('0.8n').violations).toMatchObject([{ kind: 'overshoot-time', value: nanos(1) }]);
  });

  test('has an area of 1 V·ns above the rail', () => {
    const { failed, check } = over({ D_overshoot_ampl_h: 1.1, D_overshoot_area_h: '0.9n' });
    expect([failed, check('overshoot-area').value, check('overshoot').margin]).toEqual([
      ['overshoot-area'],
      nanos(1),
      near(0.1),
    ]);
  });

  test('is mirrored below ground', () => {
    const { check } = shaped(
      [...pulse([5, 3]), [19, -1], [20, 0]],
      input(spec({ S_overshoot_low: -0.5, D_overshoot_low: -0.8, D_overshoot_time: '3n', D_overshoot_area_l: '2n' })),
    );
    expect([check('undershoot').margin, check('undershoot-time').value, check('undershoot-area').value]).toEqual([
      near(-0.2),
      nanos(1),
      nanos(1),
    ]);
  });

  test('is remarked on when nothing limits it', () => {
    expect(over({ Vinh: 2 }).summary.warnings).toMatchObject([{ code: 'unlimited-overshoot', part: 'U2' }]);
  });
});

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

describe('who is listened to', () => {
  test('a victim hears its own quiet driver, and the noise of the capacitive divider', () => {
    const parts = [
      logic('V1', 'x', '01', 10 * NS),
      capacitor('C1', 'x', 'a', 1e-12),
      capacitor('C2', 'a', '0', 9e-12),
      resistor('R1', 'a', 'q', 1e7),
      logic('V2', 'q', '0', NS),
      receiver(),
    ];
    expect(judge(parts, { stop: 40 * NS })).toMatchObject({
      pass: true,
      drivers: ['V2'],
      noise: near(0.3),
      margin: near(0.7),
      eyeHeight: null,
    });
  });

  test('a source that is wired the other way up is expected inverted', () => {
    const parts = [{ ...logic('V1', 'a', '0111', 5 * NS), nets: ['r', 'a'] }, supply('V2', 'r', 3), receiver()];
    expect(judge(parts, { stop: 28 * NS })).toMatchObject({ pass: true, edges: 3 });
  });

  test('open drains are wired together, and a released bus has no level', () => {
    const sender = (id, output, pattern, enable?) =>
      ({ sender: { id, output, pattern, enable }, inverted: false }) as never;
    const signs = ({ start, times, signAt }) => [start, ...times.map((time, k) => [time, signAt(k)])];
    const wired = [sender('A', 'sink', { start: 1, edges: [1, 3] }), sender('B', 'sink', { start: 1, edges: [2, 4] })];
    expect(signs(expectationOf(wired))).toEqual([1, [1, -1], [4, 1]]);
    const gated = [sender('A', 'push-pull', { start: 0, edges: [1, 3] }, { start: 1, edges: [2, 4] })];
    expect(signs(expectationOf(gated))).toEqual([-1, [1, 1], [2, 0], [4, -1]]);
  });

  test('two buffers that are enabled one after the other each judge what the other sends', () => {
    const models = output('Vinl = 0.8\nVinh = 2\nVmeas = 1.5\nRref = 1k', 'I/O', 'IN');
    const side = (id, start, edges) =>
      buffer(id, 'a', {
        model: 'IN',
        drive: { bits: '01', ui: 5 * NS },
        enable: { start, edges: edges.map((time) => time * NS) },
      });
    const parts = [side('U1', 1, [30]), side('U2', 0, [40]), resistor('R1', 'a', 't', 100), supply('V1', 't', 1.5)];
    // 25 Ω against 100 Ω to 1.5 V leaves 0.3 and 2.7 V.
    const heard = (id, from, edges) => ({ id, pass: true, margin: near(0.5, 2), drivers: [from], edges });
    expect(judge(parts, { stop: 80 * NS }, models).summary.receivers).toMatchObject([
      heard('U1', 'U2', 7),
      heard('U2', 'U1', 5),
    ]);
  });

  test('an AC-coupled net is judged once its capacitor has charged', () => {
    const parts = [
      logic('V1', 's', 'clock', NS),
      capacitor('C1', 's', 'a', 1e-9),
      resistor('R1', 'a', 't', 50),
      supply('V2', 't', 1.5),
      receiver(),
    ];
    expect(judge(parts, { stop: 400 * NS })).toMatchObject({ pass: null, reason: expect.stringMatching(/AC-coupled/) });
    expect(judge(parts, { stop: 400 * NS, judgeFrom: 300 * NS })).toMatchObject({ pass: true, eyeHeight: near(3, 1) });
  });

  test('each driver takes its turn, and the weak one is shown', () => {
    const io = (name, ohms) =>
      model(
        'I/O\nVinl = 1\nVinh = 1.8\nVmeas = 1.5\nRref = 1k',
        `${pushPull(ohms)}\n[Ramp]\ndV/dt_r ${90 / (50 + ohms)}/1n NA NA\ndV/dt_f ${90 / (50 + ohms)}/1n NA NA`,
        { name },
      );
    const models = `${io('IN', 50)}\n${io('STRONG', 25)}`;
    const net = (fields, run) =>
      judge(
        [
          buffer('U1', 'a', { model: 'STRONG', drive: { bits: '01', ui: 10 * NS } }),
          receiver('a', fields),
          resistor('R1', 'a', '0', 50),
        ],
        { stop: 50 * NS, ...run },
        models,
      ).summary;
    expect(net({}, {}).pass).toBe(true);
    expect(net({}, {}).warnings.map(({ code }) => code)).toContain('bidirectional');
    const turns = [
      { driver: 'U1', margin: near(2 - 1.8) },
      { driver: 'U2', margin: near(1.5 - 1.8) },
    ];
    expect(net({}, { turns: true })).toMatchObject({ pass: false, turn: 'U2', turns, receivers: [{ id: 'U1' }] });
    expect(net({}, { turns: true, showTurn: 'U1' })).toMatchObject({
      pass: false,
      receivers: [{ id: 'U2', pass: true }],
    });
    expect([{ takesTurn: false }, { otherModel: 'STRONG' }].map((fields) => net(fields, { turns: true }).pass)).toEqual(
      [true, true],
    );
  });
});

describe('a pair', () => {
  const file = (body) =>
    textFile(ibisFile(input(body), '1 P IN\n2 N IN', '[Diff Pin] inv_pin vdiff tdelay_typ\n1 2 150mV 0'));
  const pair = (nets, skew, body = '') => {
    const parts = [
      logic('V1', 'p', '0110', 5 * NS),
      logic('V2', 'n', '1001', 5 * NS, { delay: skew }),
      { id: 'U2', type: 'buffer', nets, file: 'model.ibs', pin: '1', package: 'none' },
    ];
    const design = validateDesign({ format: 1, parts, probes: ['U2.pin'], run: { stop: 40 * NS, step: 1e-11 } });
    return simulate(kernel(), design, new Map([['model.ibs', file(body)]]), { converge: true }).summary;
  };

  test.each(['pn', 'np'])('wired %s is judged and probed by its difference', (nets) => {
    const { receivers, probes, stats } = pair([...nets], 0);
    const swing = { min: near(-3), max: near(3) };
    expect(receivers).toMatchObject([{ ...swing, pass: true, margin: near(3 - 0.15), eyeHeight: near(6) }]);
    expect(probes).toMatchObject([swing]);
    expect(stats.convergence.peak).toBeLessThan(1e-3);
  });

  test('with 0.1 ns of skew on edges of 10 V/ns crosses 0.5 V off its middle', () => {
    const body = '[Receiver Thresholds]\nVcross_low = 0.9\nVcross_high = 1.8\nVdiff_ac = 0.5\nVdiff_dc = 0.25';
    const [{ violations, checks, vinh }] = pair(['p', 'n'], 0.1 * NS, body).receivers;
    expect(violations).toMatchObject([{ kind: 'cross-high', value: near(2) }]);
    expect([vinh, checks.find(({ kind }) => kind === 'cross-low').value]).toEqual([0.5, near(1)]);
  });
});

describe('not judged', () => {
  const unjudged = (reason) => ({
    pass: null,
    eyeHeight: null,
    eye: undefined,
    reason: expect.stringMatching(reason),
    summary: { pass: null },
  });
  const net = (ui) => [
    logic('V1', 's', '01', ui),
    line('T1', 's', 'a', 50, 3 * NS),
    resistor('R1', 'a', '0', 50),
    receiver(),
  ];

  test('without thresholds', () => {
    expect(judge(net(5 * NS), { stop: 50 * NS }, input('', ''))).toMatchObject(unjudged(/no Vinl or Vinh/));
  });

  test.each([2, 6, 12])('in a run of %d ns, which is told a length that is enough', (stop) => {
    const found = judge(net(5 * NS), { stop: stop * NS });
    expect(found).toMatchObject(unjudged(/at least/));
    expect(judge(net(5 * NS), { stop: /at least (.*)\.$/.exec(found.reason)[1] }).pass).toBe(true);
  });

  test('while a slow edge is still on its way', () => {
    const parts = [
      pwl('V1', 's', [
        [0, 0],
        [NS, 3],
      ]),
      resistor('R1', 's', 'a', 1000),
      capacitor('C1', 'a', '0', 100e-12),
      receiver(),
    ];
    expect(judge(parts, { stop: 50 * NS })).toMatchObject(unjudged(/ends during an edge/));
    expect(judge(parts, { stop: 300 * NS }).flightRise.max).toEqual(nanos(100 * Math.log(3), 1));
  });

  test('when no driver reaches it', () => {
    expect(
      judge([...net(5 * NS).slice(0, 3), receiver('b'), resistor('R2', 'b', '0', 50)], { stop: 50 * NS }),
    ).toMatchObject(unjudged(/No driver/));
  });
});

describe('any', () => {
  test('clean pattern on any matched line passes, wherever the run ends', () => {
    const cases = fc.record({
      bits: fc.stringMatching(/^01[01]{0,10}$/),
      delay: fc.integer({ min: 1, max: 60 }),
      stop: fc.integer({ min: 600, max: 700 }),
    });
    fc.assert(
      fc.property(cases, ({ bits, delay, stop }) => {
        const parts = [
          logic('V1', 's', bits, NS),
          line('T1', 's', 'a', 50, delay * 1e-10),
          resistor('R1', 'a', '0', 50),
          receiver(),
        ];
        const found = judge(parts, { stop: stop * 1e-10, step: 2e-11 });
        expect(found).toMatchObject({ pass: true, margin: near(1), flightRise: { max: nanos(delay / 10 + 0.05) } });
      }),
    );
  });

  test('RC that gets well past the thresholds in a bit raises no false alarm', () => {
    fc.assert(
      fc.property(fc.integer({ min: 5, max: 70 }), fc.integer({ min: 0, max: 50 }), (tau, delay) => {
        const parts = [
          logic('V1', 's', 'prbs5', NS),
          resistor('R1', 's', 'n', 50),
          line('T1', 'n', 'a', 50, delay * 1e-10),
          capacitor('C1', 'a', '0', (tau * 1e-11) / 50),
          receiver(),
        ];
        expect(judge(parts, { stop: 60 * NS, step: 2e-11 })).toMatchObject({ pass: true, violations: [] });
      }),
    );
  });

  test('waveform measures the same however it is cut into chunks', () => {
    const limit = (value) => ({ value, source: { rule: 'test' } });
    const [high, low] = [2, 1].map((value) => ({ reach: limit(value), stay: limit(value) }));
    const launch = { delay: 0, source: { rule: 'test' } };
    const sender = {
      id: 'V1',
      pattern: { start: 0, edges: [20, 40, 80, 100, 120, 160] },
      ui: 20,
      opening: [20, 40],
      duration: 2,
      early: 0,
    };
    const routes = [
      { sender, delay: 0, span: 0, inverted: false, launches: { rising: launch, falling: launch } },
    ] as never;
    const limits = {
      staticHigh: limit(3.1),
      dynamicHigh: limit(3.5),
      dynamicTime: limit(2),
      areaLow: limit(1),
      staticLow: limit(-0.5),
    };
    const plan = {
      site: { id: 'U2', pins: [1], dies: [1], source: { model: { name: 'IN', references: {} }, corner: 'typ' } },
      criteria: {
        limits,
        thresholds: { high, low, middle: 1.5, ripple: 0.02 },
        location: 'pin',
        timingLocation: 'pin',
      },
      routes,
      expected: expectationOf(routes),
      needs: 50,
      from: 0,
    } as never;
    const measure = (wave: Float64Array, size: number) => {
      const taps = new Taps([0, 1]);
      const meter = new Receiver(plan, taps, 1, true);
      for (let first = 0; first < wave.length; first += size) {
        taps.take([wave.subarray(first, first + size)], first);
        meter.feed(first);
      }
      meter.finish();
      const { result, density } = meter.result(200, () => ({ min: 0, max: 0 }));
      return {
        ...result,
        density,
        checks: result.checks.toSorted((a, b) => a.kind.localeCompare(b.kind)),
        violations: result.violations.length,
      };
    };
    const noises = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 200, maxLength: 200 });
    fc.assert(
      fc.property(noises, fc.integer({ min: 1, max: 25 }), fc.integer({ min: 1, max: 50 }), (noise, gain, size) => {
        const wave = Float64Array.from(
          noise,
          (each, k) => 3 * (sender.pattern.edges.filter((time) => time < k).length % 2) + (each * gain) / 1e4,
        );
        expect(measure(wave, size)).toEqual(measure(wave, 200));
      }),
    );
  });
});
