// Searching for terminations, with progress as a stream.

import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import * as z from 'zod/mini';
import { FIX_SERIES, SCHEME_NAMES, type FixResult } from '../../../projects/design/fix.ts';
import type { Finding } from '../../../projects/design/problem.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { libraryOf } from '../exchange.ts';
import { findFixes } from '../fix.ts';
import { Progress } from '../progress.ts';
import type { Workbench } from '../workbench.ts';
import { body, problemOf, type InProject } from './protocol.ts';

/** One a line. The last is not `progress`. */
export type FixEvent =
  | { type: 'progress'; share: number }
  | { type: 'done'; result: FixResult }
  | { type: 'cancelled' }
  | { type: 'failed'; problem: Finding };

const request = z.object({
  design: z.unknown(),
  options: z.object({
    driver: z.optional(z.string()),
    schemes: z.optional(z.array(z.enum(SCHEME_NAMES))),
    series: z.optional(z.enum(FIX_SERIES)),
  }),
});

/** A design has one search at a time: a new one takes over. */
export function fixRoutes(workbench: Workbench) {
  const searches = new Map<string, Progress>();
  return new Hono<InProject>()
    .post('/:id', body(request), (c) => {
      const { project } = c.var;
      const id = c.req.param('id');
      const { design: sent, options } = c.req.valid('json');
      const design = validateDesign(sent);
      const library = libraryOf(project, design);
      const progress = new Progress();
      searches.get(id)?.cancel();
      searches.set(id, progress);
      c.header('Content-Type', 'application/x-ndjson');
      return stream(c, async (events) => {
        const send = (event: FixEvent): Promise<unknown> => events.writeln(JSON.stringify(event));
        const onShare = (share: number): void =>
          workbench.project === project ? void send({ type: 'progress', share }) : progress.cancel();
        events.onAbort(() => progress.cancel());
        let last: FixEvent;
        try {
          last = {
            type: 'done',
            result: await findFixes(workbench.pool, { design, library, options, progress, onShare }),
          };
        } catch (error) {
          last = progress.cancelled
            ? { type: 'cancelled' }
            : { type: 'failed', problem: problemOf(error, project.path) };
        }
        if (searches.get(id) === progress) searches.delete(id);
        await send(last);
      });
    })
    .delete('/:id', (c) => {
      searches.get(c.req.param('id'))?.cancel();
      return c.json({});
    });
}
