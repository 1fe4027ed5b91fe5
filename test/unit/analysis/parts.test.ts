import { expect, test } from 'vitest';
import { netParameters } from '../../../main/analysis/net-parameters.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { STACKUP_PRESETS } from '../../../projects/design/stackup-presets.ts';
import { size } from '../../../solver-asm/host/numerics/complex.ts';
import { matrixAt } from '../../../solver-asm/host/sampled.ts';
import { buffer, capacitor, inductor, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const stackup = STACKUP_PRESETS['6-layer'];
const sweep = (parts, top, ports = ['a', 'b']) =>
  netParameters(kernel(), { format: 1, parts, stackup, run: { stop: 1 } }, new Map(), {
    ports,
    top,
    points: 2,
    reference: 50,
  });
const through = (parts, hertz) => size(matrixAt(sweep(parts, hertz).network.entries, 1).at(1, 0));

test("a diode follows Shockley's equation forwards, and blocks backwards", () => {
  const diode = { id: 'D1', type: 'diode', nets: ['a', 'b'], is: '1 nA', n: 1.5, rs: 3 };
  const result = run(
    [
      pwl('V1', 'a', [
        [0, -5],
        [1e-6, 5],
      ]),
      diode,
      resistor('R1', 'b', '0', 100),
    ],
    { stop: 1e-6, probes: ['b'] },
  );
  const current = result.at('b', 1e-6) / 100;
  expect(103 * current + 1.5 * 0.025865 * Math.log(current / 1e-9)).toBeCloseTo(5, 3);
  expect(result.at('b', 0)).toBeCloseTo(0, 6);
});

test("a part's parasitics resonate where they should", () => {
  const resonance = 1 / (2 * Math.PI * Math.sqrt(1e-9 * 1e-12));
  expect(through([{ ...capacitor('C1', 'a', 'b', '1p'), esl: '1n', esr: 25 }], resonance)).toBeCloseTo(100 / 125, 6);
  expect(through([{ ...inductor('L1', 'a', 'b', '1n'), cp: '1p' }], resonance)).toBeCloseTo(0, 6);
  expect(through([{ ...resistor('R1', 'a', 'b', 0), package: '0402', cp: 0 }], 1e10)).toBeCloseTo(
    100 / Math.hypot(100, 2 * Math.PI * 4),
    6,
  );
});

test("a via's stub shorts the signal at the frequency that it reports, and back-drilling cures that", () => {
  const [from, to] = stackup.layers.filter(({ type }) => type === 'signal').map(({ name }) => name);
  const via = { id: 'X1', type: 'via', nets: ['a', 'b'], from, to, drill: '10 mil', pad: '20 mil', antipad: '30 mil' };
  const hertz =
    1e9 * parseFloat(/at (.*) GHz/.exec(sweep([via], 1e9).findings.find(({ code }) => code === 'via-stub').message)[1]);
  expect(through([via], hertz)).toBeLessThan(0.02);
  expect(through([{ ...via, backdrill: '4 mil' }], hertz)).toBeGreaterThan(0.7);
});

test('a sweep puts ports where the buffers were, and shorts supplies', () => {
  const parts = [buffer('U1', 'a', { model: 'M' }), resistor('R1', 'a', 'v', 150), supply('V1', 'v', 3)];
  const { ports, network, findings } = sweep(parts, 1e9, []);
  expect([ports, network.entries[0].re[0], findings.map(({ code }) => code)]).toEqual([
    ['a'],
    expect.closeTo(0.5, 6),
    ['passive-net'],
  ]);
});

test("ports take the place of a bench's source and load", () => {
  const parts = [
    pwl('V1', 's', [
      [0, 0],
      [1, 1],
    ]),
    resistor('R1', 's', 'a', 50),
    resistor('R2', 'a', 'b', 100),
    resistor('R3', 'b', '0', 50),
  ];
  const design = { format: 1, parts, probes: ['b'], run: { stop: 1 } };
  const { ports, network } = netParameters(kernel(), design, new Map(), { top: 1e9, points: 2, reference: 50 });
  expect([ports, network.entries[2].re[0]]).toEqual([['a', 'b'], expect.closeTo(0.5, 6)]);
});

test("an impossible stackup is refused at the stackup's field", () => {
  const broken = { layers: stackup.layers.map((layer, k) => (k === 2 ? { ...layer, er: 0.5 } : layer)) };
  const trace = {
    id: 'T1',
    type: 'line',
    nets: ['a', 'b'],
    length: 1,
    trace: { layer: stackup.layers[1].name, width: '5 mil' },
  };
  expect(refusal(() => run([supply('V1', 'a', 1), trace], { stop: 1e-9, stackup: broken })).place.path).toEqual([
    'stackup',
    'layers',
    2,
    'er',
  ]);
});
