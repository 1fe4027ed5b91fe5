import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ringback, scratch } from '../../support/command.ts';

const EXAMPLE = 'projects/examples/1-unterminated.json';
const verdicts = (file: string) =>
  ['typ', 'min', 'max'].map((corner) => ringback('sim', file, '--corner', corner, '--json').json().pass);

test('the unterminated example goes from fail to pass at all corners, in a file written elsewhere', () => {
  const out = scratch()('fixed.json');
  expect(verdicts(EXAMPLE)).toContain(false);
  expect(ringback('optimize', EXAMPLE, '--out', out, '--json').json()).toMatchObject({ pass: true, written: [out] });
  expect(verdicts(out)).toEqual([true, true, true]);
}, 120_000);

test("a project's design is changed only by --apply", () => {
  const project = scratch()('board.ringback');
  ringback('import', project, EXAMPLE);
  const parts = () => ringback('inspect', project, '--json').json().designs[0].parts;
  const search = ['optimise', project, '--schemes', 'series', '--jobs', '1'];
  expect(ringback(...search).stdout).toMatch(/passes at all corners with: Series/);
  expect(parts()).toBe(3);
  expect([ringback(...search, '--apply').status, parts()]).toEqual([0, 4]);
}, 120_000);

test('a candidate that fails is written only when it is picked', () => {
  const at = scratch();
  const design = JSON.parse(readFileSync(EXAMPLE, 'utf8').replaceAll('models/', ''));
  writeFileSync(at('late.json'), JSON.stringify({ ...design, limits: { flightMax: '0.1 ns' } }));
  const search = ['optimise', at('late.json'), '--schemes', 'drive', '--out', at('out.json')];
  expect([ringback(...search).status, existsSync(at('out.json'))]).toEqual([1, false]);
  expect([ringback(...search, '--pick', '1').status, existsSync(at('out.json'))]).toEqual([0, true]);
}, 120_000);

test.each([
  [['--schemes', 'diode'], /The schemes are series/],
  [['--driver', 'U2'], /not a driver/],
  [['--jobs', '0'], /whole number/],
  [['--apply'], /need a project/],
  [['--pick', '2'], /goes with --out/],
])('%j is refused', (flags, cause) => {
  expect(ringback('optimise', EXAMPLE, ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
