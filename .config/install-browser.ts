// Installs a Chromium for the browser tests if there is none: Debian's where that can be done, else Playwright's.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './browser.ts';

const LIMIT_MS = 900_000;

function run(command: string, ...args: string[]): void {
  console.log(`Installing a browser for the tests: ${[command, ...args].join(' ')}`);
  spawnSync(command, args, {
    stdio: 'inherit',
    timeout: LIMIT_MS,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
}
if (!findChromium()) run(process.execPath, 'node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium');
if (!findChromium()) {
  console.error('No browser could be installed. Install Chromium or Chrome, or set RINGBACK_CHROMIUM to one.');
  process.exit(1);
}
