// `ringback report`.

import { CORNERS } from '../../../projects/design/design.ts';
import { InputError, quote } from '../../../projects/design/problem.ts';
import { SECTION_NAMES, type ReportOptions } from '../../../projects/design/report.ts';
import { verdictWord } from '../../../projects/design/verdict.ts';
import type { Subject } from '../../report/evidence.ts';
import { loadDesignFile } from '../../workbench/design-file.ts';
import { isProjectPath } from '../../workbench/files.ts';
import { formatOf, writeReport } from '../../workbench/report-file.ts';
import { print, printFindings } from './print.ts';
import { requireStoreRuntime } from './runtime.ts';

export interface ReportFlags extends Pick<ReportOptions, 'paper'> {
  out: string;
  design?: string;
  sections?: string;
  corners?: string;
  turns?: boolean;
  figures?: string;
  strict?: boolean;
}

interface Source {
  subjects: Subject[];
  locate: (error: unknown) => unknown;
}

function chosen<T extends string>(noun: string, list: string | undefined, known: readonly T[]): T[] {
  if (list === undefined) return [...known];
  return list.split(',').map((typed) => {
    const name = known.find((each) => each === typed.trim().toLowerCase());
    if (name === undefined) throw new InputError(`There is no ${noun} ${quote(typed)}. There are ${known.join(', ')}.`);
    return name;
  });
}

function fromFile(file: string, name: string | undefined): Source {
  if (name !== undefined) throw new InputError('--design needs a project.', { file });
  const { design, library, findings, locate } = loadDesignFile(file);
  return { subjects: [{ design, library, findings, sweeps: [], olderSweeps: 0 }], locate };
}

async function fromProject(file: string, name: string | undefined): Promise<Source> {
  await requireStoreRuntime();
  const { withProject, designNamed } = await import('./project.ts');
  const { subjectOf } = await import('../../workbench/report-subject.ts');
  return {
    subjects: withProject(file, (project) =>
      (name === undefined ? project.designs.all() : [designNamed(project, name)]).map((stored) =>
        subjectOf(project, stored),
      ),
    ),
    locate: (error) => (error instanceof InputError ? new InputError(error.message, { file, ...error.place }) : error),
  };
}

export async function report(file: string, flags: ReportFlags): Promise<void> {
  const { out: path, figures, paper, turns = false } = flags;
  formatOf(path);
  const sections = chosen('section', flags.sections, ['verdict', ...SECTION_NAMES]).filter(
    (name) => name !== 'verdict',
  );
  const options = { sections, corners: chosen('corner', flags.corners, CORNERS), turns, paper };
  const { subjects, locate } = isProjectPath(file)
    ? await fromProject(file, flags.design)
    : fromFile(file, flags.design);
  const { files, findings, verdicts } = await writeReport({ source: file, subjects, options, path, figures }).catch(
    (error: unknown) => {
      throw locate(error);
    },
  );
  printFindings(findings);
  print(
    ...verdicts.map(({ name, pass, headline }) => `${name}: ${verdictWord(pass)}. ${headline}`),
    `Wrote ${path}${figures === undefined ? '' : `, and ${files.length - 1} files in ${figures}`}`,
  );
  if (flags.strict && verdicts.some(({ pass }) => !pass)) process.exitCode = 1;
}
