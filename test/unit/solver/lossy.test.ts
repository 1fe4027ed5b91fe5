import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { netParameters } from '../../../main/analysis/net-parameters.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { STACKUP_PRESETS } from '../../../projects/design/stackup-presets.ts';
import { complex, size } from '../../../solver-asm/host/numerics/complex.ts';
import { matrixAt } from '../../../solver-asm/host/sampled.ts';
import { lineAt, rampResponse, scattering, transfer } from '../../support/frequency-domain.ts';
import { capacitor, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const RISE = 1e-10;
const edge = pwl('V1', 's', [
  [0, 0],
  [RISE, 1],
]);
const lossy = (nets, length, rlgc) => ({ id: 'T1', type: 'line', nets, length, rlgc });
const FR4 = { l: 3.2e-7, c: 1.26e-10, r0: 4.5, rs: 1.3e-3, tand: 0.02 };
const sweep = (parts, settings, more = {}) =>
  netParameters(kernel(), { format: 1, parts, run: { stop: 1 }, ...more }, new Map(), { reference: 50, ...settings });

test('any lossy line, from far shorter than the step to a metre, follows its definition', () => {
  const rlgc = fc.record({
    l: fc.constantFrom(2.5e-7, 5e-7),
    c: fc.constant(1e-10),
    r0: fc.constantFrom(0, 5, 200),
    rs: fc.constantFrom(0, 1e-3, 5e-3),
    tand: fc.constantFrom(0, 0.002, 0.03),
  });
  fc.assert(
    fc.property(
      rlgc,
      fc.constantFrom(1e-4, 6e-4, 0.01, 0.13, 1),
      fc.constantFrom(10, 50),
      fc.constantFrom(30, 1e4),
      (given, length, source, load) => {
        const truth = rampResponse((s) => transfer(lineAt(given, length, s), source, load), RISE, 2e-8);
        const result = run(
          [edge, resistor('R1', 's', 'a', source), lossy(['a', 'b'], length, given), resistor('R2', 'b', '0', load)],
          { stop: 2e-8, probes: ['b'] },
        );
        const { rms, peak } = result.miss('b', truth);
        expect(rms).toBeLessThan(0.003);
        expect(peak).toBeLessThan(0.02);
      },
    ),
    { numRuns: 30 },
  );
});

test.each([
  ['lossless', {}],
  ['lossy', { r0: 5, rs: 1e-3, tand: 0.02 }],
])('a %s pair is half its even mode plus and minus half its odd', (_, loss) => {
  const modes = [1, -1].map((sign) => {
    const mode = { ...loss, l: 3.4e-7 + sign * 5e-8, c: 1.1e-10 - sign * 8e-12 };
    return rampResponse((s) => transfer(lineAt(mode, 0.2, s), 40, 70), RISE, 8e-9);
  });
  const pair = lossy(['a', 'a2', 'b', 'b2'], 0.2, {
    ...loss,
    l: [
      [3.4e-7, 5e-8],
      [5e-8, 3.4e-7],
    ],
    c: [
      [1.1e-10, -8e-12],
      [-8e-12, 1.1e-10],
    ],
  });
  const ends = [
    resistor('R1', 's', 'a', 40),
    resistor('R2', 'a2', '0', 40),
    resistor('R3', 'b', '0', 70),
    resistor('R4', 'b2', '0', 70),
  ];
  const result = run([edge, pair, ...ends], { stop: 8e-9, probes: ['b', 'b2'] });
  expect(result.miss('b', (t) => (modes[0](t) + modes[1](t)) / 2).rms).toBeLessThan(0.001);
  expect(result.miss('b2', (t) => (modes[0](t) - modes[1](t)) / 2).rms).toBeLessThan(0.001);
});

describe.each([
  [16, '3 in'],
  [5, '0.01 in'],
])('a bus of %d microstrips, %s long,', (count, length) => {
  const stackup = STACKUP_PRESETS['4-layer'];
  const nets = ['a', 'b'].flatMap((end) => Array.from({ length: count }, (_, k) => `${end}${k}`));
  const bus = {
    id: 'T1',
    type: 'line',
    nets,
    length,
    trace: { layer: stackup.layers[1].name, width: '6 mil', spacing: '4 mil' },
  };

  test('passes a sine as its matrices say, on the aggressor and on its victims', () => {
    const hertz = 2e9;
    const sine = pwl(
      'V1',
      's',
      Array.from({ length: 2001 }, (_, k) => [k * 5e-12, 2 * Math.sin(2 * Math.PI * hertz * k * 5e-12)]),
    );
    const loads = nets.map((net) => resistor(`R${net}`, net, net === 'a1' ? 's' : '0', 50));
    const probes = ['b1', 'b0', 'b3', 'a2'];
    const result = run([sine, bus, ...loads], { stop: 1e-8, probes, stackup });
    const s = matrixAt(sweep([bus], { ports: nets, top: hertz, points: 2 }, { stackup }).network.entries, 1);
    for (const probe of probes) {
      const { re, im } = s.at(nets.indexOf(probe), 1);
      expect([result.at(probe, 9.5e-9), result.at(probe, 9.625e-9)]).toEqual([
        expect.closeTo(im, 2),
        expect.closeTo(re, 2),
      ]);
    }
  });
});

test('holds its DC resistance from the first step, and leaks nothing that matters', () => {
  const through = (load) =>
    run([supply('V1', 'a', 1), lossy(['a', 'b'], 2, FR4), resistor('R1', 'b', '0', load)], {
      stop: 1e-7,
      probes: ['b'],
    }).summary.probes[0];
  expect(through(9)).toMatchObject({ min: expect.closeTo(0.5, 4), max: expect.closeTo(0.5, 4) });
  const pulledUp = run([supply('V1', 's', 1), resistor('R1', 's', 'a', '10k'), lossy(['a', 'b'], 2, FR4)], {
    stop: 1e-7,
    probes: ['b'],
  });
  expect(pulledUp.at('b', 1e-7)).toBeGreaterThan(0.998);
});

test.each([{ r0: 0.01 }, { rs: 1e-5 }, { tand: 1e-4 }])(
  'with only %j, an open line on an ideal source rings down, not up',
  (loss) => {
    const { wave } = run(
      [edge, lossy(['s', 'b'], 0.1, { l: 2.5e-7, c: 1e-10, ...loss }), capacitor('C1', 'b', '0', '1p')],
      { stop: 2e-5, step: 2e-11, probes: ['b'] },
    );
    const power = (samples) => samples.reduce((sum, v) => sum + (v - 1) ** 2, 0);
    expect(power(wave('b').slice(-5e4))).toBeLessThan(power(wave('b').slice(0, 5e4)));
  },
);

test('a line given by its loss has that loss, and says what it assumed', () => {
  const line = { id: 'T1', type: 'line', nets: ['a', 'b'], z0: 50, length: '10 in', loss: '0.2 dB/in', f0: '2 GHz' };
  const { network, findings } = sweep([line], { top: 8e9, points: 5 });
  const decibels = [1, 4].map((point) => -20 * Math.log10(size(matrixAt(network.entries, point).at(1, 0))));
  // Half of it grows with the root of frequency, and half with frequency.
  expect(decibels).toEqual([expect.closeTo(2, 1), expect.closeTo(2 + 4, 1)]);
  expect(findings).toMatchObject([
    { code: 'line-defaults', message: expect.stringMatching(/er of 4; that half the loss/) },
  ]);
});

test("a drawn line's S-parameters are those of its definition", () => {
  const { network } = sweep([lossy(['a', 'b'], 0.3, FR4)], { top: 1e10, points: 11 });
  network.frequency.forEach((hertz, point) => {
    const expected = scattering(lineAt(FR4, 0.3, complex(1e-3, 2 * Math.PI * hertz)));
    expected.forEach(({ re, im }, port) =>
      expect(matrixAt(network.entries, point).at(port, 0)).toEqual({
        re: expect.closeTo(re, 6),
        im: expect.closeTo(im, 6),
      }),
    );
  });
});

test.each([
  [
    {
      l: [
        [3e-7, 5e-8],
        [6e-8, 3e-7],
      ],
    },
    /"rlgc.l" is not symmetric at row 1, column 2/,
    ['rlgc', 'l', 0, 1],
  ],
  [
    {
      l: [
        [3e-7, 4e-7],
        [4e-7, 3e-7],
      ],
    },
    /not positive definite/,
    ['rlgc', 'l'],
  ],
  [
    {
      c: [
        [1e-10, 1e-11],
        [1e-11, 1e-10],
      ],
    },
    /Maxwell form/,
    ['rlgc', 'c', 0, 1],
  ],
  [{ c: [[1e-10, -1e-11], [-1e-11]] }, /must be 2 by 2/, ['rlgc', 'c', 1]],
  [{ r0: -1 }, /is negative/, ['rlgc', 'r0', 0, 0]],
  [{ tand: 0.5 }, /too large for a causal material/, []],
])('refuses %j', (fault, message, path) => {
  const error = refusal(() =>
    run([edge, lossy(['s', 'a2', 'b', 'b2'], 0.1, { l: 3e-7, c: 1e-10, ...fault })], { stop: 1e-9 }),
  );
  expect(error).toMatchObject({
    message: expect.stringMatching(message),
    place: { part: 'T1', path: ['parts', 1, ...path] },
  });
});
