// Routes.

import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export function stackupRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
