import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rampAt } from '../../support/ibis.ts';
import { capacitor, inductor, line, pwl, refusal, resistor, run, supply } from '../../support/simulation.ts';

const edge = (rise, height = 1) =>
  pwl('V1', 's', [
    [0, 0],
    [rise, height],
  ]);
/** The response to a ramp, from the integral of the response to a step. */
const toRamp = (integral, rise) => (t) => (integral(t) - (t > rise ? integral(t - rise) : 0)) / rise;
const ohms = fc.integer({ min: 5, max: 500 });

describe('against closed forms, at the automatic step', () => {
  test('RC and RL', () => {
    const [tau, rise] = [1e-9, 2e-10];
    const truth = toRamp((t) => t - tau * (1 - Math.exp(-t / tau)), rise);
    const parts = [edge(rise), resistor('R1', 's', 'c', 100), capacitor('C1', 'c', '0', '10p')];
    const result = run([...parts, inductor('L1', 's', 'l', '50n'), resistor('R2', 'l', '0', 50)], {
      stop: 8e-9,
      probes: ['c', 'l'],
    });
    expect(result.miss('c', truth).peak).toBeLessThan(1e-3);
    expect(result.miss('l', truth).peak).toBeLessThan(1e-3);
  });

  test('a resonance with a Q of 30, far faster than the edge suggests', () => {
    const [r, l, c, rise] = [1, 1e-9, 1.1e-12, 3e-10];
    const [a, w0] = [r / (2 * l), 1 / Math.sqrt(l * c)];
    const w = Math.sqrt(w0 ** 2 - a ** 2);
    const integral = (t) =>
      t - r * c + Math.exp(-a * t) * (r * c * Math.cos(w * t) + ((a * r * c - 1) / w) * Math.sin(w * t));
    const parts = [edge(rise), resistor('R1', 's', 'a', r), inductor('L1', 'a', 'b', l), capacitor('C1', 'b', '0', c)];
    expect(run(parts, { stop: 1e-8, probes: ['b'] }).miss('b', toRamp(integral, rise)).rms).toBeLessThan(0.002);
  });

  test('any line between resistors follows the bounce diagram, however its delay falls on the grid', () => {
    fc.assert(
      fc.property(
        ohms,
        fc.integer({ min: 30, max: 100 }),
        ohms,
        fc.integer({ min: 1, max: 3000 }),
        (rs, z0, rl, ps) => {
          const [delay, rise] = [ps * 1e-12, 3e-10];
          const [gs, gl] = [rs, rl].map((r) => (r - z0) / (r + z0));
          const truth = (t) => {
            let sum = 0;
            for (let k = 0; k < 200; k++) sum += (gs * gl) ** k * rampAt(t - (2 * k + 1) * delay, 0, rise);
            return (sum * (1 + gl) * z0) / (rs + z0);
          };
          const parts = [
            edge(rise),
            resistor('R1', 's', 'a', rs),
            line('T1', 'a', 'b', z0, delay),
            resistor('R2', 'b', '0', rl),
          ];
          const { rms, peak } = run(parts, { stop: 2e-8, probes: ['b'] }).miss('b', truth);
          expect(rms).toBeLessThan(0.003);
          expect(peak).toBeLessThan(0.02);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('a ladder of 4,000 nodes behaves as the line that it divides', () => {
    const n = 2000;
    const rungs = Array.from({ length: n }, (_, k) => [
      inductor(`L${k}`, `n${k}`, `m${k}`, 50e-9 / n),
      resistor(`R${k}`, `m${k}`, `n${k + 1}`, 1e-6),
      capacitor(`C${k}`, `n${k + 1}`, '0', 20e-12 / n),
    ]).flat();
    const parts = [edge(1e-9), resistor('Rs', 's', 'n0', 50), ...rungs, resistor('Rl', `n${n}`, '0', 50)];
    expect(
      run(parts, { stop: 4e-9, probes: [`n${n}`] }).miss(`n${n}`, (t) => rampAt(t, 1e-9, 2e-9) / 2).rms,
    ).toBeLessThan(0.002);
  });
});

describe('the operating point', () => {
  test('satisfies Kirchhoff in any network of resistors, and nothing moves from it', () => {
    const branch = fc.tuple(fc.nat(9), fc.nat(9), ohms, fc.constantFrom('R', 'L', 'T', 'C'));
    fc.assert(
      fc.property(fc.array(branch, { maxLength: 20 }), (extra) => {
        const chain = Array.from({ length: 9 }, (_, k) => [k, k + 1, 100, 'R'] as const);
        const branches = [...chain, ...extra].filter(([a, b]) => a !== b);
        // An inductor or a line in series changes nothing at DC, and a capacitor opens the branch.
        const parts = branches.flatMap(([a, b, r, kind], k) => [
          resistor(`R${k}`, `${a}`, `x${k}`, r),
          {
            R: resistor(`X${k}`, `x${k}`, `${b}`, 0),
            L: inductor(`X${k}`, `x${k}`, `${b}`, '3n'),
            T: line(`X${k}`, `x${k}`, `${b}`, 50, '170p'),
            C: capacitor(`X${k}`, `x${k}`, `${b}`, '1p'),
          }[kind],
        ]);
        const probes = Array.from({ length: 10 }, (_, k) => `${k}`);
        const { summary } = run([supply('V1', '9', 5), ...parts], { stop: 5e-9, probes });
        const volts = summary.probes.map(({ min }) => min);
        for (const { min, max } of summary.probes) expect(max - min).toBeLessThan(1e-7);
        expect(volts[9]).toBeCloseTo(5, 9);
        for (let node = 1; node < 9; node++) {
          const touching = branches.filter(([a, b, , kind]) => kind !== 'C' && (a === node || b === node));
          expect(touching.reduce((sum, [a, b, r]) => sum + (volts[node] - volts[a + b - node]) / r, 0)).toBeCloseTo(
            0,
            7,
          );
        }
      }),
    );
  });

  test('holds through inductors and lines in parallel', () => {
    const loop = [inductor('L1', 'a', 'b', '1n'), inductor('L2', 'a', 'b', '3n'), line('T1', 'a', 'b', 50, '1n')];
    const parts = [supply('V1', 's', 2), resistor('R1', 's', 'a', 10), ...loop, resistor('R2', 'b', '0', 30)];
    expect(run(parts, { stop: 1e-8, probes: ['b'] }).miss('b', () => 1.5).peak).toBeLessThan(1e-6);
  });

  test('starts a net between capacitors at 0 V, and says so', () => {
    const result = run([edge(1e-9), capacitor('C1', 's', 'a', '3p'), capacitor('C2', 'a', '0', '1p')], {
      stop: 3e-9,
      probes: ['a'],
    });
    expect(result.at('a', 3e-9)).toBeCloseTo(0.75, 6);
    expect(result.codes).toEqual(['no-dc-path']);
  });
});

test('zero values are shorts and opens, even side by side', () => {
  const shorts = [
    resistor('R0', 'a', 'b', 0),
    resistor('R00', 'a', 'b', '0'),
    inductor('L0', 'b', 'c', 0),
    line('T0', 'c', 'd', 75, 0),
  ];
  const parts = [
    edge(1e-9),
    resistor('R1', 's', 'a', 10),
    ...shorts,
    capacitor('C0', 'd', '0', 0),
    resistor('R2', 'd', '0', 40),
  ];
  expect(run(parts, { stop: 2e-9, probes: ['d'] }).miss('d', (t) => 0.8 * rampAt(t, 0, 1e-9)).peak).toBeLessThan(2e-3);
});

test('sources stack, and may float between two nets', () => {
  const stacked = { id: 'V2', type: 'source', nets: ['a', 's'], dc: '-0.5' };
  expect(
    run([edge(1e-9), stacked, resistor('R1', 'a', '0', 1)], { stop: 2e-9, probes: ['a'] }).at('a', 2e-9),
  ).toBeCloseTo(0.5, 6);
});

test('a stiff branch stops ringing', () => {
  const parts = [edge(1e-9), resistor('R1', 's', 'a', '1M'), inductor('L1', 'a', '0', '1u')];
  const { wave } = run(parts, { stop: 2e-8, step: 1e-10, probes: ['a'] });
  // L/R · dv/dt is 1 mV during the edge, and nothing after it.
  expect(Math.max(...wave('a').slice(-20).map(Math.abs))).toBeLessThan(1e-9);
});

describe('the step', () => {
  const ringing = [
    resistor('R1', 's', 'a', 20),
    line('T1', 'a', 'b', 50, '1.037n'),
    inductor('L1', 'b', 'c', '2n'),
    capacitor('C1', 'c', '0', '3p'),
  ];

  test('does not depend on what is probed', () => {
    const [one, other] = [['s'], ['c']].map(
      (probes) => run([edge(2e-10), ...ringing], { stop: 2e-8, probes }).summary.stats.step,
    );
    expect(one).toBe(other);
  });

  test('suits an edge that comes late in a long run', () => {
    const late = run(
      [
        pwl('V1', 's', [
          [2e-6, 0],
          [2.0002e-6, 1],
        ]),
        ...ringing,
      ],
      { stop: 2.02e-6, probes: ['c'] },
    );
    const fine = run([edge(2e-10), ...ringing], { stop: 2e-8, step: 2e-13, probes: ['c'] });
    expect(fine.miss('c', (t) => late.at('c', t + 2e-6)).peak).toBeLessThan(0.03);
  });

  test('is not forced down by a tiny line', () => {
    const [plain, tiny] = [0, 1e-14].map((delay) =>
      run([edge(2e-10), ...ringing, line('T2', 'c', 'd', 50, delay)], { stop: 2e-8, probes: ['d'] }),
    );
    expect(tiny.summary.stats.step).toBe(plain.summary.stats.step);
  });

  test('draws a warning when the user sets it too long, and halving it shows why', () => {
    const { codes, summary } = run([edge(2e-10), ...ringing], {
      stop: 2e-8,
      step: 1e-10,
      probes: ['c'],
      converge: true,
    });
    expect(codes).toContain('coarse-step');
    expect(summary.stats.convergence.peak).toBeGreaterThan(0.02);
  });
});

describe('refuses', () => {
  const base = [edge(1e-9), resistor('R1', 's', '0', 50)];
  test.each([
    ['a floating node', [resistor('R9', 'x', 'y', 1)], /Floating node: net "x" \(on R9\)/],
    ['a node held only by a zero capacitor', [capacitor('C9', 'x', '0', 0)], /Floating node: net "x"/],
    ['sources in parallel', [supply('V2', 's', 1)], /Loop of sources: V2, V1 .* net "s"/],
    [
      'a source shorted by a resistor and an inductor',
      [resistor('R0', 's', 'x', 0), inductor('L1', 'x', '0', '1n')],
      /V1, R0, L1/,
    ],
    [
      'a source with both ends on one net',
      [{ ...supply('V2', 's', 1), nets: ['s', 's'] }],
      /both ends of V2 are on net "s"/,
    ],
    ['a delay in seconds', [line('T1', 's', 'x', 50, 1)], /delays come to more than/],
  ])('%s', (_, parts, message) =>
    expect(refusal(() => run([...base, ...parts], { stop: 1e-8 })).message).toMatch(message),
  );

  test('a stop time in seconds, at once', () =>
    expect(refusal(() => run(base, { stop: 60 })).message).toMatch(/limit is 2e\+9/));
});
