import { describe, expect, test } from 'vitest';
import {
  ibisFile,
  model,
  pushPull,
  ramp,
  rampAt,
  resistive,
  rows,
  straightEdges,
  waveform,
} from '../../support/ibis.ts';
import { buffer, capacitor, inductor, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const EDGES = straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 4e-9);
const RISE = { start: 0, edges: [0] };
const [LOW, HIGH] = [0, 1].map((start) => ({ start, edges: [] }));
const driver = (drive, fields = {}) => buffer('U1', 'a', { model: 'BUF', drive, ...fields });
const load = (ohms, volts = 0) => [resistor('R1', 'a', 't', ohms), supply('V1', 't', volts)];
const go = (text, parts, stop = 5e-9, settings = {}) => run(parts, { stop, probes: ['a'], ...settings }, text);
const level = (text, parts, settings = {}) => go(text, parts, 1e-9, settings).at('a', 1e-9);
const output = (body, options = {}) => ibisFile(model('Output', body, options));

describe('a 25 Ω source with a straight edge, in a load that is no fixture', () => {
  const truth = (from, to) => (t) => 0.2 + 2.4 * rampAt(t, from, to);
  test.each([
    ['two waveforms', EDGES, truth(1e-9, 2e-9), []],
    [
      'three waveforms',
      `${EDGES}\n${waveform('Rising', 1.5, [
        [0, 0.5],
        [1e-9, 0.5],
        [2e-9, 2.5],
      ])}`,
      truth(1e-9, 2e-9),
      [],
    ],
    [
      'one waveform',
      EDGES.split(/(?=\[)/)
        .filter((_, k) => k % 2 === 0)
        .join(''),
      truth(1e-9, 2e-9),
      ['one-waveform', 'one-waveform'],
    ],
    ['only a ramp', ramp('0.6n'), truth(0, 1e-9), ['ramp-only', 'ramp-only']],
  ])('from %s', (_, edges, expected, codes) => {
    const result = go(output(`${pushPull(25)}\n${edges}`), [driver(RISE), ...load(100, 1)]);
    expect(result.miss('a', expected).peak).toBeLessThan(0.01);
    expect(result.codes).toEqual(codes);
  });
});

test.each([0.1e-12, 50e-12])('a driver with a C_comp of %d reproduces its table in its fixture', (cComp) => {
  const result = go(output(`${pushPull(25)}\n${EDGES}`, { cComp }), [driver(RISE), ...load(50)]);
  expect(result.miss('a', (t) => 2 * rampAt(t, 1e-9, 2e-9)).rms).toBeLessThan(0.003);
});

test('C_fixture is taken out of the edge', () => {
  const text = output(`${pushPull(25)}\n${EDGES.replaceAll('R_fixture', 'C_fixture = 10p\nR_fixture')}`);
  expect(
    go(text, [driver(RISE), ...load(50), capacitor('C1', 'a', '0', '10p')]).miss('a', (t) => 2 * rampAt(t, 1e-9, 2e-9))
      .rms,
  ).toBeLessThan(0.003);
});

test('L_fixture and a test package are taken out of the edge', () => {
  // A source of 3·s(t) behind 25 Ω, where s is a raised cosine; integrated here through 2 nH, 5 Ω and 10 nH into 50 Ω.
  const s = (t) => (1 - Math.cos(Math.PI * rampAt(t, 1e-9, 3e-9))) / 2;
  const tables = ['Rising', 'Falling'].flatMap((direction) =>
    [0, 3].map((fixture) => {
      const drop = (t) => 3 * (direction === 'Rising' ? s(t) : 1 - s(t)) - fixture;
      const points = [];
      for (let k = 0, current = drop(0) / 80; k <= 50000; k++) {
        const slope = (drop(k * 1e-13) - 80 * current) / 12e-9;
        if (k % 500 === 0) points.push([k * 1e-13, fixture + 50 * current + 10e-9 * slope]);
        current += slope * 1e-13;
      }
      return waveform(direction, fixture, points, 'L_fixture = 10n\nL_dut = 2n\nR_dut = 5');
    }),
  );
  const result = go(output(`${pushPull(25)}\n${tables.join('\n')}`), [driver(RISE), ...load(100, 1)]);
  expect(result.miss('a', (t) => 0.2 + 2.4 * s(t)).peak).toBeLessThan(0.01);
  expect(result.codes).toEqual([]);
});

test('drive is the level at the output, whatever the polarity', () => {
  expect(
    level(output(`${pushPull(25)}\n${EDGES}`).replace('C_comp', 'Polarity Inverting\nC_comp'), [
      driver(HIGH),
      ...load(50),
    ]),
  ).toBeCloseTo(2, 4);
});

test('each table uses its own rail', () => {
  const text = output(
    `[Pullup Reference] 1.8 NA NA\n[Pulldown Reference] -0.6 NA NA\n${pushPull(25)}\n${ramp('1n')}\n[POWER Clamp]\n${resistive(50, -1)}`,
  );
  // 25 Ω to the driven rail, against 50 Ω to the 3 V of [Voltage Range].
  expect([HIGH, LOW].map((drive) => level(text, [driver(drive)]))).toEqual([
    expect.closeTo(2.2, 4),
    expect.closeTo(0.6, 4),
  ]);
});

test('corners take their own column and supply, and NA falls back to typ with a note', () => {
  const pullup = rows([-3, 6].map((v) => [v, -v / 25, -v / 50]));
  const text = output(`[Pulldown]\n${resistive(25)}\n[Pullup]\n${pullup}\n${ramp('1n')}`, { supply: '3 2.7 3.3' });
  expect(['typ', 'min', 'max'].map((corner) => level(text, [driver(HIGH), ...load(50)], { corner }))).toEqual(
    [2, 1.35, 2.2].map((v) => expect.closeTo(v, 4)),
  );
  expect(level(text, [driver(HIGH, { corner: 'min' }), ...load(50)], { corner: 'max' })).toBeCloseTo(1.35, 4);
  expect(go(text, [driver(HIGH), ...load(50)], 1e-9, { corner: 'max' }).codes).toContain('corner-missing');
});

describe('other output types', () => {
  test.each(['Open_drain', 'Open_sink', 'I/O_open_drain'])(
    '%s lets go completely, though its table stops short',
    (type) => {
      const edges = `${waveform('Rising', 3, [
        [0, 1],
        [1e-9, 2.99],
      ])}\n${waveform('Falling', 3, [
        [0, 2.99],
        [1e-9, 1],
      ])}`;
      const result = go(ibisFile(model(type, `[Pulldown]\n${resistive(25)}\n${edges}`)), [
        driver(RISE),
        ...load(10e3, 3),
      ]);
      expect([result.at('a', 0), result.at('a', 5e-9)]).toEqual([
        expect.closeTo((3 * 25) / 10025, 4),
        expect.closeTo(3, 4),
      ]);
    },
  );

  test('Open_source only pulls up', () => {
    const text = ibisFile(model('Open_source', `[Pullup]\n${resistive(25, -1)}\n${ramp('1n')}`));
    expect([LOW, HIGH].map((drive) => level(text, [driver(drive), ...load(100, 1)]))).toEqual([
      expect.closeTo(1, 4),
      expect.closeTo(2.6, 4),
    ]);
  });

  test('ECL measures both tables down from the top rail', () => {
    const follower = (drop) =>
      rows([
        [0, 0],
        [drop, 0],
        [3, -(3 - drop) / 10],
      ]);
    const text = ibisFile(
      model('Output_ECL', `[Pullup]\n${follower(0.8)}\n[Pulldown]\n${follower(1.7)}\n${ramp('0.3n')}`, {
        supply: '5 NA NA',
      }),
    );
    const result = go(text, [driver(RISE), ...load(50, 3)]);
    expect(result.miss('a', (t) => 3.25 + 0.75 * rampAt(t, 0, 0.5e-9)).peak).toBeLessThan(0.01);
  });

  test.each(['I/O', '3-state'])('%s with no drive is off', (type) => {
    expect(
      level(ibisFile(model(type, `${pushPull(25)}\n${EDGES}`)), [driver(undefined), ...load(1000, 1.2)]),
    ).toBeCloseTo(1.2, 5);
  });

  test('two drivers in contention, on one node, meet half way', () => {
    expect(level(output(`${pushPull(25)}\n${EDGES}`), [driver(HIGH), { ...driver(LOW), id: 'U2' }])).toBeCloseTo(
      1.5,
      4,
    );
  });
});

describe('bits shorter than the tables', () => {
  test('keep their place and their rise/fall offset through a long lead-in', () => {
    const text = output(`${pushPull(25)}\n${straightEdges([3e-9, 4e-9], [3.3e-9, 4.3e-9], 1e-8)}`);
    const result = go(text, [driver({ bits: '0101', ui: '2n' }), ...load(50)], 16e-9);
    const edges = [2, 4, 6, 8, 10, 12].map(
      (ns, k) => (t) => (k % 2 ? -2 : 2) * rampAt(t * 1e9 - ns - (k % 2) * 0.3, 3, 4),
    );
    expect(result.miss('a', (t) => edges.reduce((sum, edge) => sum + edge(t), 0)).peak).toBeLessThan(0.01);
    expect(result.codes).toEqual([]);
  });

  test('turn back from where they are, with a warning', () => {
    const result = go(output(`${pushPull(25)}\n${EDGES}`), [driver({ start: 0, edges: [0, 0.4e-9] }), ...load(50)]);
    expect(result.miss('a', (t) => Math.max(0, 0.8 - 2e9 * Math.abs(t - 1.4e-9))).peak).toBeLessThan(0.015);
    expect(result.codes).toEqual(['over-clocked']);
  });
});

describe('tables as vendors ship them', () => {
  test('backwards, with NA, folded where the clamp conducts, and reaching 6e17 A', () => {
    const pulldown = rows([
      [6, 0.24],
      [2, 'NA'],
      [-0.7, -0.028],
      [-3, 0],
    ]);
    const clamp = rows([
      [-3, -6e17],
      [-1, -0.3],
      [-0.7, 0],
      [3, 0],
    ]);
    const text = output(`[Pulldown]\n${pulldown}\n[Pullup]\n${resistive(25, -1)}\n[GND Clamp]\n${clamp}\n${EDGES}`);
    const result = go(text, [driver(LOW), ...load(50, -5)]);
    // The clamp's 1 Ω, and the pulldown's fold of 28 mA over 2.3 V, against the load.
    expect(result.at('a', 0)).toBeCloseTo(-0.7 - (4.3 / 50 - 0.028) / (1 + 1 / 50 - 0.028 / 2.3), 3);
    expect(result.codes).toEqual([]);
  });

  test('a V-T table that ends 17% off its load line is flagged there, and not for 10 mV at its start', () => {
    const text = output(
      `${pushPull(25)}\n${waveform('Rising', 0, [
        [0, 0.01],
        [1e-9, 1.66],
      ])}\n${ramp('1n')}`,
    );
    const flagged = go(text, [driver(RISE), ...load(50)]).summary.warnings.filter(
      ({ code }) => code === 'waveform-endpoint',
    );
    expect(flagged).toMatchObject([
      { message: expect.stringMatching(/ends at 1.66 V, which is 340 mV \(17% of the swing\)/) },
    ]);
  });

  test('a waveform that leaves the tables is flagged', () => {
    expect(
      go(ibisFile(model('Input', `[GND Clamp]\n${resistive(1000)}`)), [driver(undefined), ...load(50, -5)]).codes,
    ).toContain('extrapolated');
  });
});

describe('the package', () => {
  const text = ibisFile(model('Input', '', { cComp: 2e-12 }), '1 A BUF 7 8nH NA\n2 B BUF\n3 VSS GND');
  const feed = [
    pwl('V1', 's', [
      [0, 0],
      [2e-10, 1],
    ]),
    resistor('R1', 's', 'a', 50),
  ];
  test.each([
    ['pin values, and [Package] for an NA', { pin: '1' }, 'typ', [7, 8e-9, 1e-12]],
    ['[Package] at the corner', { pin: '2' }, 'max', [3, 6e-9, 3e-12]],
    ['nothing when told so', { pin: '1', package: 'none' }, 'typ', [0, 0, 0]],
  ])('uses %s', (_, fields, corner, [r, l, c]) => {
    const settings = { stop: 3e-9, step: 1e-12, corner };
    const packaged = run(
      [...feed, buffer('U1', 'a', { component: 'PART', ...fields })],
      { ...settings, probes: ['U1.die'] },
      text,
    );
    const drawn = [
      capacitor('C1', 'a', '0', c),
      resistor('R2', 'a', 'b', r),
      inductor('L1', 'b', 'd', l),
      capacitor('C2', 'd', '0', 2e-12),
    ];
    const truth = run([...feed, ...drawn], { ...settings, probes: ['d'] });
    expect(packaged.miss('U1.die', (t) => truth.at('d', t)).peak).toBeLessThan(1e-5);
  });

  test.each([
    [{ component: 'PART', pin: '9' }, /PART has no pin "9". It has 1, 2, 3/],
    [{ component: 'NONE', pin: '1' }, /no component "NONE"/],
    [{ pin: '3' }, /is GND, and has no buffer/],
    [{ model: 'NONE' }, /no model "NONE"/],
    [{}, /needs a "component" and "pin", or a "model"/],
    [{ pin: '1', drive: RISE }, /Input, and cannot drive/],
  ])('refuses %j', (fields, message) => {
    const error = refusal(() => go(text, [...feed, buffer('U1', 'a', fields)]));
    expect([error.place.part, error.message]).toEqual(['U1', expect.stringMatching(message)]);
  });
});

test('a selector gives its first entry, and thresholds follow [Model Spec] by corner', () => {
  const input = (name, spec) => model('Input', spec, { name }).replace('C_comp', 'Vinl = 0.8\nVinh = 2\nC_comp');
  const text = ibisFile(
    `[Model Selector] S\nB second\nA first\n${input('A', '')}\n${input('B', '[Model Spec]\nVinh 2.1 1.9 2.3')}`,
    '1 A S',
  );
  const { summary } = go(text, [buffer('U1', 'a', { pin: '1' }), ...load(50, 1)], 1e-9, { corner: 'min' });
  expect(summary.receivers).toMatchObject([{ id: 'U1', model: 'B', vinl: 0.8, vinh: 1.9 }]);
});

test('a keyword that is not simulated is reported on the run that it bears on', () => {
  const text = ibisFile(
    `${model('I/O', `[Algorithmic Model]\n[End Algorithmic Model]\n${pushPull(25)}\n${EDGES}`)}\n${model('Input', '', { name: 'PLAIN' })}`,
  );
  const reported = (name) =>
    go(text, [buffer('U1', 'a', { model: name }), ...load(50)]).summary.warnings.filter(
      ({ code }) => code === 'not-simulated',
    );
  expect(reported('PLAIN')).toEqual([]);
  expect(reported('BUF')).toMatchObject([
    { part: 'U1', file: 'model.ibs', line: 17, message: expect.stringMatching(/Algorithmic Model/) },
  ]);
});
