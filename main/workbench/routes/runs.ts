// Simulating a design, with progress as a stream, and fetching what came of it.

import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import * as z from 'zod/mini';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { refuseProjectPath } from '../files.ts';
import { Progress } from '../progress.ts';
import { latestResult, type KeptResult } from '../results.ts';
import type { Workbench } from '../workbench.ts';
import { body, problemOf, withPath, type InProject } from './protocol.ts';

/** One a line. The last is not `progress`. */
export type RunEvent =
  | { type: 'progress'; share: number }
  | { type: 'done'; result?: KeptResult }
  | { type: 'cancelled' }
  | { type: 'failed'; problem: Finding };

const PROGRESS_INTERVAL_MS = 80;

export function runRoutes(workbench: Workbench) {
  return new Hono<InProject>()
    .post('/designs/:id/run', body(z.object({ converge: z.optional(z.boolean()) })), (c) => {
      const { project } = c.var;
      const id = Number(c.req.param('id'));
      c.header('Content-Type', 'application/x-ndjson');
      return stream(c, async (events) => {
        const send = (event: RunEvent): Promise<unknown> => events.writeln(JSON.stringify(event));
        const progress = new Progress();
        events.onAbort(() => progress.cancel());
        const ticker = setInterval(() => void send({ type: 'progress', share: progress.share }), PROGRESS_INTERVAL_MS);
        let last: RunEvent;
        try {
          await workbench.run(project, id, c.req.valid('json').converge ?? false, progress);
          last = progress.cancelled ? { type: 'cancelled' } : { type: 'done', result: latestResult(project, id) };
        } catch (error) {
          last = { type: 'failed', problem: problemOf(error, project.path) };
        }
        clearInterval(ticker);
        await send(last);
      });
    })
    .delete('/designs/:id/run', (c) => {
      workbench.cancel(Number(c.req.param('id')));
      return c.json({});
    })
    .get('/designs/:id/result', (c) => c.json({ result: latestResult(c.var.project, Number(c.req.param('id'))) }))
    .post('/designs/:id/result/csv', body(withPath), async (c) => {
      const { path } = c.req.valid('json');
      refuseProjectPath(path);
      const kept = latestResult(c.var.project, Number(c.req.param('id')));
      if (!kept) throw new InputError('The design has no result yet. Run it first.');
      const waveforms = c.var.project.results
        .waveforms(kept.id)
        .map((bytes) => new Float32Array(Uint8Array.from(bytes).buffer));
      await workbench.pool.run('writeWaveforms', { path, result: { summary: kept.summary, waveforms } });
      return c.json({ files: [path] });
    })
    .get('/results/:id/waveforms', (c) => {
      const bytes = Buffer.concat(c.var.project.results.waveforms(Number(c.req.param('id'))));
      return c.body(bytes, 200, { 'Content-Type': 'application/octet-stream' });
    });
}
