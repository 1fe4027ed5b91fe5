// `ringback open`: the desktop window if it can be had, and else the browser shell.

import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { ROOT } from '../../workbench/installation.ts';
import { fetchElectron, findElectron, hasDisplay } from './electron-binary.ts';
import { requireStoreRuntime } from './runtime.ts';

export interface OpenFlags {
  browser?: boolean;
  open: boolean;
  port?: number;
}

/** An Electron that fails within this time never showed a window. */
const STARTUP_MS = 5000;

export async function open(file: string | undefined, { browser, open: launch, port }: OpenFlags): Promise<void> {
  await requireStoreRuntime();
  if (!browser) {
    const obstacle = await runElectron(file);
    if (obstacle === undefined) return;
    console.error(`${obstacle}, so Ringback opens in the browser.`);
  }
  await (await import('../browser/index.ts')).openInBrowser(file, port ?? 0, launch);
}

/** Returns why Electron could not be used, if it could not. */
async function runElectron(file: string | undefined): Promise<string | undefined> {
  const binary = findElectron() ?? fetchElectron();
  if (binary === undefined) return 'Electron could not be downloaded';
  if (!hasDisplay()) return 'There is no display for Electron';
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE: _asNode, ...env } = process.env;
  const began = performance.now();
  const child = spawn(binary, [ROOT, ...(file === undefined ? [] : [resolve(file)])], { stdio: 'inherit', env });
  const status = await new Promise<number | null>((done) => child.on('error', () => done(null)).on('exit', done));
  if (status !== 0 && performance.now() - began < STARTUP_MS) return 'Electron did not start';
  process.exitCode = status ?? 1;
  return undefined;
}
