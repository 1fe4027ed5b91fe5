import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../main/workbench/installation.ts';
import { ringback } from '../../support/command.ts';

const sim = (name: string, ...flags: string[]) =>
  ringback('sim', join(ROOT, 'projects/examples', `${name}.json`), ...flags);

test('--strict fails a violation, and the JSON is still whole', () => {
  const { status, stderr, json } = sim('1-unterminated', '--strict', '--json');
  expect([status, json().pass, json().densities]).toEqual([1, false, undefined]);
  expect(stderr).toMatch(/Fail.*shoot at U2/);
  expect(sim('1-unterminated')).toMatchObject({ status: 0, stdout: expect.stringMatching(/FAIL.*D_overshoot_high/) });
});

test('--strict passes a pass, and --density adds the eye', () => {
  const { status, json } = sim('2-series-terminated', '--strict', '--json', '--density');
  expect([status, json().pass, json().densities[0].id]).toEqual([0, true, 'U2']);
});

test('--strict fails what was not judged, and says why', () => {
  expect(sim('2-series-terminated', '--strict', '--set', 'delay=30ns')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Not judged.*at least/),
  });
});
