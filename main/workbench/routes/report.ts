import { Hono } from 'hono';
import type { Workbench } from '../workbench.ts';
import type { InProject } from './protocol.ts';

export type REPORTPlaceholder = never;

export function reportRoutes(_workbench: Workbench) {
  return new Hono<InProject>();
}
