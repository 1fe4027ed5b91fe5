import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDesign, writeDesign } from '../../../main/formats/design/json.ts';
import { refusal } from '../../support/simulation.ts';

const TEXT = `{
  "format": 1,
  "parts": [
    { "id": "R1", "type": "resistor", "nets": ["a", "0"], "value": 50 },
    { "id": "T1", "type": "line", "nets": ["a", "b"],
      "z0": 50, "delay": "1 ns" }
  ],
  "run": { "stop": "10 ns" }
}`;

test.each([
  ['"value": 50 },', '"value": 50 }', 5, undefined, 'Not valid JSON: comma expected.'],
  ['"delay"', '"dealy"', 6, 'T1', '"dealy" is not a field that Ringback knows here.'],
  [', "value": 50', '', 4, 'R1', '"value" is missing.'],
  ['["a", "0"]', '["a"]', 4, 'R1', '"nets" must have 2 entries.'],
  ['"z0": 50', '"z0": true', 6, 'T1', /must be a number/],
  ['"resistor"', '"varistor"', 4, 'R1', /is "varistor", and must be one of .*"resistor"/],
  ['"T1"', '"R1"', 5, undefined, 'Two parts are named "R1".'],
  ['"10 ns"', '"10 ns", "corner": "slow"', 8, undefined, '"run.corner" must be one of "typ", "min", "max".'],
  ['"format": 1', '"format": 9', 2, undefined, /Update Ringback/],
])('refuses %s as %s', (from, to, line, part, message) => {
  const error = refusal(() => readDesign(TEXT.replace(from, to), 'd.json'));
  expect(error.message).toMatch(message);
  expect([error.place.file, error.place.line, error.place.part]).toEqual(['d.json', line, part]);
});

test('takes comments, trailing commas and nets written as numbers', () => {
  const relaxed = `// A stub\n${TEXT.replace('"0"]', '0,]').replace('"10 ns"', '"10 ns", /* long enough */')}`;
  expect(readDesign(relaxed, 'd.json')).toEqual(readDesign(TEXT, 'd.json'));
});

test('reads back whatever it wrote', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a"\\[]{}, :Ω<'), minLength: 1 });
  fc.assert(
    fc.property(name, name, fc.string({ unit: 'binary' }), fc.integer({ min: -99, max: 99 }), (id, net, notes, x) => {
      const design = {
        format: 1,
        notes,
        parts: [{ id, type: 'source', nets: [net, '0'], pwl: [[0, x]] }],
        probes: [],
        run: { stop: 1 },
        layout: { parts: { [id]: { x, y: 0 } } },
      };
      expect(readDesign(writeDesign(design), 'd.json')).toEqual(design);
    }),
  );
});
