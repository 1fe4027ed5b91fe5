import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ringback, scratch } from '../../support/command.ts';
import { ibisFile, model, pushPull, straightEdges } from '../../support/ibis.ts';
import { buffer, resistor, supply } from '../../support/simulation.ts';

const MODEL = ibisFile(model('I/O', `${pushPull(25)}\n${straightEdges([1e-9, 2e-9], [1e-9, 2e-9], 4e-9)}`));
const PARTS = [
  buffer('U1', 'a', { model: 'BUF', drive: { bits: '01', ui: '5n' } }),
  resistor('R1', 'a', '0', '{R}'),
  buffer('U2', 'a', { model: 'BUF' }),
];

/** The design has one part a line, from line 2. */
function files(parts = PARTS, text = MODEL, probes = ['a']) {
  const at = scratch();
  const lines = parts.map((part) => JSON.stringify(part)).join(',\n');
  writeFileSync(
    at('d.json'),
    `{"format": 1, "name": "d", "params": {"R": 50}, "parts": [\n${lines}],\n"probes": ${JSON.stringify(probes)}, "run": {"stop": "10n"}}`,
  );
  writeFileSync(at('model.ibs'), text);
  return at;
}

test('sim prints JSON alone, and writes CSV', () => {
  const at = files();
  const { status, json } = ringback('sim', at('d.json'), '--set', 'R=75 Ω', '--json', '--csv', at('out.csv'));
  expect(status).toBe(0);
  expect(json()).toMatchObject({
    receivers: [{ id: 'U2', max: expect.closeTo(2.25, 3), min: expect.closeTo(0, 3) }],
    stats: { step: expect.any(Number) },
  });
  const rows = readFileSync(at('out.csv'), 'utf8').trim().split('\n');
  expect([rows[0], rows.length]).toEqual(['time,a', json().stats.steps + 2]);
  expect(rows.at(-1).split(',').map(Number)).toEqual([expect.closeTo(1e-8, 10), expect.closeTo(2.25, 3)]);
});

test.each(['d.json', 'model.ibs'])('sim does not write over its own %s', (name) => {
  const at = files();
  const before = readFileSync(at(name), 'utf8');
  expect(ringback('sim', at('d.json'), '--csv', at(name)).status).toBe(2);
  expect(readFileSync(at(name), 'utf8')).toBe(before);
});

test('names stay text in CSV', () => {
  const at = files([supply('V1', '=1+1', 1), resistor('R1', '=1+1', 'a,"b', 1)], MODEL, ['=1+1', 'a,"b']);
  ringback('sim', at('d.json'), '--csv', at('out.csv'));
  expect(readFileSync(at('out.csv'), 'utf8').split('\n')[0]).toBe(`time,'=1+1,"a,""b"`);
});

test('inspect lists components and models', () => {
  expect(ringback('inspect', files()('model.ibs'), '--json').json()).toMatchObject({
    components: [{ name: 'PART', pins: [{ name: '1' }] }],
    models: [{ name: 'BUF', type: 'I/O' }],
  });
});

test.each(['D:\\work\\MODEL.IBS', '$LIB/model.ibs', 'Model.ibs'])('finds %s beside the design', (file) => {
  const at = files(PARTS.map((part) => ('file' in part ? { ...part, file } : part)));
  expect(ringback('sim', at('d.json'), '--json').json().receivers[0].max).toBeCloseTo(2, 3);
});

describe('exits with 2, one line and no output file for', () => {
  test.each([
    [
      'a broken model',
      () => files(PARTS, MODEL.replace('0.24', '0.2x4')),
      [],
      /model\.ibs:19: U1: "0.2x4" is not a number/,
    ],
    [
      'a missing model file',
      () => files([PARTS[1], { ...PARTS[0], file: 'gone.ibs' }]),
      [],
      /d\.json:3: U1: The model file "gone.ibs" is missing/,
    ],
    [
      'a bad value',
      () => files([PARTS[0], resistor('R1', 'a', '0', '-5')]),
      [],
      /d\.json:3: R1: "value" is −5 Ω, and cannot be negative/,
    ],
    [
      'a floating node',
      () => files([...PARTS, resistor('R9', 'x', 'y', 1)]),
      [],
      /d\.json:5: R9: Floating node: net "x"/,
    ],
    [
      'a loop of sources',
      () => files([...PARTS, supply('V1', 'a', 1), supply('V2', 'a', 2)]),
      [],
      /d\.json:6: V2: Loop of sources: V2, V1 .* net "a"/,
    ],
    ['an unknown probe', () => files(PARTS, MODEL, ['b']), [], /d\.json:5: There is nothing called "b"/],
    ['an unknown parameter', files, ['--set', 'X=1'], /"X", which is not a parameter. The design has R/],
    ['an unknown corner', files, ['--corner', 'slow'], /Allowed choices are typ, min, max/],
    ['a missing design', scratch, [], /d\.json: There is no such file/],
  ])('%s', (_, make, flags, message) => {
    const at = make();
    const { status, stdout, stderr } = ringback('sim', at('d.json'), '--json', '--csv', at('out.csv'), ...flags);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
    expect(readdirSync(at()).filter((name) => name.startsWith('out'))).toEqual([]);
  });
});

describe('a project', () => {
  test('carries its models, keeps a result, and exports a design that simulates alike', () => {
    const [at, elsewhere] = [files(), scratch()];
    const project = elsewhere('p.ringback');
    expect(ringback('import', project, at('d.json')).status).toBe(0);
    writeFileSync(at('model.ibs'), 'gone');
    const stored = ringback('sim', project, '--save', '--json').json();
    expect(ringback('inspect', project, '--json').json().designs).toMatchObject([
      { name: 'd', result: { stale: false, receivers: stored.receivers } },
    ]);

    expect(ringback('export', project, '--out', at('again.json')).stderr).toMatch(
      /model\.ibs: A different file of that name is there/,
    );
    mkdirSync(elsewhere('out'));
    ringback('export', project, '--out', elsewhere('out', 'again.json'));
    expect(ringback('sim', elsewhere('out', 'again.json'), '--json').json().receivers).toEqual(stored.receivers);

    expect(ringback('remove', project, '--model', 'model.ibs').stderr).toMatch(/is used by d/);
    ringback('remove', project, '--design', 'd');
    ringback('remove', project, '--model', 'model.ibs');
    expect(ringback('inspect', project, '--json').json()).toMatchObject({ designs: [], models: [] });
  });

  test('is unchanged, or not made, when an import is refused', () => {
    const [good, bad] = [files(), files(PARTS, MODEL.replace('0.24', 'x'))];
    expect(ringback('import', good('p.ringback'), good('d.json'), bad('d.json')).status).toBe(2);
    expect(existsSync(good('p.ringback'))).toBe(false);
    ringback('import', good('p.ringback'), good('d.json'));
    const before = readFileSync(good('p.ringback'));
    expect(ringback('import', good('p.ringback'), good('d.json'), bad('model.ibs')).status).toBe(2);
    expect(ringback('sim', good('d.json'), '--csv', good('p.ringback')).status).toBe(2);
    expect(readFileSync(good('p.ringback')).equals(before)).toBe(true);
  });
});
