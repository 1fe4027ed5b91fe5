// Runs the workbench for a browser until the process is told to stop.

import { spawn } from 'node:child_process';
import { createHandler } from '../../workbench/api.ts';
import { Workbench } from '../../workbench/workbench.ts';
import { listen } from './server.ts';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

export async function openInBrowser(file: string | undefined, port: number, launch: boolean): Promise<void> {
  const workbench = new Workbench();
  try {
    await (file === undefined ? workbench.resume() : workbench.open(file));
    const server = await listen(createHandler(workbench), port);
    console.log(server.url);
    if (launch) {
      const [command, ...options] = OPENERS[process.platform] ?? ['xdg-open'];
      spawn(command, [...options, server.url], { stdio: 'ignore', detached: true })
        .on('error', () => console.error('No browser could be started. Open the address above in one.'))
        .unref();
    }
    await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    server.close();
  } finally {
    await workbench.close();
  }
}
