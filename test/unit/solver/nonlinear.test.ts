import fc from 'fast-check';
import { expect, test } from 'vitest';
import { held } from '../../../main/models/curve.ts';
import { pwlStimulus } from '../../../main/models/drive/source.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { record } from '../../../solver-asm/host/convergence.ts';
import { analyseTopology } from '../../../solver-asm/host/topology.ts';

function solve(nodeCount, elements, steps) {
  const nodes = Array.from({ length: nodeCount }, (_, k) => `node ${k}`);
  const network = analyseTopology({ nodes, elements: elements.map((element) => ({ part: 'X', ...element })) });
  return record(kernel(), network, { step: 1, steps }, network.nodeOf, () => {});
}

const table = (nodes, x, y, seed = 0) => ({
  kind: 'table',
  nodes,
  voltage: Float64Array.from(x),
  fixed: Float64Array.from(y),
  weighted: [],
  seed,
});
const source = (times, volts) => ({ kind: 'source', nodes: [1, 0], stimulus: pwlStimulus(times, volts) });

test('any network of resistors and rising tables satisfies Kirchhoff at every step', () => {
  const grid = [-9, -2, -0.7, -0.6, 0, 0.6, 0.7, 2, 9];
  const slopes = fc.array(fc.constantFrom(0, 1e-6, 1e-3, 0.02, 1), { minLength: 8, maxLength: 8 });
  const device = fc.tuple(fc.nat(5), fc.nat(5), slopes).filter(([a, b]) => a !== b);
  const levels = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(device, { minLength: 1, maxLength: 6 }), levels, (devices, volts) => {
      const curves = devices.map(([, , each]) => {
        const y = grid.map((_, k) =>
          each.slice(0, k).reduce((sum, slope, j) => sum + slope * (grid[j + 1] - grid[j]), 0),
        );
        return { x: grid, y: y.map((current) => current - y[4]) };
      });
      const chain = [1, 2, 3, 4, 5].map((node) => ({
        kind: 'resistor',
        nodes: [node, (node + 1) % 6],
        resistance: 50,
      }));
      const tables = devices.map(([a, b], k) => table([a, b], grid, curves[k].y));
      const waves = solve(6, [source([0, 3, 6, 9], volts), ...chain, ...tables], 9);
      for (let k = 0; k <= 9; k++) {
        const v = waves.map((wave) => wave[k]);
        for (let node = 2; node < 6; node++) {
          const throughTables = devices.map(
            ([a, b], d) => held(curves[d], v[a] - v[b]) * (Number(a === node) - Number(b === node)),
          );
          const leaving = (2 * v[node] - v[node - 1] - v[(node + 1) % 6]) / 50 + throughTables.reduce((a, b) => a + b);
          expect(Math.abs(leaving)).toBeLessThan(5e-6);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test('a folded table stays on its branch until the branch ends', () => {
  // Through 1 kΩ, the lower branch ends at 11 V and the upper at 4 V.
  const folded = table([2, 0], [0, 1, 2, 3], [0, 0.01, 0.002, 0.012]);
  const [, , v] = solve(
    3,
    [source([0, 12, 24], [0, 12, 0]), { kind: 'resistor', nodes: [1, 2], resistance: 1000 }, folded],
    24,
  );
  expect(v[8]).toBeCloseTo(8 / 11, 5);
  expect(v[16]).toBeCloseTo(2 + 4 / 11, 5);
  expect(v[22]).toBeCloseTo(2 / 11, 5);
});

test('a table with no stable voltage names the node and the time', () => {
  const parts = [
    source([0, 10], [0, 20]),
    { kind: 'resistor', nodes: [1, 2], resistance: 1000 },
    table([2, 0], [0, 1, 2], [0, 0.01, -1]),
  ];
  expect(() => solve(3, parts, 10)).toThrow(/no stable voltage for node 2 at 6000000000 ns/);
});
