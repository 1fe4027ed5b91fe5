import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axis } from '../../../renderer/figures/axis.ts';
import { Waveform } from '../../../renderer/figures/waveform.ts';

test('a spike of one sample survives decimation, in its place', () => {
  fc.assert(
    fc.property(fc.nat(99_999), fc.constantFrom(-1, 1), (index, spike) => {
      const samples = new Float32Array(100_000);
      samples[index] = spike;
      const points = new Waveform(samples, 1).points(0, 99_999, 100);
      expect(points).toHaveLength(200);
      expect(Math.abs(points.find(([, volts]) => volts === spike)[0] - index)).toBeLessThan(1000);
    }),
  );
});

test('ticks share a prefix, and stay distinct far into a run', () => {
  const { ticks, unit } = axis([80e-6, 80.001e-6], [0, 500], 's', 100);
  expect([unit, ticks[1].label]).toEqual(['µs', '80.0002']);
});
