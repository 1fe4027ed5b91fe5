// Which project is open, and everything in it that a window shows at once.

import { parse } from 'node:path';
import { Hono } from 'hono';
import * as z from 'zod/mini';
import type { Finding } from '../../../projects/design/problem.ts';
import type { StoredDesign } from '../../../projects/store/designs.ts';
import type { ModelEntry } from '../../../projects/store/models.ts';
import { VERSION } from '../installation.ts';
import type { Workbench } from '../workbench.ts';
import { body, problemOf, withPath } from './protocol.ts';

export const projectView = z.partial(z.object({ active: z.int(), split: z.number() }));

export interface ProjectState {
  key: string;
  path: string;
  name: string;
  designs: StoredDesign[];
  models: ModelEntry[];
  /** The design in front, and the schematic's share of the height. */
  view: z.infer<typeof projectView>;
}

export interface Session {
  version: string;
  nativeDialogs: boolean;
  recent: { path: string; name: string }[];
  project?: ProjectState;
  problem?: Finding;
}

function sessionOf({ project, projectKey = '', preferences, host, startupError }: Workbench): Session {
  return {
    version: VERSION,
    nativeDialogs: host.pickFile !== undefined,
    recent: preferences.recent().map((path) => ({ path, name: parse(path).name })),
    project: project && {
      key: projectKey,
      path: project.path,
      name: parse(project.path).name,
      designs: project.designs.all(),
      models: project.models.all(),
      view: projectView.safeParse(project.setting('view')).data ?? {},
    },
    problem: startupError && problemOf(startupError, undefined),
  };
}

export function sessionRoutes(workbench: Workbench) {
  return new Hono()
    .get('/', (c) => c.json(sessionOf(workbench)))
    .post('/new', body(withPath), (c) => {
      workbench.create(c.req.valid('json').path);
      return c.json(sessionOf(workbench));
    })
    .post('/open', body(withPath), async (c) => {
      await workbench.open(c.req.valid('json').path);
      return c.json(sessionOf(workbench));
    })
    .post('/examples', async (c) => {
      await workbench.openExamples();
      return c.json(sessionOf(workbench));
    });
}
