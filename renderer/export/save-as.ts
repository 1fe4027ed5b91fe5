// Asks where an export is to go, and tells what came of writing it.

import { describe, type Finding } from '../../projects/design/problem.ts';
import { withFile } from '../workspace/files.ts';
import { notices } from '../workspace/notices.svelte.ts';

export type Write = (path: string) => Promise<{ files: string[]; findings?: Finding[] }>;

export function saveAs(stem: string, title: string, extension: string, write: Write): Promise<void> {
  const name = `${stem.replace(/[\\/:*?"<>|]/g, '_')}.${extension}`;
  return withFile({ mode: 'save', title, extension, name }, async (path) => {
    const { files, findings = [] } = await write(path);
    notices.tell(`Wrote ${files.join(', ')}`);
    for (const finding of findings) notices.tell(describe(finding.message, finding), true);
  });
}
