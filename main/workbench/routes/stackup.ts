// The trace calculator. A question brings its own stackup, so it need not wait for an edit to be saved.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { quantity } from '../../../projects/design/parts/fields.ts';
import { stackup, trace } from '../../../projects/design/stackup.ts';
import { IMPEDANCES, LENGTH_UNITS } from '../../../projects/design/trace-figures.ts';
import type { Workbench } from '../workbench.ts';
import { body, type InProject } from './protocol.ts';

export type { Goal, TraceQuestion } from '../../analysis/stackup.ts';

const question = z.object({
  stackup: z.optional(stackup),
  params: z.optional(z.record(z.string(), quantity)),
  trace,
  conductors: z.int(),
  frequency: z.optional(quantity),
});

const goal = z.object({
  solve: z.enum(['width', 'spacing']),
  impedance: z.enum(IMPEDANCES),
  target: quantity,
  unit: z.enum(LENGTH_UNITS),
});

export function stackupRoutes({ pool }: Workbench) {
  return new Hono<InProject>()
    .post('/figures', body(question), async (c) => c.json(await pool.run('traceFigures', c.req.valid('json'))))
    .post('/solve', body(z.object({ question, goal })), async (c) =>
      c.json(await pool.run('solveTrace', c.req.valid('json'))),
    );
}
