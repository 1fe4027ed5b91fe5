// The project store needs a newer Node than many systems have. Commands that use it move to the one installed with us.

import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../../projects/design/problem.ts';

/** better-sqlite3 crashes below this, which Node 22.14 brought. */
const LEAST_NAPI = 10;
const RELAUNCHED = 'RINGBACK_RELAUNCHED';

/** The folder of an installed package. */
export function packageFolder(name: string): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/** Returns on a Node that can open projects. On any other, runs the whole command again on one and exits with it. */
export async function requireStoreRuntime(): Promise<void> {
  const relaunched = process.env[RELAUNCHED] !== undefined;
  delete process.env[RELAUNCHED];
  if (Number(process.versions.napi) >= LEAST_NAPI) {
    // If the launcher is killed outright, its channel closes, and this process must not outlive it.
    if (relaunched) process.once('disconnect', () => process.exit(1)).channel?.unref();
    return;
  }
  const folder = packageFolder('node');
  const node = folder && ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  if (!node || relaunched) throw new InputError(`Projects need Node 22.14 or later, and this is ${process.version}.`);

  const child = spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [RELAUNCHED]: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  process.exit(
    await new Promise<number>((resolve, reject) => child.on('error', reject).on('exit', (code) => resolve(code ?? 1))),
  );
}
