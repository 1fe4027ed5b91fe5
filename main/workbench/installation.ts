// Where the built product's files are, whether this code runs from its source or from a bundle.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadKernel, type Kernel } from '../../solver-asm/host/kernel.ts';

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export const ROOT = packageRoot();
export const VERSION = (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { version: string }).version;

/** In a packaged application `dist` is unpacked beside the archive, so that a worker thread can load from it. */
export function installed(...path: string[]): string {
  return join(ROOT.replace(/\.asar$/, '.asar.unpacked'), 'dist', ...path);
}

/** The path of the starter model of that name, if there is one. */
export function starterModel(name: string): string | undefined {
  const folder = installed('examples', 'models');
  return readdirSync(folder).includes(name) ? join(folder, name) : undefined;
}

let loaded: Kernel | undefined;

/** This thread's solver. */
export function kernel(): Kernel {
  return (loaded ??= loadKernel(readFileSync(installed('solver.wasm'))));
}
