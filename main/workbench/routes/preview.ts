// Simulating a design that is not stored, for a result that is not kept.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { frame } from '../../../projects/design/framed.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { libraryOf } from '../exchange.ts';
import { Progress } from '../progress.ts';
import type { Workbench } from '../workbench.ts';
import { body, type InProject } from './protocol.ts';

export function previewRoutes(workbench: Workbench) {
  return new Hono<InProject>().post(
    '/',
    body(z.object({ design: z.unknown(), density: z.optional(z.boolean()) })),
    async (c) => {
      const design = validateDesign(c.req.valid('json').design);
      const progress = new Progress();
      c.req.raw.signal.addEventListener('abort', () => progress.cancel());
      if (c.req.raw.signal.aborted) progress.cancel();
      const library = libraryOf(c.var.project, design);
      const { summary, waveforms } = await workbench.pool.run('preview', {
        design,
        library,
        density: c.req.valid('json').density ?? true,
        progress: progress.shared,
      });
      return c.body(frame(summary, waveforms), 200, { 'Content-Type': 'application/octet-stream' });
    },
  );
}
