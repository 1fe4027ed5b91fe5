// What a run is compared with: pinned runs and oscilloscope captures.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { frame } from '../../../projects/design/framed.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { refuseOversizeCapture } from '../../formats/scope.ts';
import { pinsOf } from '../pins.ts';
import type { Workbench } from '../workbench.ts';
import { body, query, type InProject } from './protocol.ts';

export type { StoredCapture } from '../../../projects/store/captures.ts';
export type { Pin } from '../pins.ts';

const BINARY = { 'Content-Type': 'application/octet-stream' };

export function liveRoutes({ pool }: Workbench) {
  return new Hono<InProject>()
    .get('/', (c) => c.json({ pins: pinsOf(c.var.project), captures: c.var.project.captures.all() }))
    .post('/pins', body(z.object({ design: z.int(), result: z.int() })), (c) => {
      const { results, pins } = c.var.project;
      const { design, result } = c.req.valid('json');
      const stored = results.latest(design);
      if (stored?.id !== result) throw new InputError('A later run has replaced this one. Run again, and pin that.');
      return c.json({ id: pins.add(design, undefined, stored, Buffer.concat(results.waveforms(result))) });
    })
    .put('/pins/:id', body(z.object({ name: z.string() })), (c) => {
      c.var.project.pins.rename(Number(c.req.param('id')), c.req.valid('json').name);
      return c.json({});
    })
    .get('/pins/:id', (c) => c.body(new Uint8Array(c.var.project.pins.samples(Number(c.req.param('id')))), 200, BINARY))
    .delete('/pins/:id', (c) => {
      c.var.project.pins.remove(Number(c.req.param('id')));
      return c.json({});
    })
    .post('/captures', query(z.object({ name: z.string().check(z.minLength(1), z.maxLength(255)) })), async (c) => {
      const { name } = c.req.valid('query');
      refuseOversizeCapture(Number(c.req.header('content-length') ?? 0), name);
      const capture = await pool.run('readScope', { name, bytes: new Uint8Array(await c.req.arrayBuffer()) });
      return c.json(c.var.project.captures.add(name, capture));
    })
    .get('/captures/:id', (c) => {
      const channels = c.var.project.captures.channels(Number(c.req.param('id')));
      return c.body(
        frame(
          null,
          channels.map(({ samples }) => samples),
        ),
        200,
        BINARY,
      );
    })
    .delete('/captures/:id', (c) => {
      c.var.project.captures.remove(Number(c.req.param('id')));
      return c.json({});
    });
}
