import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectationOf } from '../../../main/analysis/measure/expectation.ts';
import { Receiver } from '../../../main/analysis/measure/receiver.ts';
import { Taps } from '../../../main/analysis/measure/taps.ts';
import { model, pushPull } from '../../support/ibis.ts';
import { NS, input, output, receiver, logic, judge, near, nanos } from '../../support/judging.ts';
import { capacitor, buffer, line, pwl, resistor, supply } from '../../support/simulation.ts';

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

  test('a strobe turns round with its data, so that both directions are timed', () => {
    const io = (id, net, fields) => buffer(id, net, { model: 'IN', ...fields });
    const clock = (part) => ({ part, setup: 0, hold: 0 });
    const parts = [
      io('D1', 'd', { drive: { bits: '01', ui: 10 * NS }, clock: clock('S1') }),
      io('D2', 'd', { clock: clock('S2') }),
      io('S1', 's', { drive: { bits: '01', ui: 5 * NS } }),
      io('S2', 's', {}),
    ];
    const { summary } = judge(
      parts,
      { stop: 60 * NS, turns: true },
      output('Vinl = 1\nVinh = 2\nVmeas = 1.5', 'I/O', 'IN'),
    );
    // Each edge spends a third of its nanosecond between the thresholds.
    const setup = nanos(5 - 1 / 3, 1);
    const timed = summary.turns.map(({ receivers }) =>
      receivers.flatMap(({ id, timing }) => (timing ? [id, timing.setup.margin] : [])),
    );
    expect([summary.pass, timed]).toEqual([true, [['D2', setup], ['D1', setup], []]]);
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
