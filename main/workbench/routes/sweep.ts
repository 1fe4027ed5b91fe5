import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export type SWEEPPlaceholder = never;

export function sweepRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
