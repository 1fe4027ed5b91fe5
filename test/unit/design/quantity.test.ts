import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitPattern, bitStream } from '../../../projects/design/pattern.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { evaluate } from '../../../projects/design/quantity.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { refusal } from '../../support/simulation.ts';

const PARAMS = { Rs: '33', len: '2m', c: '1 pF', twice: '{2*Rs}', a: '{b}', b: '{a}' };

test.each([
  ['4.7pF', 'F', 4.7e-12],
  ['4k7', 'Ω', 4700],
  ['33R', 'Ω', 33],
  ['4R7', 'Ω', 4.7],
  ['10 Ω', 'Ω', 10],
  ['10 \u2126', 'Ω', 10],
  ['1M', 'Ω', 1e6],
  ['1meg', 'Ω', 1e6],
  ['5m', 'Ω', 5e-3],
  ['5m', 'm', 5],
  ['5mm', 'm', 5e-3],
  ['6 mil', 'm', 152.4e-6],
  ['4in', 'm', 0.1016],
  ['1.2 ns', 's', 1.2e-9],
  ['2ms', 's', 2e-3],
  ['3V3', 'V', 3.3],
  ['−900 mV', 'V', -0.9],
  ['1µH', 'H', 1e-6],
  ['10PF', 'F', 1e-11],
  ['1f', 'F', 1e-15],
  ['1F', 'F', 1],
  ['{2*len}', 'm', 4],
  ['{ twice + 4k7 }', 'Ω', 4766],
  ['{-2^2 + 12/3/2}', '', -2],
  ['{max(Rs, sqrt(4)) * (1 + 1)}', 'Ω', 66],
  ['{2 * 1.5 ns}', 's', 3e-9],
])('%s, in %s, is %d', (text, unit, value) => expect(evaluate(text, unit, PARAMS) / value).toBeCloseTo(1, 12));

test.each([
  ['10 pF', /is a capacitance, where a resistance is needed/],
  ['{c}', /is a capacitance/],
  ['4,7', /point for decimals/],
  ['', /not a resistance/],
  ['1e999', /not a resistance/],
  ['{Rx}', /no parameter "Rx"/],
  ['{constructor}', /no parameter/],
  ['{a}', /a → b → a/],
  ['{1/0}', /no finite value/],
  ['{(1}', /closing bracket/],
  ['{process.exit(1)}', /no parameter "process"/],
])('%s is refused as a resistance', (text, message) =>
  expect(refusal(() => evaluate(text, 'Ω', PARAMS)).message).toMatch(message),
);

test('whatever is shown can be typed back', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: -18, max: 12 }),
      fc.constantFrom('Ω', 'F', 'H', 'V', 's', 'Hz'),
      (digits, exponent, unit) => {
        const value = Number(`${digits}e${exponent}`);
        expect(evaluate(formatQuantity(value, unit, 4), unit)).toBe(value);
      },
    ),
  );
});

test('any expression gives a finite number or a refusal', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...'( ) + - * / ^ , . 1 0 2k Rs a min { }'.split(' '))), (tokens) => {
      try {
        expect(evaluate(`{${tokens.join('')}}`, 'Ω', PARAMS)).toSatisfy(Number.isFinite);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 1000 },
  );
});

test.each([5, 7, 9, 11, 13, 15, 20])('prbs%d goes through every state but zero', (order) => {
  const next = bitStream(`prbs${order}`);
  const [seen, mask] = [new Set(), 2 ** order - 1];
  for (let k = 1, window = 0; k < mask + order; k++) {
    window = ((window << 1) | next()) & mask;
    if (k >= order) seen.add(window);
  }
  expect([seen.size, seen.has(0)]).toEqual([mask, false]);
});

test.each([
  [23, 18],
  [31, 28],
])('prbs%d obeys its polynomial', (order, tap) => {
  const bits = Array.from({ length: 500 }, bitStream(`prbs${order}`));
  expect(bits.slice(order)).toEqual(bits.slice(order).map((_, k) => bits[k] ^ bits[k + order - tap]));
  expect(bits).toContain(1);
});

test('bits repeat, and bit k starts at delay + k·ui', () => {
  expect(bitPattern('110', 2, 1, 14)).toEqual({ start: 1, edges: [5, 7, 11, 13] });
  expect(bitPattern('clock', 2, 0, 7)).toEqual({ start: 0, edges: [2, 4, 6] });
});
