// Installs the dependencies if they are missing or the lock file has changed. It runs before any is there, on any Node.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const outdated = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
);
if (outdated) {
  console.log('Installing dependencies…');
  const npm = [process.env.npm_execpath ?? '', 'ci', '--include=dev', '--include=optional', '--loglevel=error'];
  process.exit(spawnSync(process.execPath, npm, { stdio: 'inherit' }).status ?? 1);
}
