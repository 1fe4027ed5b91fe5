import { describe, expect, test } from 'vitest';
import { ibisFile, model, pushPull, rampAt, rows, straightEdges } from '../../support/ibis.ts';
import { buffer, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const EDGES = straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 3e-9);
const OUTPUT = model('Output', `${pushPull(25)}\n${EDGES}`);
const RISE = { start: 0, edges: [0] };
const step = (volts) =>
  pwl('V1', 's', [
    [1e-9, 0],
    [1.001e-9, volts],
  ]);

describe('a differential pair', () => {
  const text = (skew) =>
    ibisFile(OUTPUT, '1 P BUF\n2 N BUF\n3 X BUF', `[Diff Pin] inv_pin vdiff tdelay_typ\n1 2 0 ${skew}`);
  const pair = (fields) => ({
    ...buffer('U1', 'p', { pin: '1', package: 'none', drive: RISE, ...fields }),
    nets: ['p', 'n'],
  });
  const go = (file, fields = {}) =>
    run(
      [pair(fields), resistor('R1', 'p', 'n', 100)],
      { stop: 4e-9, probes: ['U1.pin', 'U1.pin+', 'U1.pin-', 'n'] },
      file,
    );
  const difference = (lateP, lateN) => (t) => 2 * (rampAt(t - lateP, 1e-9, 2e-9) + rampAt(t - lateN, 1e-9, 2e-9) - 1);

  test.each([
    ['no skew', '0', {}, difference(0, 0)],
    ["the file's skew", '0.4n', {}, difference(0, 0.4e-9)],
    ['a negative skew of its own', '0.4n', { skew: '-0.3n' }, difference(0.3e-9, 0)],
    ['its inverting pin named', '0', { pin: '2' }, difference(0, 0)],
  ])('with %s', (_, skew, fields, expected) => {
    const result = go(text(skew), fields);
    expect(result.miss('U1.pin', expected).peak).toBeLessThan(0.02);
    expect([result.at('U1.pin+', 4e-9), result.at('U1.pin-', 4e-9)]).toEqual([
      expect.closeTo(2.5, 3),
      expect.closeTo(0.5, 3),
    ]);
  });

  test('needs a pin that is in one', () => {
    expect(refusal(() => go(text(0), { pin: '3' })).message).toMatch(/no \[Diff Pin\] pair/);
  });

  test('has the termination that a series model puts between its pins', () => {
    const file = ibisFile(
      `${model('Input', '')}\n${model('Series', '[R Series] 100 NA NA', { name: 'ODT' })}`,
      '1 P BUF\n2 N BUF',
      '[Diff Pin] inv_pin vdiff tdelay_typ\n1 2 0.1 0\n[Series Pin Mapping] pin_2 model_name\n1 2 ODT',
    );
    const around = [supply('V1', 's', 1), resistor('R1', 's', 'p', 50), resistor('R2', 'n', '0', 50)];
    const settings = { stop: 1e-9, probes: ['p', 'n'] };
    const both = run([pair({ drive: undefined }), ...around], settings, file);
    expect(both.at('p', 0) - both.at('n', 0)).toBeCloseTo(0.5, 5);
    expect(run([buffer('U1', 'p', { pin: '1' }), ...around], settings, file).codes).toContain('not-simulated');
  });
});

describe('a terminator', () => {
  const go = (body, stop = 6e-9) =>
    run(
      [step(3), resistor('R1', 's', 'a', 50), buffer('U1', 'a', { model: 'BUF' })],
      { stop, probes: ['a'] },
      ibisFile(model('Terminator', body)),
    );

  test('of [Rgnd] and [Rpower] is their Thevenin equivalent', () => {
    const result = go('[Rgnd] 100 NA NA\n[Rpower] 100 NA NA');
    expect([result.at('a', 0), result.at('a', 6e-9)]).toEqual([expect.closeTo(0.75, 5), expect.closeTo(2.25, 5)]);
  });

  test('of [Rac] and [Cac] charges with their time constant', () => {
    const result = go('[Rac] 50 NA NA\n[Cac] 20p NA NA');
    for (const t of [0.1e-9, 2e-9, 4e-9])
      expect(result.at('a', 1e-9 + t)).toBeCloseTo(3 - 1.5 * Math.exp(-t / 2e-9), 2);
  });

  test('with [Rac] alone is refused', () => expect(refusal(() => go('[Rac] 50 NA NA')).message).toMatch(/both/));
});

test('a clamp with [TTgnd] stays on for the storage time, TT·ln(1 + If/Ir)', () => {
  const clamp = `[TTgnd] 2n NA NA\n[GND Clamp]\n${rows([
    [-3, -30],
    [0, 0],
    [6, 0],
  ])}`;
  const parts = [
    pwl('V1', 's', [
      [1e-9, -3],
      [1.001e-9, 1],
    ]),
    resistor('R1', 's', 'a', 100),
    buffer('U1', 'a', { model: 'BUF' }),
  ];
  const { time, wave } = run(
    parts,
    { stop: 6e-9, step: 2e-12, probes: ['a'] },
    ibisFile(model('Input', clamp, { cComp: '0.01p' })),
  );
  expect((time[wave('a').findIndex((v) => v > 0.5)] - 1e-9) / (2e-9 * Math.log(4))).toBeCloseTo(1, 1);
});

describe('a series model', () => {
  const series = (fields) => ({ id: 'U1', type: 'series', nets: ['s', 'a'], file: 'model.ibs', ...fields });
  const go = (text, fields, source = step(2)) =>
    run([source, series(fields), resistor('R1', 'a', '0', 50)], { stop: 5e-9, step: 2e-12, probes: ['a'] }, text);

  test.each([
    ['[R Series] 50 NA NA', () => 1],
    ['[L Series] 100n NA NA\n[Rl Series] 50 NA NA', (t) => 1 - Math.exp(-t / 1e-9)],
    ['[C Series] 10p NA NA\n[Rc Series] 50 NA NA', (t) => Math.exp(-t / 1e-9)],
    [
      `[Series Current]\n${rows([
        [-5, 0],
        [1, 0],
        [6, 0.1],
      ])}`,
      () => 0.5,
    ],
  ])('%s', (body, expected) => {
    const result = go(ibisFile(model('Series', body)), { model: 'BUF' });
    for (const t of [0.2e-9, 1e-9, 3e-9]) expect(result.at('a', 1e-9 + t)).toBeCloseTo(expected(t), 2);
  });

  // 0.1 S at any source voltage below 1 V, falling to nothing at 2 V.
  const fet = `[On]\n[Series MOSFET]\nVds = 1\n${rows([
    [3, 0.1],
    [2, 0.1],
    [1, 0],
    [0, 0],
  ])}\n[Off]\n[R Series] 1M NA NA`;
  const exchanger = ibisFile(
    `${model('Terminator', '')}\n${model('Series_switch', fet, { name: 'FET' })}`,
    '1 A BUF\n2 B BUF\n3 C BUF',
    '[Series Switch Groups]\nOn AB /\nOn AC /\nOff AC /\n[Series Pin Mapping] pin_2 model_name function_table_group\n1 2 FET AB\n1 3 FET AC',
  );
  const through = (volts, fields = {}) =>
    go(exchanger, { pins: ['1', '2'], package: 'none', ...fields }, supply('V1', 's', volts)).at('a', 5e-9);

  test('of a MOSFET conducts either way, and less as its source rises', () => {
    expect([through(0.6), through(0.6, { pins: ['2', '1'] })]).toEqual([
      expect.closeTo(0.5, 4),
      expect.closeTo(0.5, 4),
    ]);
    // v/50 = 0.1·(2 − v)·(3 − v)
    expect(through(3)).toBeCloseTo(2.6 - Math.sqrt(0.76), 3);
  });

  test('of a switch follows its state, or its group in the chosen row', () => {
    expect(['on', 'off', 1, 2, 3].map((state) => through(0.6, { state }) > 0.01)).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
    expect(refusal(() => through(1, { state: 4 })).message).toMatch(/3 switch states/);
    expect(refusal(() => through(1, { pins: ['2', '3'] })).message).toMatch(/nothing in series/);
  });
});

describe('on a supply part', () => {
  const pins = '1 A BUF\n2 VDD POWER 4 0 0\n3 VDD POWER 4 0 0\n4 VSS GND 3 0 0\n5 CORE POWER 0.1 0 0';
  const mapping = '[Pin Mapping] pulldown_ref pullup_ref\n1 G IO\n2 NC IO\n3 NC IO\n4 G NC\n5 NC CORE';
  const go = (body, start, fields = {}, file = ibisFile(model('Output', body), pins, mapping)) =>
    run(
      [
        { id: 'P1', type: 'supply', nets: [], file: 'model.ibs', ...fields },
        buffer('U1', 'a', { pin: '1', package: 'none', supply: 'P1', drive: { start, edges: [] } }),
        resistor('R1', 'a', 't', 23),
        supply('V1', 't', 3 - 3 * start),
      ],
      { stop: 1e-9, probes: ['P1.vdd', 'P1.vss'] },
      file,
    );
  const plain = `${pushPull(25)}\n${EDGES}`;

  test("each rail drops across its own bus's pins, in parallel", () => {
    expect(go(plain, 1).at('P1.vdd', 1e-9)).toBeCloseTo(3 - (3 * 2) / 50, 4);
    expect(go(plain, 0).at('P1.vss', 1e-9)).toBeCloseTo((3 * 3) / 51, 4);
    expect(go(plain, 1, { share: 0.5 }).at('P1.vdd', 1e-9)).toBeCloseTo(3 - (3 * 4) / 52, 4);
  });

  test('[ISSO PD] weakens the pulldown as ground rises', () => {
    const result = go(
      `${plain}\n[ISSO PD]\n${rows([
        [-3, 0.24],
        [0, 0.12],
        [3, 0],
      ])}`,
      0,
    );
    // With g the ground's voltage, g/3 = (1 − g/3)·(3 − 26·g/3)/25.
    const [a, b, c] = [26 / 9, -(25 / 3 + 26 / 3 + 1), 3];
    expect(result.at('P1.vss', 1e-9)).toBeCloseTo((-b - Math.sqrt(b * b - 4 * a * c)) / (2 * a), 4);
  });

  test('missing data is reported', () => {
    const { warnings } = go(plain, 1, {}, ibisFile(model('Output', plain), pins)).summary;
    expect(warnings.map(({ message }) => message).join('\n')).toMatch(/no \[Pin Mapping\][^]*does not weaken/);
  });
});
