import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createHandler } from '../../../main/workbench/api.ts';
import { listen } from '../../../main/shells/browser/server.ts';
import { Workbench } from '../../../main/workbench/workbench.ts';
import { scratch } from '../../support/command.ts';

test('the API answers only its own page, with the token', async () => {
  const workbench = new Workbench({}, scratch()());
  const server = await listen(createHandler(workbench), 0);
  onTestFinished(() => (server.close(), workbench.close()));
  const { hostname, port, searchParams } = new URL(server.url);
  const authorization = `Bearer ${searchParams.get('token')}`;
  const status = (path, headers = {}) =>
    new Promise((done) => get({ hostname, port, path, headers }, (response) => done(response.resume().statusCode)));

  expect(hostname).toBe('127.0.0.1');
  expect(await status('/api/session', { authorization })).toBe(200);
  expect(await status('/api/session')).toBe(401);
  expect(await status('/%61pi/session')).toBe(401);
  expect(await status('/api/session', { authorization: `${authorization.slice(0, -1)}!` })).toBe(401);
  expect(await status('/api/session', { authorization, origin: 'http://other.example' })).toBe(403);
  expect(await status('/api/session', { authorization, host: 'other.example' })).toBe(403);
  expect(await status('/..%2fringback.js', { authorization })).toBe(404);
  expect((await fetch(server.url)).headers.get('content-security-policy')).toMatch(
    /default-src 'none'; script-src 'self'/,
  );
});
