// Serves the window's own files, and nothing else.

import { readdirSync, readFileSync } from 'node:fs';
import type { Handler } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { installed } from '../installation.ts';

export const servePage: Handler = (c) => {
  const name = c.req.path === '/' ? 'index.html' : c.req.path.slice(1);
  if (!readdirSync(installed('renderer')).includes(name)) return c.notFound();
  return c.body(readFileSync(installed('renderer', name)), 200, { 'Content-Type': getMimeType(name) ?? 'text/plain' });
};
