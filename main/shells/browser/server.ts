// The browser shell: the workbench on the loopback address, behind a token.

import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { Server } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import { InputError } from '../../../projects/design/problem.ts';

const LOOPBACK = new Set(['127.0.0.1', 'localhost', '[::1]']);

export interface Listening {
  /** With the token. */
  url: string;
  close(): void;
}

/** Why the request is turned away, if it is. Any port will do, so that a forwarded one works. */
function objection(request: Request, token: string): [status: number, reason: string] | undefined {
  const url = new URL(request.url);
  const origin = request.headers.get('origin');
  if (!LOOPBACK.has(url.hostname)) return [403, 'Ringback answers only on the loopback address.'];
  if (origin !== null && origin !== url.origin) return [403, 'Ringback answers only its own page.'];
  // The page's own files hold nothing of the user's.
  if (request.method === 'GET' && /^\/[\w.-]*$/.test(url.pathname)) return undefined;
  const offered = Buffer.from(
    request.headers.get('authorization')?.replace(/^Bearer /, '') ?? url.searchParams.get('token') ?? '',
  );
  if (offered.length === token.length && timingSafeEqual(offered, Buffer.from(token))) return undefined;
  return [401, 'This page has no valid token. Open the address that Ringback printed when it started.'];
}

export async function listen(handle: (request: Request) => Promise<Response>, port: number): Promise<Listening> {
  const token = randomBytes(24).toString('base64url');
  const server = createAdaptorServer({
    fetch(request: Request) {
      const refusal = objection(request, token);
      if (!refusal) return handle(request);
      const [status, message] = refusal;
      return Response.json({ problem: { severity: 'error', code: 'refused', message } }, { status });
    },
  }) as Server;

  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      reject(new InputError(`Port ${port} ${code === 'EADDRINUSE' ? 'is in use' : 'cannot be used'}. Choose another.`));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as { port: number }).port}/?token=${token}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
