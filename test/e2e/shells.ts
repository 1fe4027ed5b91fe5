// Starts the application in each shell that this machine can run.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { _electron, chromium, type Page } from 'playwright-core';
import { findChromium } from '../../.config/browser.ts';
import { findElectron, hasDisplay } from '../../main/shells/cli/electron-binary.ts';
import { installed, ROOT } from '../../main/workbench/installation.ts';

export interface Application {
  page: Page;
  /** Answers the file dialog that `open` brings up. */
  pickFile(open: () => Promise<unknown>, path: string): Promise<void>;
  close(): Promise<void>;
}

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

export async function startServer(home: string, ...args: string[]) {
  const server = spawn(process.execPath, [installed('ringback.js'), 'open', ...args, '--browser', '--no-open'], {
    env: { ...process.env, RINGBACK_HOME: home, HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const [line] = await Promise.race([
    once(server.stdout, 'data'),
    exited.then(() => Promise.reject(new Error('The server stopped.'))),
  ]);
  return { url: String(line).trim(), stop: () => (server.kill(), exited) };
}

export async function inBrowser(home: string, options = {}): Promise<Application> {
  const server = await startServer(home);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  await page.goto(server.url);
  return {
    page,
    async pickFile(open, path) {
      await open();
      await page.getByLabel('File name').fill(path);
      await page
        .getByRole('dialog')
        .getByRole('button', { name: /^(Open|Save)$/ })
        .click();
    },
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}

async function inElectron(home: string): Promise<Application> {
  const { ELECTRON_RUN_AS_NODE: _asNode, ...env } = process.env;
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [ROOT, `--user-data-dir=${home}/chromium`],
    env: { ...env, RINGBACK_HOME: home },
  });
  return {
    page: await app.firstWindow(),
    async pickFile(open, path) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      }, path);
      await open();
    },
    close: () => app.close(),
  };
}

const obstacle = !findElectron() ? 'its binary is not installed' : !hasDisplay() && 'there is no display';

export const SHELLS = [
  { name: 'browser', start: inBrowser, obstacle: false },
  { name: 'Electron', start: inElectron, obstacle },
];
