import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { alignment, difference } from '../../../projects/design/alignment.ts';
import { designDifferences } from '../../../projects/design/comparison.ts';
import { paramsBehind, rangeAround, textOf, typedAs } from '../../../renderer/controls/sliding.ts';
import { Follower } from '../../../renderer/results/follower.ts';
import '../../support/seed.ts';

const sampled = (volts: (time: number) => number, start: number, step: number, count: number) => ({
  start,
  step,
  samples: Float32Array.from({ length: count }, (_, k) => volts(start + k * step)),
});
const edge = (time: number) => 0.5 + 0.5 * Math.tanh(time / 0.4);
const bits = (time: number) => 3 * (edge(time - 10) - edge(time - 20) + edge(time - 30) - edge(time - 50));

test('finds the shift of a capture that is shorter or longer, offset and rippled', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -1e5, max: 1e5 }),
      fc.constantFrom([5, 350], [-100, 3000]),
      (whole, [from, count]) => {
        const shift = whole / 997;
        const capture = sampled(
          (time) => bits(time + shift) + 0.1 + 0.05 * Math.sin(23 * time),
          from - shift,
          0.1,
          count,
        );
        expect(Math.abs(alignment(sampled(bits, 0, 0.02, 3001), capture) - shift)).toBeLessThan(0.01);
      },
    ),
    { numRuns: 12 },
  ));

test('the difference is taken where both are, and flat waveforms start together', () => {
  const [flat, sine] = [
    sampled(() => 0, 0, 0.1, 101),
    sampled((time) => 2 * Math.sin(2 * Math.PI * time), 4, 0.001, 20001),
  ];
  expect(difference(flat, sine, 1)).toMatchObject({ rms: expect.closeTo(Math.SQRT2, 3), peak: 2, from: 5, to: 10 });
  expect(difference(flat, sine, 7)).toBeUndefined();
  expect(alignment(flat, sine)).toBe(-4);
});

test('designs differ in values, wiring and limits, and not in spelling, names or positions', () => {
  const part = { id: 'R1', type: 'resistor', nets: ['a', '0'], value: '4k7' };
  const one = { format: 1, name: 'A', params: { p: 1 }, parts: [part], run: { stop: '1 ns' } };
  const names = (change) => designDifferences([one, { ...one, ...change }]).map(({ name }) => name);
  expect(names({ name: 'B', layout: { parts: { R1: { x: 1, y: 1 } } }, parts: [{ ...part, value: 4700 }] })).toEqual(
    [],
  );
  expect(names({ params: { p: 2 }, parts: [{ ...part, nets: ['b', '0'] }] })).toEqual(['p', 'R1.nets']);
  expect(names({ limits: { vinh: 2 }, run: { stop: '1 ns', corner: 'max' } })).toEqual(['corner', 'limits.vinh']);
  expect(names({ parts: [part, { ...part, id: 'R2' }] })).toContain('R2');
});

test.each([
  ['4k7', 'Ω', 4.7, '2k'],
  ['33R', 'Ω', 33, '2R'],
  ['6 mil', 'm', 6, '2 mil'],
  ['−0.5 V', 'V', -0.5, '2 V'],
  [4.7e-12, 'F', 4.7, '2 pF'],
  [0, 's', 0, '2 ns'],
])('a slider keeps the unit of %s', (quantity, unit, number, moved) => {
  const typed = typedAs(quantity, unit);
  expect([typed.number, textOf({ ...typed, number: 2 })]).toEqual([number, moved]);
});

test('a slider has round ends within its bound, and leaves expressions to their parameters', () => {
  expect(rangeAround(27, 'Ω', 'positive')).toEqual({ min: 0.5, max: 100, step: 0.5 });
  expect(rangeAround(-2, 'V', 'any')).toEqual({ min: -5, max: 5, step: 0.02 });
  expect(typedAs('{2*len}', 'm')).toBeUndefined();
  expect(paramsBehind('{2*len}', { len: '{a+b}', a: 1, b: '2 in', le: 3 })).toEqual(['a', 'b']);
});

test('the latest move wins, and a slow preview is given up once the design rests', async () => {
  vi.useFakeTimers();
  const asked = [];
  const follower = new Follower(
    (design, signal) =>
      new Promise((finish) => {
        asked.push({ design, finish });
        signal.onabort = () => finish();
      }),
  );
  for (const move of [1, 2, 3]) follower.follow(move);
  asked[0].finish();
  await vi.advanceTimersByTimeAsync(5000);
  follower.follow(4);
  expect(asked.map(({ design }) => design)).toEqual([1, 3]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(asked.map(({ design }) => design)).toEqual([1, 3, 4]);
  vi.useRealTimers();
});
