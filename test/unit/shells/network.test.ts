import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ringback, scratch } from '../../support/command.ts';
import { coupledPair, evenGrid, expectMatrix, readNetwork, touchstoneText } from '../../support/networks.ts';

function files() {
  const at = scratch();
  writeFileSync(at('pair.s4p'), touchstoneText(coupledPair(42, 60, 1e-9, evenGrid(0, 10e9, 201), [1, 3, 2, 4])));
  const parts = [{ id: 'R1', type: 'resistor', nets: ['a', 'b'], value: 100 }];
  writeFileSync(at('d.json'), JSON.stringify({ format: 1, parts, run: { stop: '1n' } }));
  return at;
}

test('network prints the pairing and the differential TDR, and writes the same as CSV', () => {
  const at = files();
  const { stdout } = ringback(
    'network',
    at('pair.s4p'),
    '--view',
    'tdr',
    '--trace',
    'SDD11',
    '--rise',
    '200ps',
    '--at',
    '1ns',
    '--csv',
    at('z.csv'),
  );
  expect(stdout).toMatch(/Through paths: 1→3, 2→4\nPairs: 1,2 3,4 \(detected\)\nRise: 200 ps[^]* 84 Ω/);
  const [header, ...rows] = readFileSync(at('z.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  expect(header).toEqual(['time', 'SDD11 ohm']);
  expect(Number(rows.find(([time]) => Number(time) > 1e-9)[1])).toBeCloseTo(84, 2);
});

test("network gives a drawn net's S-parameters, and exports them", () => {
  const at = files();
  const sweep = ['--ports', 'a,b', '--top', '1GHz', '--points', '3', '--reference', '75'];
  const { x, traces } = ringback(
    'network',
    at('d.json'),
    ...sweep,
    '--json',
    '--out',
    at('r.s2p'),
    '--format',
    'db',
  ).json();
  expect(x).toEqual([0, 5e8, 1e9]);
  expect(traces.map(({ y }) => 10 ** (y[1] / 20))).toEqual([expect.closeTo(0.6, 6), expect.closeTo(0.4, 6)]);
  const text = readFileSync(at('r.s2p'), 'utf8');
  expect(text).toMatch(/! Port\[2\] = b\n[^]*# Hz S DB R 75\n/);
  expectMatrix(
    readNetwork(text).network,
    [
      [0.4, 0.6],
      [0.6, 0.4],
    ],
    2,
    6,
  );
});

test.each([
  [['--trace', 'S51'], /no trace "S51"/],
  [['--pairs', '1,2 2,3'], /Port 2 is paired twice/],
  [['--rise', '1ns'], /needs --view tdr/],
  [['--top', '1GHz'], /needs a design/],
  [['--at', '11GHz'], /outside the data/],
  [['--out', 'x.s2p'], /must end in \.s4p/],
  [['--out', 'x.s4p', '--touchstone', '1', '--matrix', 'lower'], /cannot hold the Lower/],
  [['--out', 'x.s4p', '--reference', '50,75'], /2 references for 4 ports/],
])('network refuses %j, and writes nothing', (flags, message) => {
  const at = files();
  const { status, stderr } = ringback(
    'network',
    at('pair.s4p'),
    ...flags.map((flag) => (flag.startsWith('x.') ? at(flag) : flag)),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(['x.s2p', 'x.s4p'].filter((name) => existsSync(at(name)))).toEqual([]);
});
