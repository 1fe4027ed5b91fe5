import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { simulate } from '../../../main/analysis/simulate.ts';
import { libraryOf } from '../../../main/workbench/exchange.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { pinnedWaveforms, pinsOf } from '../../../main/workbench/pins.ts';
import { latestResult } from '../../../main/workbench/results.ts';
import { emptyDesign } from '../../../projects/design/design.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { migrate, MIGRATIONS, versionOf } from '../../../projects/store/migrations.ts';
import { Project } from '../../../projects/store/project.ts';
import { scratch } from '../../support/command.ts';
import { refusal, textFile } from '../../support/simulation.ts';

const FORMATS = readdirSync('test/formats').filter((name) => name.endsWith('.ringback'));

test('there is a sample of every project format', () =>
  expect(FORMATS).toEqual(MIGRATIONS.map((_, k) => `format-${k + 1}.ringback`)));

test.each(FORMATS)('%s opens whole, and simulates', (name) => {
  const path = scratch()(name);
  copyFileSync(`test/formats/${name}`, path);
  const project = Project.open(path);
  const [{ id, design }] = project.designs.all();
  expect(design).toEqual(
    validateDesign(JSON.parse(readFileSync(`test/formats/${name.replace('.ringback', '.json')}`, 'utf8'))),
  );
  const { id: resultId, summary } = latestResult(project, id);
  // The sample's 25 Ω driver, at 3 V, settles at 2 V in its 50 Ω load.
  const [stored] = project.results.waveforms(resultId).map((bytes) => new Float32Array(Uint8Array.from(bytes).buffer));
  expect([stored.length, stored.at(-1)]).toEqual([summary.stats.steps + 1, expect.closeTo(2, 2)]);
  expect(simulate(kernel(), design, libraryOf(project, design), { keep: true }).waveforms[0].at(-1)).toBeCloseTo(2, 2);
  project.close();
});

test('the sample of format 3 has its sweep, its pinned run and its capture', () => {
  const path = scratch()('p.ringback');
  copyFileSync('test/formats/format-3.ringback', path);
  const project = Project.open(path);
  const [sweep] = project.sweeps.of(project.designs.all()[0].id);
  expect([...project.sweeps.cases(sweep.id)].map(({ number }) => number)).toEqual([0, 1]);
  // With a load of 25 Ω, half of the 3 V.
  const [pin] = pinsOf(project);
  expect([pin.name, pinnedWaveforms(project, pin)[0].at(-1)]).toEqual(['Matched', expect.closeTo(1.5, 2)]);
  const [{ name, samples }] = project.captures.channels(project.captures.all()[0].id);
  expect([name, ...samples]).toEqual(['CH1', 0, 1, 2]);
  project.close();
});

test('migrations apply in order, and all or none', () => {
  const database = new Sqlite(':memory:');
  migrate(database, MIGRATIONS);
  const more = (step) => step.exec('CREATE TABLE more (x)');
  expect(() => migrate(database, [...MIGRATIONS, more, more])).toThrow(/already exists/);
  expect(versionOf(database)).toBe(MIGRATIONS.length);
  migrate(database, [...MIGRATIONS, more]);
  expect(versionOf(database)).toBe(MIGRATIONS.length + 1);
});

test.each([
  [
    'a newer project',
    (path) => (Project.create(path).close(), new Sqlite(path).exec('PRAGMA user_version = 999').close()),
    /newer Ringback \(format 999/,
  ],
  [
    "another program's database",
    (path) => new Sqlite(path).exec('CREATE TABLE t (x)').close(),
    /not a Ringback project/,
  ],
  ['a text file', (path) => writeFileSync(path, 'hello '.repeat(100)), /not a Ringback project/],
])('%s is refused by name and left untouched', (_, make, message) => {
  const path = scratch()('p.ringback');
  make(path);
  const before = readFileSync(path);
  expect(refusal(() => Project.open(path))).toMatchObject({
    message: expect.stringMatching(message),
    place: { file: path },
  });
  expect(refusal(() => Project.create(path)).message).toMatch(/exists/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('text stays text, a stale save is refused, and a model is never overwritten', () => {
  const project = Project.create(scratch()('p.ringback'));
  const design = emptyDesign(`'); DROP TABLE designs; --`);
  const { id, revision } = project.designs.add(design);
  project.designs.save(id, revision, design);
  expect(refusal(() => project.designs.save(id, revision, emptyDesign('late'))).message).toMatch(/another window/);
  expect(project.designs.get(id).design).toEqual(design);
  const names = [textFile('a', 'm.ibs'), textFile('b', 'M.ibs'), textFile('a', 'm.ibs')].map((file) =>
    project.models.add(file, 'ibis'),
  );
  expect(names).toEqual(['m.ibs', 'M-2.ibs', 'm.ibs']);
  project.close();
});
