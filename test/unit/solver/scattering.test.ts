import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pwlStimulus } from '../../../main/models/drive/source.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { record } from '../../../solver-asm/host/convergence.ts';
import { complex, conjugate, exp, ONE, over, plus, scaled, times } from '../../../solver-asm/host/numerics/complex.ts';
import { analyseTopology } from '../../../solver-asm/host/topology.ts';
import {
  even,
  lineAt,
  logarithmic,
  rampResponse,
  scattering,
  transfer,
  twoPortFile,
} from '../../support/frequency-domain.ts';
import { rampAt } from '../../support/ibis.ts';
import { capacitor, inductor, pwl, refusal, resistor, run, supply, textFile } from '../../support/simulation.ts';

const RISE = 2e-10;
const block = (fields = {}) => ({ id: 'S1', type: 'sparam', nets: ['a', 'b'], file: 'x.s2p', ...fields });
const edge = (rise = RISE) =>
  pwl('V1', 's', [
    [0, 0],
    [rise, 1],
  ]);

function between(source, load, text, stop, fields = {}, rise = RISE) {
  return run(
    [edge(rise), resistor('R1', 's', 'a', source), block(fields), resistor('R2', 'b', '0', load)],
    { stop, probes: ['b'] },
    undefined,
    textFile(text, 'x.s2p'),
  );
}

test('any train of impulses, at any length and port count, is convolved as its sum says', () => {
  const impulse = fc.record({
    out: fc.nat(5),
    tap: fc.oneof(fc.integer({ min: 1, max: 140 }), fc.integer({ min: 1, max: 1500 })),
    size: fc.integer({ min: -9, max: 9 }),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 6 }),
      fc.nat(5),
      fc.array(impulse, { minLength: 1, maxLength: 8 }),
      (n, pick, impulses) => {
        const [input, ports] = [pick % n, Array.from({ length: n }, (_, k) => k + 2)];
        const trains = Array.from(
          { length: n * n },
          () => new Float64Array(Math.max(...impulses.map(({ tap }) => tap)) + 1),
        );
        for (const { out, tap, size } of impulses) trains[(out % n) * n + input][tap] += size / 100;
        const wave = Array.from({ length: 2501 }, (_, k) => 1 + Math.sin(k * k));
        const elements = [
          {
            kind: 'source',
            nodes: [1, 0],
            stimulus: pwlStimulus(
              [...wave.keys()],
              wave.map((v) => 2 * v),
            ),
          },
          ...ports.map((node, k) => ({ kind: 'resistor', nodes: [node, Number(k === input)], resistance: 50 })),
          {
            kind: 'scattering',
            nodes: ports,
            delay: 0,
            fit: {
              reference: ports.map(() => 50),
              impulses: trains,
              spacing: 1,
              poles: [],
              residues: trains.map(() => []),
            },
          },
        ];
        const waves = record(
          kernel(),
          analyseTopology({ nodes: ['0', '1', ...ports.map(String)], elements }),
          { step: 1, steps: 2500 },
          ports,
          () => {},
        );
        waves.forEach((volts, port) => {
          const own = impulses.filter(({ out }) => out % n === port);
          const expected = (k) =>
            own.reduce(
              (sum, { tap, size }) => sum + (size / 100) * wave[Math.max(0, k - tap)],
              port === input ? wave[k] : 0,
            );
          expect(Math.max(...volts.map((v, k) => Math.abs(v - expected(k))))).toBeLessThan(1e-5);
        });
      },
    ),
    { numRuns: 40 },
  );
});

describe('one line gives the waveform of its circuit', () => {
  const LINE = { l: 3.6e-7, c: 1e-10, r0: 4, rs: 1e-3, tand: 0.015 };
  const at = (s) => scattering(lineAt(LINE, 0.2, s));
  const truth = rampResponse((s) => transfer(lineAt(LINE, 0.2, s), 25, 200), RISE, 1.5e-8);
  test.each([
    ['in Hz, from DC', twoPortFile(even(0, 1e10, 501), at), []],
    ['in GHz, off the grid and with no DC', twoPortFile(even(3e7, 1.003e10, 501), at, 'GHz'), ['dc-extrapolated']],
    ['on a logarithmic grid', twoPortFile(logarithmic(1e4, 1e10, 1200), at), ['resampled', 'dc-extrapolated']],
  ])('%s', (_, text, codes) => {
    const result = between(25, 200, text, 1.5e-8);
    expect(result.miss('b', truth).rms).toBeLessThan(0.004);
    expect(result.codes).toEqual(['network-fit', ...codes]);
  });

  test('and with no DC point, does not load a weak pull-up', () => {
    const parts = [supply('V1', 's', 1), resistor('R1', 's', 'a', '4k7'), block()];
    expect(
      run(parts, { stop: 1e-9, probes: ['b'] }, undefined, textFile(twoPortFile(even(5e7, 1e10, 200), at), 'x.s2p')).at(
        'b',
        0,
      ),
    ).toBeGreaterThan(0.99);
  });

  test('with a warning when the edge outruns the file', () => {
    expect(between(50, 50, twoPortFile(even(0, 1e9, 101), at), 5e-9).summary.warnings).toContainEqual(
      expect.objectContaining({ severity: 'warning', code: 'bandwidth' }),
    );
  });
});

describe('a part with a slow tail', () => {
  const inSeries = (z, reference = 50) => [
    over(z, plus(z, complex(2 * reference))),
    over(complex(2 * reference), plus(z, complex(2 * reference))),
  ];
  const blocking = (s) => plus(over(ONE, scaled(s, 1e-8)), scaled(s, 5e-10));

  test('a capacitor droops with its time constant, as poles alone', () => {
    const result = between(
      50,
      50,
      twoPortFile(logarithmic(1e3, 6e9, 300), (s) => inSeries(blocking(s))),
      3e-6,
      {},
      1e-9,
    );
    expect([1e-6, 3e-6].map((t) => result.at('b', t))).toEqual(
      [1, 3].map((taus) => expect.closeTo(Math.exp(-taus) / 2, 3)),
    );
    expect(result.summary.warnings[0].message).toMatch(/^Simulated as \d+ poles/);
  });

  test('a capacitor after a long line does too, as poles beside impulses', () => {
    const at = (s) => {
      const [[s11, s21], h] = [inSeries(blocking(s)), scaled(exp(scaled(s, -4e-9)), 0.9)];
      return [times(s11, times(h, h)), times(s21, h), times(s21, h), s11];
    };
    const result = between(
      50,
      50,
      twoPortFile([...logarithmic(1e3, 9e6, 80), ...even(1e7, 5e9, 500)], at),
      2e-6,
      {},
      1e-9,
    );
    expect([3e-9, 1.0045e-6].map((t) => result.at('b', t))).toEqual([
      expect.closeTo(0, 2),
      expect.closeTo(0.45 / Math.E, 2),
    ]);
    expect(result.summary.warnings[0].message).toMatch(/impulse response .* and \d+ poles/);
  });

  test('a resonant filter, against a 1 Ω reference, rings as its parts do', () => {
    const tank = (s) => over(ONE, plus(plus(over(ONE, scaled(s, 1e-8)), scaled(s, 1e-9)), complex(1e-3)));
    const result = between(
      50,
      50,
      twoPortFile(logarithmic(1e5, 5e9, 500), (s) => inSeries(tank(s), 1), 'Hz', 1),
      3e-7,
      {},
      1e-9,
    );
    const drawn = [inductor('L1', 'a', 'b', '10n'), capacitor('C1', 'a', 'b', '1n'), resistor('R3', 'a', 'b', '1k')];
    const truth = run([edge(1e-9), resistor('R1', 's', 'a', 50), ...drawn, resistor('R2', 'b', '0', 50)], {
      stop: 3e-7,
      probes: ['b'],
    });
    expect(result.miss('b', (t) => truth.at('b', t)).rms).toBeLessThan(0.001);
  });
});

describe('gain', () => {
  const delayed = (s, size) => scaled(exp(scaled(s, -3e-9)), size);

  test('a 2-port that passes 0.9 forwards and 0.1 back does so', () => {
    expect(
      between(50, 50, '# GHz S MA R 50\n0 0 0 0.9 0 0.1 0 0 0\n20 0 0 0.9 0 0.1 0 0 0\n', 1e-9).at('b', 1e-9),
    ).toBeCloseTo(0.45, 4);
  });

  test('a nearly lossless cable with a little gain is repaired, stays stable between mirrors, and reports the cost', () => {
    const text = twoPortFile(even(0, 1e10, 501), (s) => [
      complex(0),
      delayed(s, 0.999 + 0.004 * Math.sin(s.im / 3e9) ** 2),
    ]);
    expect(between(50, 50, text, 1e-8).miss('b', (t) => rampAt(t, 3e-9, 3e-9 + RISE) / 2).rms).toBeLessThan(0.002);
    const { wave, summary } = between(0.001, '1G', text, 3e-5);
    const power = (samples) => samples.reduce((sum, v) => sum + (v - 1) ** 2, 0);
    expect(power(wave('b').slice(-2e4))).toBeLessThan(power(wave('b').slice(0, 2e4)));
    expect(summary.warnings.find(({ code }) => code === 'non-passive').message).toMatch(
      /gain of 1.003 .* made passive, which took the error from .*% to .*%/,
    );
  });

  test('an amplifier is run as one, with a warning, unless passivity is enforced', () => {
    const text = twoPortFile(even(0, 1e10, 501), (s) => [complex(0), delayed(s, 3), complex(0)]);
    const [kept, enforced] = [{}, { passivity: 'enforce' }].map((fields) => between(50, 50, text, 1e-8, fields));
    expect([kept.at('b', 1e-8), enforced.at('b', 1e-8)]).toEqual([expect.closeTo(1.5, 2), expect.closeTo(0.5, 2)]);
    for (const { summary } of [kept, enforced])
      expect(summary.warnings).toContainEqual(expect.objectContaining({ severity: 'warning', code: 'non-passive' }));
  });
});

test('data that answers before it is asked is flagged', () => {
  const text = twoPortFile(even(0, 1e10, 501), (s) => [
    complex(0),
    conjugate(over(exp(scaled(s, -1e-9)), plus(ONE, scaled(s, 1e-10)))),
  ]);
  expect(between(50, 50, text, 5e-9).summary.warnings).toContainEqual(
    expect.objectContaining({ severity: 'warning', code: 'non-causal' }),
  );
});

test('a free port can be terminated, and the wrong count of nets is refused', () => {
  const file = textFile(
    twoPortFile([0, 2e10], () => [complex(0), ONE]),
    'x.s2p',
  );
  const level = (fields) =>
    run(
      [supply('V1', 's', 1), resistor('R1', 's', 'a', 50), block(fields)],
      { stop: 1e-9, probes: ['a'] },
      undefined,
      file,
    ).at('a', 0);
  expect([level({}), level({ unused: 'terminated' })]).toEqual([expect.closeTo(1, 4), expect.closeTo(0.5, 4)]);
  expect(refusal(() => level({ nets: ['a', 'b', 'c'] })).message).toMatch(/has 2 ports, and "nets" lists 3/);
});
