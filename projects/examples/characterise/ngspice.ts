// Runs one analysis in ngspice and reads back its vectors.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Curve } from './curve.ts';

export class NgspiceError extends Error {}

export type Analysis =
  | { readonly kind: 'dc'; readonly source: string; readonly from: number; readonly to: number; readonly step: number }
  | { readonly kind: 'tran'; readonly to: number; readonly step: number };

const TIMEOUT_MS = 120_000;

/** One curve for each vector. The deck's first line is its title, and it may include any file of netlists/. */
export function simulate(deck: readonly string[], analysis: Analysis, vectors: readonly string[]): Curve[] {
  const control = [
    '.options reltol=1e-5 method=gear',
    '.control',
    // Threads make circuits this small slower, by far on a busy machine.
    'set num_threads=1',
    'set wr_singlescale',
    'set numdgt=12',
    commandFor(analysis),
    `wrdata vectors.txt ${vectors.join(' ')}`,
    'quit',
    '.endc',
    '.end',
  ];
  const { rows, log } = runInScratchFolder([...deck, ...control].join('\n'));
  const x = rows.map((row) => row[0]);
  // ngspice exits with 0, and writes what it has, when an analysis gives up part of the way.
  const finished = x[x.length - 1] > analysis.to - analysis.step / 2;
  if (!finished || !rows.flat().every(Number.isFinite)) {
    throw new NgspiceError(`ngspice did not finish "${deck[0]}":\n${log}`);
  }
  return vectors.map((_, index) => ({ x, y: rows.map((row) => row[index + 1]) }));
}

function commandFor(analysis: Analysis): string {
  return analysis.kind === 'dc'
    ? `dc ${analysis.source} ${analysis.from} ${analysis.to} ${analysis.step}`
    : `tran ${analysis.step} ${analysis.to} 0 ${analysis.step}`;
}

function runInScratchFolder(deck: string): { rows: number[][]; log: string } {
  const folder = mkdtempSync(join(tmpdir(), 'ringback-characterise-'));
  try {
    cpSync(join(import.meta.dirname, 'netlists'), folder, { recursive: true });
    writeFileSync(join(folder, 'deck.cir'), `${deck}\n`);
    // -n keeps a personal .spiceinit from changing the results.
    const run = spawnSync('ngspice', ['-b', '-n', 'deck.cir'], { cwd: folder, encoding: 'utf8', timeout: TIMEOUT_MS });
    if (run.error) throw new NgspiceError(explain(run.error));
    const output = join(folder, 'vectors.txt');
    const lines = existsSync(output) ? readFileSync(output, 'utf8').trim().split('\n') : [];
    return { rows: lines.map((line) => line.trim().split(/\s+/).map(Number)), log: run.stdout + run.stderr };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function explain(error: NodeJS.ErrnoException): string {
  return error.code === 'ENOENT'
    ? 'ngspice is not on the PATH. Install it (on Debian or Ubuntu: apt install ngspice) and run this again.'
    : `ngspice could not be run: ${error.message}`;
}
