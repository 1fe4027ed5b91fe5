// Finds Electron's binary, or fetches it. Importing the package would start a download with no time limit.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from './runtime.ts';

const DOWNLOAD_LIMIT_MS = 120_000;

export function findElectron(): string | undefined {
  const folder = packageFolder('electron');
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

export function fetchElectron(): string | undefined {
  const folder = packageFolder('electron');
  if (!folder) return undefined;
  if (process.stderr.isTTY) process.stderr.write('Downloading Electron…');
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  return findElectron();
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
