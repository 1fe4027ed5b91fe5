// Regenerates the starter IBIS models and their transistor-level truth cases.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { buffersOf, FAMILIES, fileNameOf } from './families.ts';
import { ibisFile } from './ibis-file.ts';
import { characterise, describe } from './model.ts';
import { NgspiceError } from './ngspice.ts';
import { TRUTH_CASES } from './truth-cases.ts';
import { designFile, transistorCsv } from './truth.ts';

const ROOT = join(import.meta.dirname, '../../..');
const MODELS = 'projects/examples/models';
const TRUTH = 'test/truth';

async function generate(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const family of FAMILIES) {
    const models = buffersOf(family).map((buffer) => {
      const model = characterise(family, buffer);
      console.log(`${buffer.name}: ${describe(model)}`);
      return model;
    });
    files.set(`${MODELS}/${fileNameOf(family)}`, ibisFile(family, models));
  }
  for (const truth of TRUTH_CASES) {
    const folder = `${TRUTH}/${truth.folder}`;
    const ibisPath = posix.relative(folder, `${MODELS}/${fileNameOf(truth.family)}`);
    files.set(`${folder}/design.json`, await designFile(truth, ibisPath));
    files.set(`${folder}/transistor.csv`, transistorCsv(truth));
  }
  return files;
}

try {
  // Nothing is written until every run has finished, so a failure cannot leave models and truth out of step.
  for (const [path, text] of await generate()) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), text);
    console.log(`Wrote ${path}`);
  }
} catch (error) {
  if (!(error instanceof NgspiceError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
