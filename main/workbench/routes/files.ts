// Choosing a file: through the shell's own dialog, or from folder listings that the page shows.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { Hono } from 'hono';
import * as z from 'zod/mini';
import { onFile } from '../files.ts';
import type { Workbench } from '../workbench.ts';
import { body, query } from './protocol.ts';

export interface Listing {
  /** With a separator at its end. */
  folder: string;
  parent?: string;
  entries: { name: string; isFolder: boolean }[];
}

const fileRequest = z.object({
  mode: z.enum(['open', 'save']),
  title: z.string(),
  extension: z.string(),
  name: z.optional(z.string()),
});

function startingFolder({ project, preferences }: Workbench): string {
  if (project && dirname(project.path) !== resolve(preferences.folder)) return dirname(project.path);
  const documents = join(homedir(), 'Documents');
  return existsSync(documents) ? documents : homedir();
}

function list(folder: string): Listing {
  const entries = onFile(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => {
      const path = join(folder, entry.name);
      const isFolder = entry.isSymbolicLink() ? existsSync(path) && statSync(path).isDirectory() : entry.isDirectory();
      return { name: entry.name, isFolder };
    })
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
  const parent = dirname(folder);
  return { folder: join(folder, sep), parent: parent === folder ? undefined : parent, entries };
}

export function fileRoutes(workbench: Workbench) {
  return new Hono()
    .get('/', query(z.object({ folder: z.optional(z.string()) })), (c) =>
      c.json(list(resolve(c.req.valid('query').folder ?? startingFolder(workbench)))),
    )
    .post('/pick', body(fileRequest), async (c) => {
      const { name = '', ...request } = c.req.valid('json');
      return c.json({
        path: await workbench.host.pickFile?.({ ...request, start: join(startingFolder(workbench), name) }),
      });
    });
}
