import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SweepTable } from '../../../main/workbench/sweep-table.ts';
import { frame, unframe } from '../../../projects/design/framed.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { evaluate } from '../../../projects/design/quantity.ts';
import { standardValues } from '../../../projects/design/standard-values.ts';
import { casesOf, designOfCase, planSweep, valuesOfCase } from '../../../projects/design/sweep/plan.ts';
import { filteredRows, sortedRows } from '../../../projects/design/sweep/rows.ts';
import { rulesOf, tallyOf } from '../../../projects/design/sweep/rules.ts';
import { asTyped, FAIL, PASS, resultNamed } from '../../../projects/design/sweep/table.ts';
import { marginMap, sensitivities } from '../../../projects/design/sweep/trends.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { refusal, resistor } from '../../support/simulation.ts';

const design = validateDesign({
  format: 1,
  params: { Rs: 33, k: 1 },
  stackup: { layers: [{ name: 'Core', type: 'dielectric', thickness: '4 mil', er: 4 }] },
  parts: [
    resistor('R1', 'a', 'b', '{Rs}'),
    resistor('R2', 'b', '0', 50),
    { id: 'T1', type: 'line', nets: ['b', 'c'], z0: 50, length: '2 in' },
  ],
  run: { stop: '1n' },
});
/** A name that starts with + is linked. */
const plan = (vary, more = {}) =>
  planSweep(
    design,
    {
      vary: Object.entries(vary).map(([name, values]) => ({
        name: name.replace('+', ''),
        values,
        linked: name[0] === '+',
      })),
      ...more,
    },
    ({ name }) => (name === 'corner' ? ['typ', 'min', 'max'] : []),
  );
const columns = (...request) => casesOf(plan(...request)).map(({ data }) => [...data]);

/** As if every case had run, with the margin that `marginOf` gives it. */
function judged(planned, marginOf) {
  const gathered = new SweepTable({ plan: planned, figures: ['margin'] });
  for (let number = 0; number < planned.count; number++) {
    const margin = marginOf(...valuesOfCase(gathered.table, number));
    gathered.add({
      number,
      outcome: margin < 0 ? FAIL : PASS,
      figures: [margin],
      worst: '',
      warnings: margin < 5 ? 'close' : '',
      reason: '',
    });
  }
  return gathered.table;
}

describe('values', () => {
  test.each([
    ['10:40:10', [10, 20, 30, 40]],
    ['0.1:0.35:0.1', [0.1, 0.2, 0.3]],
    ['40:20:-10', [40, 30, 20]],
    ['-0.3:0.1:0.1', [-0.3, -0.2, -0.1, 0, 0.1]],
    ['27:47:E24', [27, 30, 33, 36, 39, 43, 47]],
    ['97:105:e96', [97.6, 100, 102, 105]],
    ['0, 4k7 Ω, 10:20:10', [0, 4700, 10, 20]],
    ['±10%', [29.7, 33, 36.3]],
    ['50 +/- 2', [48, 50, 52]],
  ])('%s', (text, expected) => expect(columns({ Rs: text })).toEqual([expected]));

  test('a decade holds as many standard values as the series is named for', () => {
    expect(['E6', 'E12', 'E24', 'E48', 'E96'].map((series) => standardValues(series, 1e-12, 9.99e-12).length)).toEqual([
      6, 12, 24, 48, 96,
    ]);
  });

  test.each([
    [{ Rx: '1' }, /no variable "Rx"/],
    [{ 'T1.lenght': '1' }, /T1\.length/],
    [{ Rs: '50:10:5' }, /is empty/],
    [{ Rs: '34:35:E24' }, /is empty/],
    [{ Rs: '' }, /empty value/],
    [{ Rs: '1:2:0' }, /zero/],
    [{ Rs: '1pF,2pF' }, /a capacitance/],
    [{ 'R1.package': '0402,0404' }, /cannot be "0404"/],
    [{ Rs: 'all' }, /no choices/],
    [{ 'T1.length': '1:6:1in' }, /has no unit/],
    [{ Rs: '0:1e12:1' }, /limit/],
    [{ Rs: '1:1000:1', k: '1:1000:1' }, /1,000,000 cases, and the limit/],
    [{ R2: '1', 'R2.value': '2' }, /twice/],
    [{ Rs: '1,2', '+R2': '1,2,3' }, /as many/],
    [{ Rs: '1,2', '+T1.length': '' }, /another kind/],
  ])('%j is refused', (vary, message) => expect(refusal(() => plan(vary)).message).toMatch(message));

  test('any text gives finite values or a refusal', () => {
    const piece = fc.constantFrom(
      '1',
      '0',
      '-',
      '.',
      '5e3',
      ':',
      ',',
      '±',
      '%',
      'E24',
      'k',
      '{',
      '}',
      'Rs',
      ' ',
      '1e400',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        try {
          expect(columns({ R2: pieces.join('') })[0].every(Number.isFinite)).toBe(true);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { numRuns: 2000 },
    );
  });

  test('a value goes into a design and comes back the same', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -1e8, max: 1e8 }),
        fc.integer({ min: -18, max: 0 }),
        fc.constantFrom('Ω', 's', 'm', 'F', 'dB', ''),
        (digits, power, unit) => {
          const value = Number(`${digits}e${power}`);
          expect(evaluate(asTyped({ unit }, value), unit)).toBe(value);
        },
      ),
    );
  });
});

describe('cases', () => {
  test('of a grid move the last variable fastest, and linked ones together', () => {
    expect(columns({ Rs: '1,2', '+R2': '', '+k': '7,8', corner: 'all' })).toEqual([
      [1, 1, 1, 2, 2, 2],
      [1, 1, 1, 2, 2, 2],
      [7, 7, 7, 8, 8, 8],
      [0, 1, 2, 0, 1, 2],
    ]);
  });

  test('reach fields that no parameter names', () => {
    const planned = plan({ 'stackup.Core.thickness': '5mil', R2: '{2*Rs}', corner: 'max' });
    const changed = designOfCase(
      design,
      planned.axes.map(({ variable }) => variable),
      valuesOfCase({ columns: casesOf(planned) }, 0),
    );
    expect([changed.stackup.layers[0].thickness, changed.parts[1].value, changed.run.corner]).toEqual([
      expect.closeTo(127e-6, 12),
      '{2*Rs}',
      'max',
    ]);
    expect(design.parts[1].value).toBe(50);
  });

  test('of a Latin hypercube have one sample in each stratum of each variable', () => {
    const strata = columns({ Rs: '0:200', k: '0:200' }, { sampling: 'latin', samples: 200 }).map((values) =>
      values.map(Math.floor),
    );
    for (const values of strata) expect(values.toSorted((a, b) => a - b)).toEqual([...Array(200).keys()]);
    expect(strata[0]).not.toEqual(strata[1]);
  });

  test('of Monte Carlo are seeded, independent and normal, with the tolerance as three deviations', () => {
    const draw = (seed) =>
      columns({ Rs: '100±3%', R2: '100±3' }, { sampling: 'monte-carlo', samples: 20000, seed }).map((values) =>
        values.map((v) => v - 100),
      );
    const [a, b] = draw(5);
    const mean = (values) => values.reduce((sum, v) => sum + v) / values.length;
    // Cut off at 3σ, a normal variable keeps 0.9733 of its variance.
    expect([mean(a), mean(a.map((v) => v * v)), mean(a.map((v, k) => v * b[k]))]).toEqual(
      [0, 0.9733, 0].map((v) => expect.closeTo(v, 1)),
    );
    expect(a.every((v) => Math.abs(v) <= 3)).toBe(true);
    expect([draw(5)[0][7] === a[7], draw(6)[0][7] === a[7]]).toEqual([true, false]);
  });
});

describe('conclusions', () => {
  const grid = plan({ 'T1.length': '0.2in:8in:0.2in', Rs: '10:68:E24', corner: 'all' });
  const table = judged(grid, (length, Rs, corner) =>
    Math.min(length / 0.0254 - 1.1, 5.9 - length / 0.0254, Rs - 25, (corner === 'max' ? 40 : 60) - Rs),
  );

  test('a rule is the box that passes at every corner', () => {
    expect(rulesOf(table)).toMatchObject([
      { text: 'T1.length 1.2–5.8 in with Rs 27–39 Ω, all corners', cases: 24 * 5 * 3, margin: expect.closeTo(0.1, 9) },
    ]);
  });

  test('no rule holds a case that fails, and there is a rule whenever a case passes', () => {
    const small = plan({ Rs: '1:6:1', k: '5,1,3,2', R2: '1:3:1' });
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -1, max: 6 }), { minLength: 72, maxLength: 72 }), (margins) => {
        const rest = [...margins];
        const random = judged(small, () => rest.shift());
        const rules = rulesOf(random);
        expect(rules.length > 0).toBe(margins.some((margin) => margin >= 0));
        for (const { ranges, cases } of rules) {
          const inside = margins.filter((_, row) =>
            valuesOfCase(random, row).every((value, d) => value >= ranges[d].from && value <= ranges[d].to),
          );
          expect([inside.length, inside.every((margin) => margin >= 0)]).toEqual([cases, true]);
        }
      }),
    );
  });

  test('a cell of the map is its worst corner', () => {
    const { cells, across, upward } = marginMap(table, table.columns[1], table.columns[0]);
    const cell = cells.find(({ column, row }) => across[column] === 43 && Math.abs(upward[row] - 3 * 0.0254) < 1e-9);
    expect([cell.outcome, cell.margin, valuesOfCase(table, cell.case)[2]]).toEqual([FAIL, -3, 'max']);
  });

  test('of a sum, each term has its own swing and share of the variance', () => {
    const sum = judged(plan({ Rs: '0:10:1', k: '0:10:1' }), (Rs, k) => Rs - 3 * k);
    expect(sensitivities(sum, resultNamed(sum, 'margin'))).toMatchObject([
      { name: 'k', swing: expect.closeTo(30), share: expect.closeTo(0.9) },
      { name: 'Rs', swing: expect.closeTo(10), share: expect.closeTo(0.1) },
    ]);
  });

  test("the yield has Wilson's interval", () => {
    const sampled = judged(plan({ Rs: '0:100' }, { sampling: 'latin', samples: 100 }), (Rs) => Rs - 10);
    expect(tallyOf(sampled).warned).toBe(5);
    expect(tallyOf(sampled).yield).toEqual({
      share: 0.9,
      low: expect.closeTo(0.8256, 4),
      high: expect.closeTo(0.9448, 4),
    });
  });

  test('rows are filtered and sorted', () => {
    const rows = filteredRows(table, 'pass, corner = max, t1.length=3 in, Rs >= 33');
    expect(sortedRows(table, rows, 1, true).map((row) => valuesOfCase(table, row)[1])).toEqual([39, 36, 33]);
    expect(refusal(() => filteredRows(table, 'Q > 1')).message).toMatch(/no column/);
  });
});

test('a framed message comes back whole', () => {
  const arrays = [Float32Array.of(1, 2, 3), Float32Array.of(), Float32Array.of(4)];
  expect(unframe(frame({ name: 'Ω' }, arrays).buffer, Float32Array)).toEqual({ header: { name: 'Ω' }, arrays });
});
