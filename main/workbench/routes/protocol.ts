// What the routes share: checked inputs, and errors as the window receives them.

import type { MiddlewareHandler } from 'hono';
import { validator } from 'hono/validator';
import * as z from 'zod/mini';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { explainStoreError, type Project } from '../../../projects/store/project.ts';

/** The routes under `/api/projects/:key` find their project here. */
export interface InProject {
  Variables: { project: Project };
}

type Checked<Target extends string, T> = { in: Record<Target, T>; out: Record<Target, T> };

function checked<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(`The request's ${result.error.issues[0].path.join('.') || 'body'} is not valid.`);
}

export function body<T>(schema: z.ZodMiniType<T>): MiddlewareHandler<InProject, string, Checked<'json', T>> {
  return validator('json', (value) => checked(schema, value)) as MiddlewareHandler;
}

export function query<T>(schema: z.ZodMiniType<T>): MiddlewareHandler<InProject, string, Checked<'query', T>> {
  return validator('query', (value) => checked(schema, value)) as MiddlewareHandler;
}

export const withPath = z.object({ path: z.string().check(z.minLength(1)) });

/** `code` is `refused` for the user's input, and `internal` for a fault of the program. */
export function problemOf(thrown: unknown, projectPath: string | undefined): Finding {
  const error = explainStoreError(thrown, projectPath);
  if (error instanceof InputError) {
    const { file, line, part } = error.place;
    return { severity: 'error', code: 'refused', message: error.message, file, line, part };
  }
  console.error(error);
  const message = `Ringback failed, through no fault of your input: ${error instanceof Error ? error.message : 'unknown'}`;
  return { severity: 'error', code: 'internal', message };
}
