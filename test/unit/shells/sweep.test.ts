import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { simulate } from '../../../main/analysis/simulate.ts';
import { loadDesignFile } from '../../../main/workbench/design-file.ts';
import { installed, kernel } from '../../../main/workbench/installation.ts';
import { ringback, scratch } from '../../support/command.ts';
import { ibisFile, model, pushPull, ramp } from '../../support/ibis.ts';
import { buffer, line, pwl, resistor } from '../../support/simulation.ts';

const EXAMPLE = 'projects/examples/2-series-terminated.json';
const rowsOf = (path) => csvParse(readFileSync(path, 'utf8'));
const save = (path, parts, probes) =>
  writeFileSync(path, JSON.stringify({ format: 1, parts, probes, run: { stop: '8n' } }));

test('the peak on an open line follows the source resistance, and a case that cannot run is a row with its reason', () => {
  const at = scratch();
  save(
    at('d.json'),
    [
      pwl('V1', 's', [
        [0, 0],
        ['0.5n', 1],
      ]),
      resistor('@R', 's', 'a', 50),
      line('T1', 'a', '<b>', 50, '1n'),
    ],
    ['<b>'],
  );
  expect(ringback('sweep', at('d.json'), '--vary', '@R=-10:30:10', '--csv', at('o.csv')).status).toBe(0);
  const [broken, ...rows] = rowsOf(at('o.csv'));
  expect(broken).toMatchObject({
    "'@R": '-10',
    pass: '',
    '<b>.max': '',
    reason: expect.stringMatching(/^'@R.*negative/),
  });
  expect(rows.map((row) => Number(row['<b>.max']))).toEqual(
    [0, 10, 20, 30].map((ohms) => expect.closeTo(100 / (50 + ohms), 2)),
  );
});

test('model files are swept, with or without a project', () => {
  const at = scratch();
  for (const ohms of [25, 50])
    writeFileSync(at(`${ohms}.ibs`), ibisFile(model('Output', `${pushPull(ohms)}\n${ramp('1n')}`)));
  save(
    at('d.json'),
    [buffer('U1', 'a', { file: '25.ibs', model: 'BUF', drive: { start: 1, edges: [] } }), resistor('R1', 'a', '0', 50)],
    ['a'],
  );
  for (const more of [[], ['--project', at('p.ringback')]]) {
    expect(
      ringback('sweep', at('d.json'), '--vary', 'U1.file=25.ibs,50.ibs', '--csv', at('o.csv'), ...more).status,
    ).toBe(0);
    expect(rowsOf(at('o.csv')).map((row) => Number(row['a.max']))).toEqual([
      expect.closeTo(2, 4),
      expect.closeTo(1.5, 4),
    ]);
  }
});

test.each([
  [['--vary', 'Rx=1,2'], /no variable "Rx"/],
  [['--vary', 'Rs=9:1:1'], /empty/],
  [['--vary', 'Rs=1:1e3:1', '--vary', 'delay=1p:1n:1p'], /limit is 500,000/],
  [['--vary', 'corner=typ,hot'], /"hot"/],
  [['--vary', 'U1.model=NONE'], /"NONE"/],
  [['--vary', 'U1.file=none.ibs'], /none\.ibs/],
  [[], /what to vary/],
])('%j is refused before anything is written', (flags, message) => {
  const at = scratch();
  const { status, stderr } = ringback('sweep', EXAMPLE, ...flags, '--csv', at('o.csv'), '--project', at('p.ringback'));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect([at('o.csv'), at('p.ringback')].some(existsSync)).toBe(false);
});

test('--strict fails on any case that does not pass, and --json gives the rules by drive strength', () => {
  const { status, stdout } = ringback(
    'sweep',
    EXAMPLE,
    '--vary',
    'U1.model=all',
    '--vary',
    'Rs=0,33',
    '--strict',
    '--json',
  );
  const { cases, rules } = JSON.parse(stdout);
  expect([status, cases]).toEqual([1, 8]);
  expect(rules.map(({ text }) => text)).toContain('U1.model OUT_3V3_24MA with Rs 33 Ω');
});

test('a sweep that is killed leaves a sound project, and resumes to the rows of an undisturbed one and of single runs', async () => {
  const at = scratch();
  const flags = ['sweep', EXAMPLE, '--vary', 'Rs=1:50:1', '--vary', 'delay=0.1n:2n:0.1n', '--vary', 'corner=all'];
  const stored = [...flags, '--project', at('p.ringback'), '--csv', at('resumed.csv')];
  const ask = (query) => {
    const database = new Sqlite(at('p.ringback'), { fileMustExist: true });
    try {
      return database.prepare(query).pluck().get();
    } finally {
      database.close();
    }
  };
  const child = spawn(process.execPath, [installed('ringback.js'), ...stored, '--jobs', '1'], { stdio: 'ignore' });
  await expect.poll(() => ask('SELECT count(*) FROM cases'), { interval: 10, timeout: 60_000 }).toBeGreaterThan(0);
  child.kill('SIGKILL');
  await once(child, 'exit');
  const done = ask('SELECT count(*) FROM cases');
  expect([ask('PRAGMA integrity_check'), done < 3000]).toEqual(['ok', true]);

  expect(ringback(...stored).stderr).toContain(`${done} of 3000 cases were in the project already`);
  expect(['designs', 'sweeps', 'cases'].map((table) => ask(`SELECT count(*) FROM ${table}`))).toEqual([1, 1, 3000]);
  expect(ringback(...flags, '--csv', at('whole.csv')).status).toBe(0);
  expect(readFileSync(at('resumed.csv'), 'utf8')).toBe(readFileSync(at('whole.csv'), 'utf8'));

  const { design, library } = loadDesignFile(EXAMPLE);
  for (const row of rowsOf(at('resumed.csv'))) {
    const own = { ...design, params: { Rs: row.Rs, delay: row.delay }, run: { ...design.run, corner: row.corner } };
    const { pass, margin, receivers } = simulate(kernel(), own, library).summary;
    const [{ max, min, flightRise, eyeWidth }] = receivers;
    expect(['pass', 'margin', 'U2.max', 'U2.min', 'U2.flightRise.max', 'U2.eyeWidth'].map((name) => row[name])).toEqual(
      [pass, margin, max, min, flightRise?.max, eyeWidth].map((value) => String(value ?? '')),
    );
  }
}, 180_000);

test('with turns, both ends of a net have their figures', () => {
  const at = scratch();
  expect(
    ringback('sweep', 'projects/examples/6-ddr-data.json', '--vary', 'corner=typ', '--csv', at('o.csv')).status,
  ).toBe(0);
  const [row] = rowsOf(at('o.csv'));
  // Each end terminates to the 1.2 V rail.
  expect(['U1.max', 'U2.max'].map((name) => Number(row[name]))).toEqual([
    expect.closeTo(1.2, 0),
    expect.closeTo(1.2, 0),
  ]);
});
