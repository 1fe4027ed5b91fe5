import { afterAll, describe, expect, test } from 'vitest';
import { parsed } from '../../main/analysis/library.ts';
import { readIbis } from '../../main/formats/ibis/read.ts';
import { CORNERS } from '../../projects/design/design.ts';
import { InputError } from '../../projects/design/problem.ts';
import { buffer, capacitor, line, pwl, resistor, run, supply } from '../support/simulation.ts';
import { corpusFile, ibisPaths } from './corpus.ts';

const refused: string[] = [];
let runs = 0;

test.each(ibisPaths)('every model of %s, at every corner, stays bounded or is refused by line', (path) => {
  const file = corpusFile(path);
  for (const model of parsed(file, readIbis).models) {
    const { name, type, voltageRange, references } = model;
    const rails = [voltageRange, ...Object.values(references)].flatMap((range) => (range ? [range.typ] : []));
    const [low, high] = [Math.min(0, ...rails), Math.max(1, ...rails)];
    const swing = pwl('V1', 's', [
      [1e-9, low],
      [1.5e-9, high],
      [11e-9, high],
      [11.5e-9, low],
    ]);
    const fed = [swing, resistor('R1', 's', 'n', 25), line('T1', 'n', 'a', 50, '1n')];
    const nets = type.series
      ? [
          [
            ...fed,
            { id: 'U1', type: 'series', nets: ['a', 'b'], file: 'model.ibs', model: name },
            resistor('R2', 'b', '0', 500),
          ],
        ]
      : [[...fed, buffer('U1', 'a', { model: name })]];
    if (type.output) {
      const driver = buffer('U1', 'a', { model: name, drive: { bits: '0110100', ui: '3n' } });
      nets.push([
        driver,
        line('T1', 'a', 'b', 50, '1n'),
        capacitor('C1', 'b', '0', '3p'),
        resistor('R1', 'b', 't', 200),
        supply('V1', 't', (low + high) / 2),
      ]);
    }
    for (const corner of CORNERS) {
      for (const parts of nets) {
        const where = `${path} ${name} ${corner}`;
        try {
          const wave = run(parts, { stop: 22e-9, corner, probes: ['a'] }, file).wave('a');
          runs++;
          // A line at most doubles a step; the rails of the max corner are up to a tenth wider.
          const reach = wave.reduce((most, v) => Math.max(most, Math.abs(v - (low + high) / 2)), 0);
          expect.soft(reach, where).toBeLessThan(1.65 * (high - low));
        } catch (error) {
          if (!(error instanceof InputError) || error.place.line === undefined)
            throw new Error(where, { cause: error });
          refused.push(`${where}, line ${error.place.line}: ${error.message}`);
        }
      }
    }
  }
});

afterAll(() => console.log([`${runs} runs bounded, ${refused.length} refused.`, ...refused].join('\n')));

describe('the IBIS Open Forum sample', () => {
  const sample = (name) => corpusFile(ibisPaths.find((path) => path.endsWith(`/${name}.ibs`)) ?? `${name}.ibs`);
  const source = (ohms, points) => [
    pwl(
      'V1',
      's',
      points.map(([ns, v]) => [ns * 1e-9, v]),
    ),
    resistor('R1', 's', 'a', ohms),
  ];
  const go = (name, parts, stop, probes = ['a']) => run(parts, { stop, probes }, sample(name));
  const pin = (number, fields = {}) => buffer('U1', 'a', { pin: number, package: 'none', ...fields });

  test('bushold pulls towards the level that it last saw', () => {
    const result = go(
      'bushold',
      [
        ...source(1000, [
          [0, 2.2],
          [40, 2.2],
          [41, 5],
          [80, 5],
          [81, 2.2],
          [140, 2.2],
          [141, 0],
          [180, 0],
          [181, 2.2],
        ]),
        pin('1'),
      ],
      240e-9,
    );
    const microamps = [139, 239].map((ns) => 1000 * (2.2 - result.at('a', ns * 1e-9)));
    // Its tables have between 30 and 50 µA, from 1 V to 5 V off either rail.
    expect(microamps[0]).toBeLessThan(-30);
    expect(microamps[1]).toBeGreaterThan(30);
    expect(Math.max(...microamps.map(Math.abs))).toBeLessThan(50);
  });

  test('dclamptr moves each clamp 0.9 V inwards from 2 ns to 10 ns after its trigger', () => {
    const result = go(
      'dclamptr',
      [
        ...source(50, [
          [1, 5],
          [1.2, -1],
          [20, -1],
          [20.2, 6],
        ]),
        pin('1'),
      ],
      40e-9,
    );
    const at = (ns) => result.at('a', ns * 1e-9);
    // The current of the source is that of the submodel's table, between the two rows that it falls in.
    expect((at(7) + 1) / 50).toBeCloseTo(0.0185 + (0 - at(7)) * 0.08, 4);
    expect((6 - at(26)) / 50).toBeCloseTo(0.0063 + (at(26) - 5.4) * 0.057, 4);
    // At rest, the clamps are diodes beyond the rails.
    expect([at(18) < -0.6, at(38) > 5.6]).toEqual([true, true]);
  });

  test('sterm terminates with 50 Ω to the rail that the signal is heading for', () => {
    const result = go(
      'sterm',
      [
        ...source(10, [
          [2, 0],
          [3, 4],
          [10, 4],
          [11, 1],
        ]),
        pin('1'),
      ],
      20e-9,
    );
    expect([1, 9, 19].map((ns) => result.at('a', ns * 1e-9))).toEqual(
      [0, 4 + 1 / 6, 1 - 1 / 6].map((v) => expect.closeTo(v, 2)),
    );
  });

  test('cbt passes a low level, stops a high one a threshold below its supply, and is open in the other group', () => {
    const through = (volts, state) =>
      go(
        'cbt',
        [
          supply('V1', 'a', volts),
          { id: 'U1', type: 'series', nets: ['a', 'b'], file: 'model.ibs', pins: ['3', '2'], state },
          resistor('R1', 'b', '0', 1000),
        ],
        1e-9,
        ['b'],
      ).at('b', 1e-9);
    // 257.9 mA at 1 V, and 0.2 Ω in each pin.
    expect(through(0.1, 1)).toBeCloseTo(0.1 / (1 + (1 / 0.2579 + 0.4) / 1000), 4);
    expect(through(5, 1)).toBeGreaterThan(3.5);
    expect(through(5, 1)).toBeLessThan(4);
    expect([2, 3].map((state) => through(5, state))).toEqual([expect.closeTo(0.005, 4), expect.closeTo(0.005, 4)]);
  });

  test('diff_pecl_term has 100 Ω across its input, and drives complementary PECL levels', () => {
    const pair = (number, fields) => ({ ...pin(number, fields), nets: ['a', 'b'] });
    const input = go(
      'diff_pecl_term',
      [
        supply('V1', 's', 4),
        resistor('R1', 's', 'a', 50),
        resistor('R2', 'b', 't', 50),
        supply('V2', 't', 3),
        pair('1', {}),
      ],
      1e-9,
      ['U1.pin'],
    );
    // Its power clamp ends at the rail on a slope of 2.2875 mS, which runs on, with a finding.
    expect(input.at('U1.pin', 1e-9)).toBeCloseTo(1 / 50 / (2 / 50 + 0.0022875), 4);
    expect(input.codes).toContain('clamp-range');

    const loads = [resistor('R1', 'a', 't', 50), resistor('R2', 'b', 't', 50), supply('V1', 't', 3)];
    const output = go('diff_pecl_term', [pair('3', { drive: { start: 0, edges: ['1n'] } }), ...loads], 5e-9, [
      'a',
      'b',
    ]);
    // The high side follows its pullup between 0.8 V and 1 V below the rail, and feeds both its own load and the other's.
    const [high, low] = [output.at('a', 5e-9), output.at('b', 5e-9)];
    expect(0.003236 + (4.2 - high) * (0.031804 / 0.2)).toBeCloseTo((high - 3) / 50 + (high - low) / 100, 4);
    expect(high - low).toBeGreaterThan(0.5);
    expect([output.at('a', 0), output.at('b', 0)]).toEqual([expect.closeTo(low, 3), expect.closeTo(high, 3)]);
  });

  test('bird57ex helps each edge along for 5 ns; the falling one only while it receives', () => {
    const pulses = source(50, [
      [2, 0],
      [2.2, 2.4],
      [20, 2.4],
      [20.2, 1],
    ]);
    const receiving = go('bird57ex', [...pulses, pin('3')], 40e-9);
    const released = go('bird57ex', [...pulses, pin('3', { drive: { start: 1, edges: [] } })], 40e-9);
    const help = (result) =>
      [
        [6.5, 2.4],
        [18, 2.4],
        [24.5, 1],
        [38, 1],
      ]
        .map(([ns, v]) => result.at('a', ns * 1e-9) - v)
        .map((by) => (Math.abs(by) < 0.01 ? 0 : Math.abs(by) > 0.2 ? Math.sign(by) : by));
    expect(help(receiving)).toEqual([1, 0, -1, 0]);
    expect(help(released)).toEqual([1, 0, 0, 0]);
  });
});
