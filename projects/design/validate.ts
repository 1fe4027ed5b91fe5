// Checks that a value is a design, and says in a sentence where it is not.

import type { core } from 'zod/mini';
import { DESIGN_FORMAT, designSchema, type Design } from './design.ts';
import { InputError, quote, type FieldPath } from './problem.ts';

export function validateDesign(value: unknown): Design {
  const format = dig(value, ['format']);
  if (typeof format === 'number' && format > DESIGN_FORMAT) {
    const message = `The design has format ${format}, and this Ringback reads up to ${DESIGN_FORMAT}. Update Ringback.`;
    throw new InputError(message, { path: ['format'] });
  }
  const result = designSchema.safeParse(value);
  if (!result.success) {
    // A misspelt field is both unknown and missing; its own name is the better clue.
    const [first] = result.error.issues;
    const owner = first.path.slice(0, -1).join();
    const unknown = result.error.issues.find(({ code, path }) => code === 'unrecognized_keys' && path.join() === owner);
    throw explain(unknown ?? first, value);
  }
  const seen = new Set<string>();
  result.data.parts.forEach(({ id }, index) => {
    if (seen.has(id)) throw new InputError(`Two parts are named ${quote(id)}.`, { path: ['parts', index, 'id'] });
    seen.add(id);
  });
  return result.data;
}

function dig(value: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((inner, key) => (inner as Record<string, unknown> | null | undefined)?.[key], value);
}

function explain(issue: core.$ZodIssue, design: unknown): InputError {
  const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? [issue.keys[0]] : [])] as FieldPath;
  const id = path[0] === 'parts' ? dig(design, [...path.slice(0, 2), 'id']) : undefined;
  const part = typeof id === 'string' && id !== '' ? id : undefined;
  const field = (part === undefined ? path : path.slice(2)).join('.');
  const subject = field === '' ? 'The design' : quote(field);
  return new InputError(`${subject} ${complaint(issue, dig(design, path))}.`, { part, path });
}

const TYPES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  tuple: 'a pair',
  object: 'an object',
  record: 'an object',
  int: 'a whole number',
};

function complaint(issue: core.$ZodIssue, found: unknown): string {
  if (found === undefined) return 'is missing';
  const units = (origin: string): string => ({ array: ' entries', string: ' characters' })[origin] ?? '';
  const options = (values: readonly unknown[]): string => values.map((v) => JSON.stringify(v)).join(', ');
  switch (issue.code) {
    case 'unrecognized_keys':
      return 'is not a field that Ringback knows here';
    case 'invalid_type':
      return `must be ${TYPES[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return `must be ${issue.values.length > 1 ? 'one of ' : ''}${options(issue.values)}`;
    case 'invalid_key':
      return 'must be named with letters, digits and _, starting with a letter';
    case 'too_small':
      if (issue.minimum === 1) return 'must not be empty';
      return `must have ${issue.exact ? '' : 'at least '}${issue.minimum}${units(issue.origin)}`;
    case 'too_big':
      return `must have ${issue.exact ? '' : 'at most '}${issue.maximum}${units(issue.origin)}`;
    case 'invalid_union':
      if (issue.path.at(-1) !== 'type') return issue.message;
      return `is ${JSON.stringify(found)}, and must be one of ${options(partTypes())}`;
    default:
      return issue.message;
  }
}

function partTypes(): string[] {
  return designSchema.shape.parts.def.element.def.options.flatMap(({ shape }): string[] => shape.type.def.values);
}
