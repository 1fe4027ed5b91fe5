import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_SCOPE_BYTES, readScope } from '../../../main/formats/scope.ts';
import { InputError } from '../../../projects/design/problem.ts';
import '../../support/seed.ts';
import { refusal } from '../../support/simulation.ts';

const read = (text: string, encoding: BufferEncoding = 'utf8') => readScope(Buffer.from(text, encoding), 'scope.csv');

// Each holds 0.5, 1.5 and 2.5 V at −2, 0 and 2 ns, and in any second channel ten times that.
test.each([
  ['plain', 'time,a\n-2e-9,0.5\n0,1.5\n2e-9,2.5\n', ['a']],
  ['time last', 'a (V),Time (ns)\n0.5,-2\n1.5,0\n2.5,2', ['a']],
  ['no heading', '-2e-9 0.5\n0 1.5\n2e-9 2.5', ['CH1']],
  ['quoted decimal commas', '"Time (ns)","U (mV)"\n"-2,0","500,0"\n"0,0","1500,0"\n"2,0","2500,0"\n', ['U']],
  [
    'Tektronix TDS',
    'Record Length,3.000000e+00,,  -0.000000002000,   0.50000,\nSample Interval,2.000000e-09,,   0.000000000000,   1.50000,\nSource,CH2,,   0.000000002000,   2.50000,\n',
    ['CH2'],
  ],
  ['Tektronix TDS, past its settings', 'Sample Interval,2.000000e-09,,-2e-9,0.5,\n,,,0,1.5,\n,,,2e-9,2.5,\n', ['CH1']],
  [
    'Tektronix MSO',
    'Model,MSO54\nFirmware Version,1.8\n\nWaveform Type,ANALOG,\nHorizontal Units,s,\nSample Interval,2e-09,\nRecord Length,3,\nVertical Units,V,V\nLabel,,\nTIME,CH1,CH3\n-2e-09,0.5,5\n0,1.5,15\n2e-09,2.5,25\n',
    ['CH1', 'CH3'],
  ],
  [
    'Keysight InfiniiVision',
    'x-axis,1,4\nsecond,Volt,Volt\n-4.0E-09,,\n-2.0E-09,+500.0E-03,+5.0E+00\n+0.0E+00,+1.5E+00,+15.0E+00\n+2.0E-09,+2.5E+00,+25.0E+00\n+4.0E-09,,\n',
    ['CH1', 'CH4'],
  ],
  [
    'Keysight Infiniium, volts only',
    'Revision:,0\nPoints:,3\nXInc:,2.0E-09\nXOrg:,-2.0E-09\nXUnits:,second\nYUnits:,Volt\nData:,\n,5.0E-01\n,1.5E+00\n,2.5E+00\n',
    ['CH1'],
  ],
  [
    'LeCroy',
    'LECROYWR640Zi,1,Waveform\nSegments,1,SegmentSize,3\nSegment,TrigTime,TimeSinceSegment1\n#1,01-Jan-2024 10:00:00,0\nTime,Ampl\n-2e-009,0.5\n0,1.5\n2e-009,2.5\n',
    ['Ampl'],
  ],
  [
    'Rigol, numbered',
    'X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-6.0e-09,2.0e-09\n2,5.0e-01,5,\n3,1.5e+00,15,\n4,2.5e+00,25,\n',
    ['CH1', 'CH2'],
  ],
  [
    'Rigol, with a time for each channel',
    'X(CH1),CH1,X(CH2),CH2\nSecond,Volt,Second,Volt\n-2e-9,0.5,-2e-9,5\n0,1.5,0,15\n2e-9,2.5,2e-9,25\n',
    ['CH1', 'CH2'],
  ],
  ['Rigol, volts only', 'CH1V,CH2V,t0 =-2.0e-09, tInc = 2.0e-09,\n0.5,5,,\n1.5,15,,\n2.5,25,,\n', ['CH1V', 'CH2V']],
  [
    'Siglent',
    'Record Length,Analog:3\nSample Interval,CH1:2.0E-09\nVertical Scale,CH1: 1.00\nSource,CH3\nSecond,Volt\n-0.000000002,0.5\n0.000000000,1.5\n0.000000002,2.5\n',
    ['CH3'],
  ],
  [
    'PicoScope',
    'Time;Channel A;Channel B\r\n(us);(mV);(V)\r\n\r\n-0,002;500,0;5,0\r\n0,000;1500,0;15,0\r\n0,002;2500,0;25,0\r\n',
    ['Channel A', 'Channel B'],
  ],
])('reads %s, in any encoding', (_, text, names) => {
  for (const { channels } of [read(text), read(`\ufeff${text}`), read(`\ufeff${text}`, 'utf16le')]) {
    expect(channels.map(({ name }) => name)).toEqual(names);
    channels.forEach(({ start, step, samples }, k) =>
      expect([start * 1e9, step * 1e9, ...samples]).toEqual(
        [-2, 2, ...[0.5, 1.5, 2.5].map((volts) => volts * 10 ** k)].map((value) => expect.closeTo(value, 5)),
      ),
    );
  }
});

test('says what it assumed, left out and interpolated', () => {
  expect(read('Time (s),A (V)\n0,0\n1,1').notes).toEqual([]);
  expect(read('0,0\n1,1').notes.join()).toMatch(/seconds are assumed.*volts are assumed/);
  expect(read('Time,A,B\n(s),(V),(mA)\n0,0,0\n1,1,1')).toMatchObject({
    channels: [{ name: 'A' }],
    notes: ['"B" is not in volts, and is left out.'],
  });
  const uneven = read('Time (s),A (V)\n0,0\n1,1\n4,7');
  expect([...uneven.channels[0].samples]).toEqual([0, 1, 3, 5, 7]);
  expect(uneven.notes.join()).toMatch(/unevenly spaced/);
});

test.each([
  ['t,v\n0,0\n1,x\n2,0\n3,0', 3, /"x" is not a number/],
  ['t,v\n0,x\n1,0\n2,0\n3,0', 2, /"x" is not a number/],
  ['t,v\n0,0\n1,\n2,0\n3,0', 3, /lacks a value/],
  ['t,v\n0,0\n1,0,5\n2,0\n3,0', 3, /more values/],
  ['t,v\n0,0\n2,0\n1,0', 4, /backwards/],
  ['t,v\n0,0\n1,9.9E+37\n2,0', 3, /off the scale/],
  ['t;v\n0;0\n1;∞\n2;0', 3, /off the scale/],
  ['XInc:,1e-9\nData:,\n0,5\n1,25', 3, /decimal commas/],
  ['Time (ns),v\nNaN,0\n1,0\n2,0', 2, /"NaN" is not a number/],
  ['t,v\n0,0\n#REF!,0\n2,0', 3, /"#REF!" is not a number/],
  ['v\n1\n2', 2, /no sample interval/],
  ['Frequency (Hz),v\n1,0\n2,0', 2, /not time/],
  ['t,v\n0,0', 2, /two rows/],
  ['hello', undefined, /no rows of numbers/],
])('refuses %j by line', (text, line, message) => {
  const { place, message: said } = refusal(() => read(text));
  expect([place.file, place.line, said]).toEqual(['scope.csv', line, expect.stringMatching(message)]);
});

test('refuses a file past the limit', () =>
  expect(refusal(() => readScope(new Uint8Array(MOST_SCOPE_BYTES + 1), 'big.csv')).message).toMatch(/limit is 100/));

test('any waveform survives any separator, decimal mark and unit', () => {
  const forms = fc.constantFrom([',', '.'], [';', ','], [';', '.'], ['\t', ','], ['\t', '.']);
  const millivolts = fc.array(fc.integer({ min: -9999, max: 9999 }), { minLength: 2, maxLength: 50 });
  fc.assert(
    fc.property(millivolts, forms, fc.integer({ min: -500, max: 500 }), (values, [separator, mark], first) => {
      const rows = values.map((value, k) =>
        [(first + k) / 4, value / 1000].map((cell) => String(cell).replace('.', mark)).join(separator),
      );
      const [{ start, step, samples }] = read([`Time (ns)${separator}CH1 (V)`, ...rows].join('\r\n')).channels;
      expect([start * 4e9, step * 4e9]).toEqual([expect.closeTo(first, 6), expect.closeTo(1, 6)]);
      expect([...samples].map((volts) => Math.round(volts * 1000))).toEqual(values);
    }),
  );
});

test('a damaged file gives finite samples or a refusal', () => {
  const whole = 'X,CH1,Start,Increment,\nSequence,Volt,-6e-9,2e-9\n0,0.5,\n1,1.5,\n2,2.5,\n3,1,\n';
  const insert = fc.constantFrom('', ',', ';', '\n', '"', '-', 'e99', '0', '#', ' ', '=');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(whole.length), fc.nat(6), insert), { maxLength: 4 }), (edits) => {
      const text = edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), whole);
      try {
        for (const { start, step, samples } of read(text).channels)
          expect([start, step, 1 / step, ...samples].every(Number.isFinite) && samples.length > 1).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
  );
});
