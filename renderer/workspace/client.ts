// The typed way to the workbench. A request that is refused throws a Refusal.

import { hc } from 'hono/client';
import type { Api } from '../../main/workbench/api.ts';
import { describe, type Finding } from '../../projects/design/problem.ts';

export class Refusal extends Error {
  readonly problem: Finding;

  constructor(problem: Finding) {
    super(describe(problem.message, problem));
    this.problem = problem;
  }
}

const token = new URLSearchParams(location.search).get('token');

async function send(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const headers = new Headers(init?.headers);
  if (token !== null) headers.set('Authorization', `Bearer ${token}`);
  const response = await fetch(input, { ...init, headers }).catch(() => {
    throw new Refusal({
      severity: 'error',
      code: 'unreachable',
      message: 'Ringback is not answering. Has it been stopped?',
    });
  });
  if (response.ok) return response;
  throw new Refusal(((await response.json()) as { problem: Finding }).problem);
}

export const api = hc<Api>('/api', { fetch: send });
export const projectApi = api.projects[':key'];

export async function json<T>(request: Promise<{ json(): Promise<T> }>): Promise<T> {
  return (await request).json();
}

/** The values of a stream that holds one JSON text a line. */
export async function* jsonLines<T>(body: ReadableStream<BufferSource>): AsyncGenerator<T> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + read.value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as T;
  }
}
