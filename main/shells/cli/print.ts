// Text for the terminal.

import { describe, type Finding } from '../../../projects/design/problem.ts';

/** Names come from files, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '�');
}

export function print(...lines: string[]): void {
  console.log(printable(lines.join('\n')));
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Columns padded to their widest cell, under a blank line. Nothing if there are no rows. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const widths = headings.map((heading, k) =>
    rows.reduce((most, row) => Math.max(most, row[k].length), heading.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, k) => cell.padEnd(widths[k]))
      .join('  ')
      .trimEnd();
  return rows.length === 0 ? [] : ['', ...[headings, ...rows].map(line)];
}

export function printFindings(findings: readonly Finding[]): void {
  for (const finding of findings)
    console.error(printable(`${finding.severity}: ${describe(finding.message, finding)}`));
}
