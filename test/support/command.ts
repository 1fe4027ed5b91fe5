// Runs the built command line, in folders that are removed afterwards.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { installed } from '../../main/workbench/installation.ts';

export function ringback(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [installed('ringback.js'), ...args], {
    encoding: 'utf8',
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Gives paths inside a new folder. */
export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ringback-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return (...names: string[]) => join(folder, ...names);
}
