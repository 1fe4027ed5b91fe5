import { describe, expect, test } from 'vitest';
import { readTouchstone } from '../../../main/formats/touchstone/read.ts';
import { writeTouchstone } from '../../../main/formats/touchstone/write.ts';
import { largestGain } from '../../../main/models/network/passivity.ts';
import { differentialPairs, throughPaths } from '../../../main/models/network/pairing.ts';
import { extrasOf, touchstoneOf } from '../../../main/models/network/to-touchstone.ts';
import { polar, scaled } from '../../../solver-asm/host/numerics/complex.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { sampled } from '../../../solver-asm/host/sampled.ts';
import { coupledPair, evenGrid, expectMatrix, readNetwork } from '../../support/networks.ts';

const twoPort = (parameter: string, values: number[][], keywords = '') =>
  `[Version] 2.0\n# Hz ${parameter} RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n${keywords}\n[Network Data]\n1 ${values.flat().join(' 0 ')} 0\n[End]`;

describe('50 Ω in series and then 50 Ω to ground', () => {
  // Port 1 sees 50 + 50‖50 = 75 Ω, and port 2 sees 50‖100.
  const S = [
    [0.2, 0.4],
    [0.4, -0.2],
  ];
  test.each([
    [
      'Z',
      [
        [100, 50],
        [50, 50],
      ],
    ],
    [
      'Y',
      [
        [0.02, -0.02],
        [-0.02, 0.04],
      ],
    ],
    [
      'H',
      [
        [50, 1],
        [-1, 0.02],
      ],
    ],
    [
      'G',
      [
        [0.01, -0.5],
        [0.5, 25],
      ],
    ],
  ])('as %s, both ways', (parameter, values) => {
    expectMatrix(readNetwork(twoPort(parameter, values)).network, S);
    const { network } = readNetwork(twoPort('S', S));
    expectMatrix(touchstoneOf(network, { parameter, reference: [20, 70] }).data, values);
  });
});

test('a wire between 25 Ω and 100 Ω ports is a plain wire at 50 Ω, and has no Z', () => {
  const { network } = readNetwork(
    twoPort(
      'S',
      [
        [0.6, 0.8],
        [0.8, -0.6],
      ],
      '[Reference] 25 100',
    ),
  );
  expectMatrix(touchstoneOf(network).data, [
    [0, 1],
    [1, 0],
  ]);
  expect(() => touchstoneOf(network, { parameter: 'Z' })).toThrow(/no Z-parameters/);
});

test('mixed-mode data of 50 Ω on port 1 and 150 Ω on port 2 comes apart, and goes together again', () => {
  const single = [
    [0, 0],
    [0, 0.5],
  ];
  const modal = [
    [0.25, -0.25],
    [-0.25, 0.25],
  ];
  const order = '[Mixed-Mode Order] D1,2 C1,2';
  expectMatrix(readNetwork(twoPort('S', modal, order)).network, single);
  expectMatrix(
    readNetwork(
      twoPort(
        'Z',
        [
          [200, -50],
          [-50, 50],
        ],
        order,
      ),
    ).network,
    single,
  );
  expectMatrix(
    readNetwork(
      twoPort(
        'Z',
        [
          [50, 50],
          [50, 200],
        ],
        '[Mixed-Mode Order] C2,1\nD2,1',
      ),
    ).network,
    single,
  );
  const { data } = touchstoneOf(readNetwork(twoPort('S', single)).network, { pairs: [[1, 2]] });
  expectMatrix(data, modal);
  expect(writeTouchstone(data)).toContain(order);
});

describe("port impedances in a field solver's comments", () => {
  // Matched to its port impedance, so the load is that impedance.
  const load = (options: string, impedance: string) =>
    `# GHz S MA ${options}\n1 0 0\n! Gamma 0 1\n! Port Impedance${impedance}`;
  const finding = (message: RegExp) => [
    { code: 'port-impedance', file: 'x.s1p', line: 4, message: expect.stringMatching(message) },
  ];

  test.each([
    ['', undefined, 0.5, /against the port impedances/],
    ['', 'option-line', 0, /against the default 50 Ω/],
    ['R 50', undefined, 0, /against the stated 50 Ω/],
    ['R 50', 'comments', 0.5, /against the port impedances/],
  ])('with "%s" and the choice %s', (options, portImpedance, reflection, message) => {
    const { network, findings } = readNetwork(load(options, '150 0'), 'x.s1p', { portImpedance });
    expectMatrix(network, [[reflection]]);
    expect(findings).toMatchObject(finding(message));
  });

  test('may be complex, and run over lines', () => {
    expectMatrix(readNetwork(load('', ' 50\n! 100'), 'x.s1p').network, [[[0.5, 0.5]]]);
  });

  test('are never a zero reference', () => {
    expect(readNetwork(load('', '0 30'), 'x.s1p')).toMatchObject({
      network: { reference: [50] },
      findings: finding(/no resistance/),
    });
    expect(() => readNetwork(load('', '0 30'), 'x.s1p', { portImpedance: 'comments' })).toThrow(/no resistance/);
  });
});

test('noise keeps its best source impedance, and what a form drops is said', () => {
  const text = '# Hz S RI R 50\n1 0 0 0.9 0 0.1 0 0 0\n1 2 0.2 0 0.5';
  const { data, findings } = touchstoneOf(
    readNetwork(text).network,
    { reference: [25], matrix: 'Lower' },
    extrasOf(readTouchstone(text, 'x.s2p')),
  );
  // 0.2 against 50 Ω is 75 Ω.
  expect(data.noise.points).toMatchObject([{ figure: 2, magnitude: expect.closeTo(0.5, 12), resistance: 25 }]);
  expect(findings).toMatchObject([{ code: 'not-carried-over', message: expect.stringContaining('not symmetric') }]);
});

describe('through paths', () => {
  const grid = evenGrid(0, 10e9, 201);
  test.each([
    [[1, 2, 3, 4], '0,2 1,3'],
    [[1, 3, 2, 4], '0,1 2,3'],
    [[1, 4, 2, 3], '0,1 3,2'],
  ])('are found in the order %j', (ports, pairs) => {
    const paths = throughPaths(coupledPair(35, 80, 1e-9, grid, ports));
    expect(paths.flat().map((port) => port + 1)).toEqual(ports);
    expect(differentialPairs(paths).join(' ')).toBe(pairs);
  });

  test('pass a blocking capacitor, but not a splitter or crosstalk', () => {
    const paths = (n: number, size: (hertz: number) => number) =>
      throughPaths(sampled(Array(n).fill(50), grid, (hertz) => Matrix.of(n, (i, j) => (i === j ? 0 : size(hertz)))));
    expect([paths(2, (hertz) => Number(hertz > 0)), paths(3, () => 0.5), paths(2, () => 0.02)]).toEqual([
      [[0, 1]],
      [],
      [],
    ]);
  });
});

test('gain is found although no entry exceeds 1', () => {
  // Of rank one, so its singular value is its Frobenius norm.
  const network = sampled([50, 50, 50], evenGrid(0, 99, 100), (hertz) =>
    Matrix.of(3, (i, j) => scaled(polar(1, i + 2 * j), hertz === 37 ? 0.4 : 0.39)),
  );
  expect(largestGain(network)).toEqual({ gain: expect.closeTo(1.2, 9), point: 37 });
});
