import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readIbis } from '../../../main/formats/ibis/read.ts';
import { numberOrNa } from '../../../main/formats/ibis/values.ts';
import { decodeText } from '../../../main/formats/text.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { ibisFile, model, pushPull, ramp, straightEdges } from '../../support/ibis.ts';
import { refusal } from '../../support/simulation.ts';

const BODY = `${pushPull(25)}\n${ramp('0.6n')}\n${straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 4e-9)}`;
const CLEAN = ibisFile(
  model('Output', BODY, { cComp: 2e-12 }),
  '1 A BUF 11m 12nH 13pF\n2 B BUF',
  '[Diff Pin] inv_pin vdiff tdelay_typ\n1 2 NA NA',
);
const read = (text: string) => readIbis(text, 'model.ibs');
const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split('\n').length;
const meaning = (ibis) =>
  JSON.stringify([ibis.components, ibis.models], (key, value) =>
    key === 'line' ? undefined : value instanceof Map ? [...value] : value,
  );

test('reads each value into its place', () => {
  const { components, models, findings } = read(CLEAN);
  expect(findings).toEqual([]);
  expect(components[0].package).toEqual({
    r: { typ: 1, min: 2, max: 3 },
    l: { typ: 4e-9, min: 5e-9, max: 6e-9 },
    c: { typ: 1e-12, min: 2e-12, max: 3e-12 },
  });
  expect(components[0].pins).toMatchObject([
    { name: '1', r: 11e-3, l: 12e-9, c: 13e-12 },
    { name: '2', r: undefined },
  ]);
  expect(components[0].diffPins).toMatchObject([
    { pin: '1', inverting: '2', vdiff: 0.2, delay: { typ: 0, min: 0, max: 0 } },
  ]);
  expect(models[0].tables.pullup).toMatchObject({ x: [-3, 6], typ: [0.12, -0.24], min: [NaN, NaN] });
  expect(models[0].ramp.rising.dt.typ).toBeCloseTo(0.6e-9, 20);
  expect(models[0].falling.map(({ vFixture }) => vFixture.typ)).toEqual([0, 3]);
});

test('takes the order of the package columns from their headings', () => {
  expect(read(CLEAN.replace('R_pin L_pin C_pin', 'C_pin R_pin L_pin')).components[0].pins[0]).toMatchObject({
    c: 11e-3,
    r: 12e-9,
    l: 13e-12,
  });
});

test.each([
  ['1Mohms', 1e6],
  ['1m', 1e-3],
  ['-2.5kA', -2500],
  ['90fF', 90e-15],
  ['0.5F', 0.5],
  ['5PF', 5e-12],
  ['1K', 1e3],
  ['+.5e-3V', 5e-4],
  ['1e3mA', 1],
  ['na', NaN],
])('reads %s', (token, value) => expect(numberOrNa(token, 1)).toBe(value));

describe('reads the same', () => {
  test.each([
    ['with comments between all lines', (text) => text.replaceAll('\n', ' | [Model] x\n| 1 2 3\n')],
    ['indented, with tabs', (text) => text.replaceAll(' ', '\t').replace(/^/gm, '  ')],
    [
      'in other cases and with underscores',
      (text) =>
        text
          .replace(/\[.*\]/g, (keyword) => keyword.toUpperCase().replace(' ', '_'))
          .replace('Model_type Output', 'MODEL_TYPE = output'),
    ],
    ['with a revision keyword', (text) => text.replace('[File Rev] 1.0', '[File Rev] $Rev: 2 $')],
    [
      'with another comment character',
      (text) =>
        text
          .replace('[File Rev]', '[Comment Char] #_char\n# | note\n[File Rev]')
          .replace('Model_type Output', 'Model_type Output # 1'),
    ],
    [
      'with keywords mentioned in its notes',
      (text) => text.replace('[Component]', '[Notes] Changes:\n  [Model] renamed\n  [Pin] list fixed\n[Component]'),
    ],
    ['with a title above and a signature below', (text) => `Model of PART\n${text}Regards [Model]`],
    [
      'with units set off by spaces',
      (text) =>
        text.replace('L_pkg 4nH 5nH 6nH', 'L_pkg 4 nH 5 nH 6 nH').replaceAll('R_fixture = 50', 'R_fixture=50 Ohm'),
    ],
  ])('%s', (_, change) => expect(meaning(read(change(CLEAN)))).toBe(meaning(read(CLEAN))));

  const noted = CLEAN.replace('[Component]', '[Notes] 25 °C\n[Component]');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${noted}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${noted}`, 'utf16le')],
    ['UTF-16 BE with no mark', Buffer.from(noted, 'utf16le').swap16()],
    ['Windows-1252, CRLF and Ctrl-Z', Buffer.from(`${noted.replaceAll('\n', '\r\n')}\x1a`, 'latin1')],
    ['bare CR', Buffer.from(noted.replaceAll('\n', '\r'))],
  ])('saved as %s', (_, bytes) => expect(decodeText(bytes, 'model.ibs')).toBe(noted));
});

describe('loads with a finding', () => {
  test.each([
    [
      'a newer keyword',
      '[Ramp]',
      '[Quantum Clamp] on\n1 2\n[Ramp]',
      '[Quantum',
      'unknown-keyword',
      /BUF is simulated without it/,
    ],
    [
      'NC in a selector',
      '[Model] BUF',
      '[Model Selector] S\nBUF a\nNC none\n[Model] BUF',
      'NC none',
      'undefined-model',
      /offers NC/,
    ],
    ['another file name', 'model.ibs', 'other.ibs', '[File Name]', 'file-name', /no effect/],
    ['a pin with no model', '2 B BUF', '2 B GONE', '2 B GONE', 'undefined-model', /uses GONE/],
    ['no [End]', '\n[End]', ' | last', '| last', 'missing-end', /cut short/],
  ])('%s', (_, from, to, where, code, message) => {
    const text = CLEAN.replace(from, to);
    expect(read(text).findings).toMatchObject([
      { code, line: lineOf(text, where), message: expect.stringMatching(message) },
    ]);
  });
});

test('keeps what it does not simulate, and a submodel does not overwrite the model above it', () => {
  const more = '[Rgnd] 50 NA NA\n[Submodel] ODT\nSubmodel_type Dynamic_clamp\n[Pullup]\n0 7 NA NA\n1 8 NA NA\n[End]';
  const { models, blocks } = read(CLEAN.replace('[End]', more));
  expect(models[0].tables.pullup.typ).toEqual([0.12, -0.24]);
  expect(models[0].kept).toMatchObject([{ keyword: 'rgnd', argument: '50 NA NA' }]);
  expect(blocks[0].kept[1].rows.map(({ text }) => text)).toEqual(['0 7 NA NA', '1 8 NA NA']);
});

describe('refuses, by file and line,', () => {
  test.each([
    ['a bad number', '6 0.24 NA', '6 0.2.4 NA', /"0.2.4" is not a number/],
    ['a decimal comma', '6 0.24 NA', '6 0,24 NA', /point for decimals/],
    ['a short row', '6 0.24 NA NA', '6 0.24', /needs 4 columns, and this has 2/],
    ['an unknown type', 'Model_type Output', 'Model_type Outpt', /"Outpt" is not a Model_type/],
    ['a broken keyword', '[Pullup]', '[Pullup', /no closing bracket/],
    ['NA for typ', 'R_pkg 1', 'R_pkg NA', /typ value of R_pkg/],
    ['time running backwards', '2e-9 2 NA', '0.2e-9 2 NA', /Time runs backwards/],
    ['a pin with four columns', '2 B BUF', '2 B BUF 1m', /3 or 6 columns/],
  ])('%s', (_, from, to, message) => {
    const text = CLEAN.replace(from, to);
    const error = refusal(() => read(text));
    expect(error.message).toMatch(message);
    expect(error.place).toEqual({ file: 'model.ibs', line: lineOf(text, to) });
  });

  test('a file that is cut short', () =>
    expect(refusal(() => read(CLEAN.slice(0, CLEAN.indexOf('[Ramp]')))).message).toMatch(/cut short/));
  test('what is not IBIS', () => expect(refusal(() => read('* SPICE deck')).message).toMatch(/not an IBIS file/));
});

test('any damage gives a file or a refusal with its line, and nothing else', () => {
  const junk = fc.constantFrom(
    '',
    '[',
    ']',
    'NA',
    '\n',
    '[Model]',
    '[End]',
    '=',
    '1e999',
    '|',
    '-',
    '/',
    'constructor',
    '[constructor]\n',
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(30), junk), { minLength: 1, maxLength: 4 }), (cuts) => {
      const text = cuts.reduce(
        (before, [at, length, insert]) => before.slice(0, at) + insert + before.slice(at + length),
        CLEAN,
      );
      try {
        expect(read(text).file).toBe('model.ibs');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.place.line).toBeGreaterThan(0);
      }
    }),
    { numRuns: 1000 },
  );
});
