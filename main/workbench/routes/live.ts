import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export type LIVEPlaceholder = never;

export function liveRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
