// A project's model files. A file is read before it is stored, so a broken one leaves the project as it was.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { InputError } from '../../../projects/design/problem.ts';
import { refuseOversizeFile } from '../../formats/text.ts';
import { modelFile } from '../design-file.ts';
import { addModel, removeModel } from '../exchange.ts';
import { readBytes } from '../files.ts';
import { starterModel } from '../installation.ts';
import type { Workbench } from '../workbench.ts';
import { query, type InProject } from './protocol.ts';

const named = z.object({ name: z.string().check(z.minLength(1), z.maxLength(200)) });

export function modelRoutes({ pool }: Workbench) {
  return new Hono<InProject>()
    .get('/', (c) => c.json(c.var.project.models.all()))
    .post('/', query(named), async (c) => {
      const { name } = c.req.valid('query');
      refuseOversizeFile(Number(c.req.header('content-length') ?? 0), name);
      const file = modelFile(name, new Uint8Array(await c.req.arrayBuffer()));
      await pool.run('catalogue', file);
      return c.json({ name: addModel(c.var.project, file) });
    })
    .post('/starter', query(named), (c) => {
      const { name } = c.req.valid('query');
      const path = starterModel(name);
      if (path === undefined) throw new InputError('There is no starter model of that name.', { file: name });
      return c.json({ name: addModel(c.var.project, modelFile(name, readBytes(path))) });
    })
    .get('/catalogue', query(named), async (c) => {
      const { name } = c.req.valid('query');
      const file = c.var.project.models.get(name);
      if (!file) throw new InputError('The project has no model file of that name.', { file: name });
      return c.json(await pool.run('catalogue', file));
    })
    .delete('/', query(named), (c) => {
      removeModel(c.var.project, c.req.valid('query').name);
      return c.json({});
    });
}
