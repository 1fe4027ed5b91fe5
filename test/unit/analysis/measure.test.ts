import { describe, expect, test } from 'vitest';
import { simulate } from '../../../main/analysis/simulate.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { ibisFile, model } from '../../support/ibis.ts';
import { NS, input, spec, receiver, logic, judge, shaped, pulse, near, nanos } from '../../support/judging.ts';
import { refusal, textFile } from '../../support/simulation.ts';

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
