import { scaleLinear } from 'd3';
import { describe, expect, test } from 'vitest';
import { plotNetwork } from '../../../main/analysis/network/view.ts';
import { nearest, reading } from '../../../projects/design/network-readout.ts';
import { logAxis } from '../../../renderer/figures/axis.ts';
import { curvePath } from '../../../renderer/figures/curve.ts';
import { complex, over } from '../../../solver-asm/host/numerics/complex.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import { sampled } from '../../../solver-asm/host/sampled.ts';
import { coupledPair, evenGrid, idealLine, logGrid, readNetwork, touchstoneText } from '../../support/networks.ts';

const GRID = evenGrid(0, 20e9, 1001);
const plot = (network, query = {}) => plotNetwork({ network, findings: [], extras: {} }, query);
const valuesAt = ({ x, traces }, at: number) =>
  Object.fromEntries(traces.map(({ name, y }) => [name, y[nearest(x, at)]]));
const codes = ({ findings }) => findings.map(({ code }) => code);

describe('a series inductor whose reactance is 100 Ω at 1 GHz', () => {
  const network = sampled([50, 50], GRID, (hertz) =>
    Matrix.of(2, (i, j) => over(i === j ? complex(0, hertz / 1e9) : complex(1), complex(1, hertz / 1e9))),
  );

  test('splits the power there, at ±45°', () => {
    const half = expect.closeTo(10 * Math.log10(0.5), 9);
    expect(valuesAt(plot(network), 1e9)).toEqual({ S21: half, S11: half });
    expect(valuesAt(plot(network, { plot: 'phase', traces: ['s11', 'S2,1'] }), 1e9)).toEqual({
      S11: expect.closeTo(45),
      S21: expect.closeTo(-45),
    });
  });

  test('delays by τ / (1 + ω²τ²)', () => {
    expect(valuesAt(plot(network, { plot: 'delay' }), 1e9).S21 * 2 * Math.PI * 1e9).toBeCloseTo(0.5, 3);
  });

  test('reads as its impedance on the Smith chart', () => {
    const { x, traces } = plot(network, { plot: 'smith' });
    expect(reading(traces[0], nearest(x, 1e9), '')).toBe('50 + j100 Ω');
  });
});

test('the phase of a long line unwraps on a grid whose top steps exceed a turn', () => {
  const network = idealLine(50, 10e-9, logGrid(1e6, 10e9, 400));
  expect(valuesAt(plot(network, { plot: 'phase', unwrap: true }), 10e9).S21).toBeCloseTo(-36_000, 3);
  for (const delay of plot(network, { plot: 'delay' }).traces[0].y) expect(delay * 1e9).toBeCloseTo(10, 6);
});

describe('TDR', () => {
  test.each([
    ['from DC, in Hz', GRID, 'Hz', 1],
    ['from DC, in GHz', GRID, 'GHz', 1e9],
    ['from 20 MHz', GRID.slice(1), 'MHz', 1e6],
    ['on a logarithmic grid', logGrid(1e6, 20e9, 4001), 'Hz', 1],
  ])('of a 75 Ω line follows the lattice diagram: %s', (_, grid, unit, hertz) => {
    const { network } = readNetwork(touchstoneText(idealLine(75, 1e-9, grid), unit, hertz));
    const tdr = plot(network, { plot: 'tdr', rise: 100e-12 });
    // The reflection is 0.2, and then 0.2 − (1 − 0.2²)·0.2.
    const expected = [
      [-0.3, 50],
      [0.3, 75],
      [1.7, 75],
      [3, (50 * 1.008) / 0.992],
      [12, 50],
    ];
    for (const [time, ohms] of expected) expect(valuesAt(tdr, time * 1e-9).S11).toBeCloseTo(ohms, 1);
    expect(codes(tdr)).toEqual(grid[0] > 0 ? ['dc-extrapolated'] : []);
  });

  test('of data that starts some steps above DC, and between them, shows the line and warns of drift', () => {
    const tdr = plot(idealLine(75, 1e-9, evenGrid(50e6, 20.05e9, 1001)), { plot: 'tdr' });
    expect(valuesAt(tdr, 1.7e-9).S11).toBeCloseTo(75, 1);
    expect(tdr.findings).toMatchObject([{ severity: 'warning', message: expect.stringContaining('drift') }]);
  });

  test('has the rise that is asked for, centred on zero', () => {
    const { x, traces } = plot(
      sampled([50], GRID, () => Matrix.real([[0.5]])),
      { plot: 'tdr', rise: 400e-12 },
    );
    const rho = traces[0].y.map((ohms) => (ohms - 50) / (ohms + 50));
    const crossing = (level: number) => {
      const k = rho.findIndex((value) => value > level);
      return 1e12 * scaleLinear([rho[k - 1], rho[k]], [x[k - 1], x[k]])(level);
    };
    expect([0.05, 0.25, 0.45].map(crossing)).toEqual([-200, 0, 200].map((time) => expect.closeTo(time, 0)));
  });

  test('of a pair shows twice the odd impedance and half the even', () => {
    const tdr = plot(coupledPair(42, 60, 1e-9, GRID, [1, 3, 2, 4]), {
      plot: 'tdr',
      mixed: true,
      reflections: ['SDD11', 'SCC22'],
    });
    expect(valuesAt(tdr, 1e-9)).toEqual({ SDD11: expect.closeTo(84, 1), SCC22: expect.closeTo(30, 1) });
  });

  test('says when the data cannot give it', () => {
    const tdr = (grid, rise?: number) => plot(idealLine(75, 1e-9, grid), { plot: 'tdr', rise });
    expect(codes(tdr(GRID, 10e-12))).toEqual(['rise-too-fast']);
    expect(() => tdr(GRID, 1e-6)).toThrow(/5 ns or less/);
    expect(() => tdr(evenGrid(75e9, 110e9, 100))).toThrow(/near DC/);
    expect(() => tdr(evenGrid(0, 1e9, 3))).toThrow(/at least 16/);
  });
});

describe('mixed mode', () => {
  const network = coupledPair(50, 90, 1e-9, GRID, [1, 3, 2, 4]);

  test('follows through paths 1-3 and 2-4: a matched odd mode loses nothing', () => {
    const shown = plot(network, { mixed: true });
    expect(shown).toMatchObject({
      throughPaths: [
        [1, 3],
        [2, 4],
      ],
      pairs: [
        [1, 2],
        [3, 4],
      ],
      pairing: 'detected',
    });
    expect(valuesAt(shown, 1.24e9).SDD21).toBeCloseTo(0, 9);
    expect(valuesAt(shown, 1.24e9).SDD11).toBeLessThan(-200);
  });

  test('takes given pairs: one swapped turns the phase over', () => {
    const phase = (pairs) => valuesAt(plot(network, { plot: 'phase', mixed: true, pairs }), 100e6).SDD21;
    expect([
      phase(undefined),
      phase([
        [1, 2],
        [4, 3],
      ]),
    ]).toEqual([expect.closeTo(-36), expect.closeTo(144)]);
    expect(() => phase([[1, 5]])).toThrow(/no port 5/);
  });

  test('says when pairs are a guess, and when a trace does not exist', () => {
    const quiet = sampled([50, 50, 50, 50], GRID, () => new Matrix(4));
    expect(codes(plot(quiet, { mixed: true, traces: ['SDD31'] }))).toEqual(['unknown-trace', 'pairs-assumed']);
  });
});

test('a notch of one sample is drawn, on a logarithmic axis that leaves out DC', () => {
  const x = [...evenGrid(0, 1e9, 50_001)];
  const { scale, ticks } = logAxis([x[1], 1e9], [0, 500], 'Hz', 90);
  const path = curvePath(
    x,
    x.map((_, k) => (k === 40_000 ? -60 : 0)),
    scale,
    scaleLinear(),
  );
  expect(path).toMatch(/^M0,0L.*,-60L/);
  expect(path.split('L').length).toBeLessThan(2000);
  expect(ticks.flatMap(({ label }) => label || [])).toEqual(['100 k', '1 M', '10 M', '100 M', '1 G']);
});
