// What instruments and field solvers say only in comments.

import type { Finding } from '../../../projects/design/problem.ts';
import { numberOf, type Text } from './scan.ts';
import type { Touchstone } from './touchstone.ts';

const numbersIn = (text: string): number[] => text.trim().split(/\s+/).map(numberOf);

/** Each `! Port Impedance` comment, with the comments of numbers alone that continue it. */
function impedanceComments(comments: readonly Text[]): { line: number; values: number[] }[] {
  const found: { line: number; values: number[] }[] = [];
  let next = 0;
  for (const { line, text } of comments) {
    const label = /^port impedances?/i.exec(text)?.[0];
    if (label === undefined && line !== next) continue;
    const values = numbersIn(text.slice(label?.length));
    if (!values.every(Number.isFinite)) continue;
    if (label !== undefined) found.push({ line, values });
    else for (const value of values) found[found.length - 1].values.push(value);
    next = line + 1;
  }
  return found;
}

export function readPortImpedances(
  comments: readonly Text[],
  ports: number,
  points: number,
): Pick<Touchstone, 'portImpedances' | 'findings'> {
  const found = impedanceComments(comments);
  if (found.length === 0) return { findings: [] };
  const { line } = found[0];
  // Terminal data may have a whole matrix, which is a list of impedances only if it is diagonal.
  const onDiagonal = (k: number): boolean => (k >> 1) % (ports + 1) === 0;
  const lists = found.map(({ values }) =>
    values.length === 2 * ports * ports && values.every((value, k) => value === 0 || onDiagonal(k))
      ? values.filter((_, k) => onDiagonal(k))
      : values,
  );
  if (lists.length !== points || lists.some((values) => values.length !== 2 * ports)) {
    const message =
      'The port impedances in the comments are ignored: they are not one for each port at each frequency.';
    return { findings: [{ severity: 'warning', code: 'port-impedance', line, message }] };
  }
  const column = (k: number): Float64Array => Float64Array.from(lists, (values) => values[k]);
  const ohms = Array.from({ length: ports }, (_, port) => ({ re: column(2 * port), im: column(2 * port + 1) }));
  return { portImpedances: { line, ohms }, findings: [] };
}

/** For a file with no [Mixed-Mode Order]. */
export function mixedModeHints(comments: readonly Text[], file: string): Finding[] {
  const hint = /(?<![a-z])S(dd|dc|cd|cc)[_[(]?\d|mixed[ _-]?mode/i;
  const comment = comments.find(({ text }) => hint.test(text));
  if (!comment && !hint.test(file.split(/[\\/]/).at(-1) ?? '')) return [];
  const message =
    `${comment ? 'This comment' : "The file's name"} suggests mixed-mode data, but there is no [Mixed-Mode Order], so it is read as single-ended. ` +
    'If it is mixed-mode, export it again as single-ended or as version 2.';
  return [{ severity: 'warning', code: 'mixed-mode-comment', line: comment?.line, message }];
}
