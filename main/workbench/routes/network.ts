// Routes.

import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export function networkRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
