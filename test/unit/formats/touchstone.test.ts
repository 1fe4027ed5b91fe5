import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isTouchstone, readTouchstone } from '../../../main/formats/touchstone/read.ts';
import {
  FORMATS,
  MATRIX_FORMS,
  TWO_PORT_ORDERS,
  UNITS,
  VERSIONS,
} from '../../../main/formats/touchstone/touchstone.ts';
import { writeTouchstone } from '../../../main/formats/touchstone/write.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { expectMatrix } from '../../support/networks.ts';

const read = (text: string, file = 'x.ts') => readTouchstone(text, file);
const codes = (text: string, file?: string) => read(text, file).findings.map(({ code }) => code);

/** The keywords start on line 5, and with one line of them the data on line 7. */
const version2 = (ports: number, keywords: string, data: string, options = 'Hz S RI') =>
  `[Version] 2.1\n# ${options}\n[Number of Ports] ${ports}\n[Number of Frequencies] 1\n${keywords}\n[Network Data]\n${data}\n[End]\n`;

/** Entry 2,1 holds 21. */
const positions = (n: number) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => 10 * i + j + 11));
const pairs = (rows: number[][]) => rows.map((row) => row.map((value) => `${value} 0`).join(' ')).join('\n');

describe('layouts', () => {
  test.each([
    ['version 1', '# Hz S RI\n1 0 0 0.9 0 0.1 0 0 0'],
    ['21_12', version2(2, '[Two-Port Data Order] 21_12', '1 0 0 0.9 0 0.1 0 0 0')],
    ['12_21', version2(2, '[Two-Port Data Order] 12_21', '1 0 0 0.1 0 0.9 0 0 0')],
    [
      'the draft',
      '[Version 2.0]\n# Hz S RI\n[Number of Ports] 2\n[Number of Frequency Points] 1\n1 0 0 0.9 0 0.1 0 0 0',
    ],
  ])('the forward gain is 0.9 in %s', (_, text) => {
    expectMatrix(read(text), [
      [0, 0.1],
      [0.9, 0],
    ]);
  });

  test.each([1, 3, 4, 5, 9])('%i ports are read by rows, with the count from the name or from the data', (n) => {
    const wrapped = pairs(positions(n)).replace(/((?:\d+ 0 ){4})/g, '$1\n');
    const text = `# Hz S RI\n1 ${wrapped}\n2 ${wrapped}`;
    expectMatrix(read(text, `x.S${n}P`), positions(n), 1);
    expectMatrix(read(text, 'x.txt'), positions(n), 1);
    expect([codes(text, `x.s${n}p`), codes(text, 'x.txt')]).toEqual([[], ['port-count']]);
  });

  test('a triangle is mirrored', () => {
    expectMatrix(read(version2(3, '[Matrix Format] Lower', `1 ${pairs([[11], [21, 22], [31, 32, 33]])}`)), [
      [11, 21, 31],
      [21, 22, 32],
      [31, 32, 33],
    ]);
    expectMatrix(
      read(
        version2(
          3,
          '[matrix_format] UPPER',
          `1 ${pairs([
            [11, 12, 13, 22],
            [23, 33],
          ])}`,
        ),
      ),
      [
        [11, 12, 13],
        [12, 22, 23],
        [13, 23, 33],
      ],
    );
  });

  test('a split [Reference] with comments, options in any order and no [End] are read by content', () => {
    const text = `! a\n[Version] 2.0\n# MHz MA S R 50\n[Number of Ports] 3\n[Reference] 10 ! one\n! two\n 20\n30\n[Number of Frequencies] 1\n[Matrix Format] Upper\n[Network Data]\n1.1 1 90 2 0 3 0\n4\n0 5 180 6 0`;
    const touchstone = read(text);
    expect([isTouchstone(text), touchstone.reference, [...touchstone.frequency]]).toEqual([
      true,
      [10, 20, 30],
      [1.1e6],
    ]);
    expectMatrix(touchstone, [
      [[0, 1], 2, 3],
      [2, 4, -5],
      [3, -5, 6],
    ]);
  });

  test('the draft has its data straight after [Reference], and its noise after that', () => {
    const touchstone = read(
      '[Version] 2.0\n#\n[Number of Ports] 2\n[Number of Frequencies] 1\n[Number of Noise Frequencies] 1\n[Reference] 50\n25\n2 1 0 2 0 3 0 4 0\n5 0.8 0.5 60 20',
    );
    expect(touchstone).toMatchObject({ reference: [50, 25], noise: { points: [{ frequency: 5e9, resistance: 20 }] } });
  });

  test('an empty option line means GHz, S, MA and 50 Ω; decibels are of amplitude', () => {
    expect(read('#\n2 1 0', 'x.s1p')).toMatchObject({
      parameter: 'S',
      format: 'MA',
      reference: [50],
      frequency: Float64Array.of(2e9),
    });
    expectMatrix(read('# db\n1 -20 -90', 'x.s1p'), [[[0, -0.1]]]);
    expectMatrix(read('# db\n1 -inf 0', 'x.s1p'), [[0]]);
  });

  test('version 1 normalises Y, Z, G, H and noise resistance; version 2 does not', () => {
    const ones = '1 1 0 1 0 1 0 1 0';
    expectMatrix(read(`# Z RI R 25 100\n${ones}`), [
      [25, 50],
      [50, 100],
    ]);
    expectMatrix(read(`# Y RI R 20\n${ones}`), [
      [0.05, 0.05],
      [0.05, 0.05],
    ]);
    expectMatrix(read(`# H RI R 20\n${ones}`), [
      [20, 1],
      [1, 0.05],
    ]);
    expectMatrix(read(`# G RI R 20\n${ones}`), [
      [0.05, 1],
      [1, 20],
    ]);
    expectMatrix(read(version2(2, '', ones, 'Z RI R 20')), [
      [1, 1],
      [1, 1],
    ]);
    expect(read(`# RI R 20\n${ones}\n1 0.7 0.6 45 0.5`).noise).toEqual({
      reference: 20,
      points: [{ frequency: 1e9, figure: 0.7, magnitude: 0.6, angle: 45, resistance: 10 }],
    });
  });

  test('any decimal is the very number that it spells', () => {
    const spelled = fc
      .tuple(fc.double({ min: -1e30, max: 1e30, noNaN: true }), fc.nat(18), fc.constantFrom('toExponential', 'toFixed'))
      .map(([value, digits, how]) => value[how](digits));
    fc.assert(
      fc.property(spelled, (word) => void expect(read(`# RI\n1 ${word} 0`).entries[0].re[0]).toBe(Number(word))),
      { numRuns: 2000 },
    );
  });
});

test('what is skipped or doubtful is a finding', () => {
  const text =
    version2(1, '[Begin Information]\n[Maker] us\n[End Information]\n[Future] 1\n2 3\n# GHz', '1 1 0') + '2 1 0';
  expect(read(text)).toMatchObject({
    information: ['[Maker] us'],
    findings: [
      { code: 'unknown-keyword', line: 8, file: 'x.ts' },
      { code: 'extra-option-line', line: 10 },
      { code: 'after-end', line: 14 },
    ],
  });
  expect(codes('! Sdd11 Sdc11\n#\n1 0 0 0 0 0 0 0 0', 'x.s2p')).toEqual(['mixed-mode-comment']);
  expect(codes(version2(2, '', '1 0 0 0 0 0 0 0 0'))).toEqual(['missing-keyword']);
});

test('other formats are not taken for Touchstone', () => {
  expect(['| c\n[IBIS Ver] 5.0', '[IBIS Ver] 5.0\n# S', '# Notes', '{}', '', '* spice'].filter(isTouchstone)).toEqual(
    [],
  );
});

describe('bad input is refused by line', () => {
  const ROW = '0 0 0 0 0 0';
  const TWO = '1 0 0 0 0 0 0 0 0';
  test.each([
    ['a short first row', '#\n1 0\n2 0 0', 'x.s1p', 2, /2 numbers/],
    [
      'a short later row',
      `#\n1 ${ROW}\n${ROW}\n${ROW}\n2 ${ROW}\n0 0 0 0\n${ROW}\n3 ${ROW}`,
      'x.s3p',
      6,
      /4 numbers, where 6/,
    ],
    ['a long row', '#\n1 0 0\n2 0 0 0', 'x.s1p', 3, /4 numbers/],
    ['a last row as short as noise', `#\n${TWO}\n2 0 0 0 0`, 'x.s2p', 3, /5 numbers/],
    ['a file cut short', `#\n1 ${ROW}\n${ROW}\n${ROW}\n2 ${ROW}\n${ROW}`, 'x.s3p', 5, /13 numbers/],
    ['a wrong count', version2(1, '', '1 0 0\n2 0 0'), 'x.ts', 4, /is 1, but the data has 2/],
    ['a wrong extension', '#\n1 0 0\n2 0 0\n3 0 0', 'x.s2p', 2, /name says 2/],
    ['frequencies out of order', `#\n2${TWO}\n${TWO}`, 'x.s2p', 3, /1 GHz follows 21 GHz/],
    ['a repeated frequency', '#\n1 0 0\n1 0 0', 'x.s1p', 3, /must rise/],
    ['a negative frequency', '#\n-1 0 0', 'x.s1p', 2, /negative/],
    ['a decimal comma', '#\n1 0,5 0', 'x.s1p', 2, /point for decimals/],
    ['NaN', '#\n1 NaN 0', 'x.s1p', 2, /not a number/],
    ['an overflow', '#\n1 1e999 0', 'x.s1p', 2, /too large/],
    ['a zero reference', '# R 0\n1 0 0', 'x.s1p', 1, /above zero/],
    ['a complex reference', '# R 50+5j\n1 0 0', 'x.s1p', 1, /complex reference/],
    ['too few references', version2(2, '[Reference] 50', TWO), 'x.ts', 5, /for 2 ports/],
    ['an unknown option', '# THz\n1 0 0', 'x.s1p', 1, /"THz"/],
    ['no option line', '! a\n1 0 0', 'x.s1p', 2, /option line/],
    ['no data', '[Version] 2.0\n#\n[Number of Ports] 4', 'x.ts', 3, /No network data/],
    ['too many ports', version2(1e9, '', '1 0 0'), 'x.ts', 3, /limit is 128/],
    ['H of one port', '# H\n1 0 0', 'x.s1p', 1, /two single-ended ports/],
    ['a pair with no common mode', version2(2, '[Mixed-Mode Order] D1,2 S1', TWO), 'x.ts', 5, /both a D and a C/],
    ['a port named twice', version2(2, '[Mixed-Mode Order] S1 S1', TWO), 'x.ts', 5, /port 1 once/],
    ['a short row of noise', version2(2, '', `${TWO}\n[Noise Data]\n1 1 1 1`), 'x.ts', 9, /5 numbers/],
  ])('%s', (_, text, file, line, message) => {
    expect(() => read(text, file)).toThrow(
      expect.objectContaining({ place: { file, line }, message: expect.stringMatching(message) }),
    );
  });

  test('damage is read as finite numbers or refused, and nothing else', () => {
    const text = version2(
      2,
      '[Reference] 50 50\n[Mixed-Mode Order] D1,2 C1,2',
      `${TWO}\n! Port Impedance 1 0 1 0\n[Noise Data]\n1 1 1 1 1`,
    );
    const scrap = fc.constantFrom('', '\n', ' ', '!', '#', '[', ']', '-', '9', 'e', '1e999', ' 0 ', '[End]');
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(12), scrap, (at, cut, put) => {
        let touchstone;
        try {
          touchstone = read(text.slice(0, at) + put + text.slice(at + cut));
        } catch (error) {
          return error instanceof InputError && error.place.line > 0;
        }
        return touchstone.entries.every(({ re, im }) => [...re, ...im].every(Number.isFinite));
      }),
      { numRuns: 2000 },
    );
  });
});

describe('writing', () => {
  test('a row starts a line, and a line has at most four pairs', () => {
    const text = writeTouchstone(read(`# MHz S RI R 75\n1 ${pairs(positions(5))}`));
    expect(text.split('\n').slice(0, 4)).toEqual([
      '# MHz S RI R 75',
      '1 11 0 12 0 13 0 14 0',
      '  15 0',
      '  21 0 22 0 23 0 24 0',
    ]);
  });

  test('every form comes back as it was written', () => {
    const forms = fc.record({
      version: fc.constantFrom(...VERSIONS),
      parameter: fc.constantFrom('S', 'Y', 'Z', 'G', 'H'),
      format: fc.constantFrom(...FORMATS),
      unit: fc.constantFrom(...UNITS),
      matrix: fc.constantFrom(...MATRIX_FORMS),
      twoPortOrder: fc.constantFrom(...TWO_PORT_ORDERS),
    });
    fc.assert(
      fc.property(forms, fc.integer({ min: 1, max: 7 }), (form, count) => {
        const old = form.version < '2';
        const ports = 'GH'.includes(form.parameter) ? 2 : count;
        const matrix = old ? 'Full' : form.matrix;
        const values = positions(ports).map((row, i) =>
          row.map((value, j) => [matrix === 'Full' ? value : (i + 1) * (j + 1), -i * j]),
        );
        const reference = values.map((_, port) => 40 + (form.version === '1.0' ? 0 : port));
        const point = { frequency: 1.1e9, figure: 1.5, magnitude: 0.5, angle: -30, resistance: 10 };
        const kept = {
          reference,
          frequency: Float64Array.of(0, 1.1e9),
          comments: ['a note'],
          information: old ? [] : ['more'],
          noise: ports === 2 ? { reference: 40, points: [point] } : undefined,
        };
        const entries = values.flat().map(([re, im]) => ({ re: Float64Array.of(0, re), im: Float64Array.of(0, im) }));
        const back = read(
          writeTouchstone({ ...form, matrix, ...(old && { twoPortOrder: '21_12' }), ...kept, entries }),
          `x.s${ports}p`,
        );
        expect(back).toMatchObject({ ...kept, parameter: form.parameter, matrix, findings: [] });
        expectMatrix(back, values, 1, 7);
      }),
    );
  });

  test('128 ports are read and written', () => {
    const back = read(writeTouchstone(read(`# RI\n1 ${pairs(positions(128))}`)), 'x.s128p');
    expect(back.entries.map(({ re }) => re[0])).toEqual(positions(128).flat());
  });
});
