import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export type FIXPlaceholder = never;

export function fixRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
