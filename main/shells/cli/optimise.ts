// `ringback optimise`.

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { renameFiles, type Design } from '../../../projects/design/design.ts';
import {
  applyRemedy,
  describeOutcome,
  describeWorst,
  formatRating,
  RANKING,
  type FixOptions,
  type FixResult,
} from '../../../projects/design/fix.ts';
import { InputError } from '../../../projects/design/problem.ts';
import { verdictWord } from '../../../projects/design/verdict.ts';
import type { Library } from '../../analysis/library.ts';
import { writeDesign } from '../../formats/design/json.ts';
import { withNewPartsPlaced } from '../../report/layout.ts';
import { loadDesignFile } from '../../workbench/design-file.ts';
import { isProjectPath, refuseOverwriting, refuseProjectPath, writeWhole } from '../../workbench/files.ts';
import { findFixes } from '../../workbench/fix.ts';
import { starterModel } from '../../workbench/installation.ts';
import { Pool } from '../../workbench/pool.ts';
import { Progress } from '../../workbench/progress.ts';
import { print, printable, printFindings, printJson, table } from './print.ts';
import { requireStoreRuntime } from './runtime.ts';

export interface OptimiseFlags extends FixOptions {
  jobs?: number;
  out?: string;
  apply?: boolean;
  pick?: number;
  design?: string;
  json?: boolean;
  strict?: boolean;
}

interface Subject {
  design: Design;
  library: Library;
  locate(error: unknown): unknown;
  /** Writes or applies the fixed design as the flags ask, and returns the files that changed. */
  keep(fixed: Design): string[];
}

export async function optimise(file: string, flags: OptimiseFlags): Promise<void> {
  const { out, apply, pick } = flags;
  const keeps = out !== undefined || apply === true;
  if (pick !== undefined && !keeps) throw new InputError('--pick goes with --out or --apply.');
  if (out !== undefined) refuseProjectPath(out);
  if (out !== undefined && !existsSync(dirname(out))) throw new InputError('There is no such folder.', { file: out });
  const subject = isProjectPath(file) ? await fromProject(file, flags) : fromFile(file, flags);
  const result = await run(subject, flags);
  const { candidates } = result;
  const chosen = candidates.at((pick ?? 1) - 1);
  if (!chosen) throw new InputError(`--pick is ${pick}, and there are only ${candidates.length} candidates.`);
  const withheld = keeps && !chosen.pass && pick === undefined;
  const { design } = subject;
  const fixed = applyRemedy(design, chosen.remedy);
  const written = keeps && !withheld ? subject.keep(design.layout ? withNewPartsPlaced(design, fixed) : fixed) : [];

  if (flags.json) printJson({ pass: candidates[0].pass, outcome: describeOutcome(result), ...result, written });
  else print(...describeResult(result), ...written.map((path) => `Wrote ${path}`));
  if (withheld) console.error('Nothing was written, since no candidate passes. To take one all the same, add --pick.');
  else if (flags.strict && !candidates[0].pass) console.error(printable(`strict: ${describeOutcome(result)}`));
  else return;
  process.exitCode = 1;
}

function fromFile(file: string, { design: name, apply, out }: OptimiseFlags): Subject {
  if (name !== undefined || apply)
    throw new InputError('--design and --apply need a project. Use --out to write a design.', { file });
  const { design, library, findings, locate } = loadDesignFile(file);
  if (out !== undefined) refuseOverwriting(out, [file, ...[...library.values()].map((model) => model.name)]);
  printFindings(findings);
  const keep = (fixed: Design): string[] => {
    if (out === undefined) return [];
    const moved = renameFiles(fixed, (written) => {
      const found = library.get(written)?.name ?? written;
      const portable = found === starterModel(written) || (isAbsolute(written) && found === written);
      return portable ? written : relative(dirname(resolve(out)), resolve(found)).replaceAll(sep, '/');
    });
    writeWhole(out, (write) => write(writeDesign(moved)));
    return [out];
  };
  return { design, library, locate, keep };
}

async function fromProject(file: string, { design: name, apply, out }: OptimiseFlags): Promise<Subject> {
  await requireStoreRuntime();
  const { withProject, designNamed, libraryOf } = await import('./project.ts');
  const { exportDesign } = await import('../../workbench/exchange.ts');
  return withProject(file, (opened) => {
    const { id, revision, design } = designNamed(opened, name);
    return {
      design,
      library: libraryOf(opened, design),
      locate: (error) =>
        error instanceof InputError ? new InputError(error.message, { file, ...error.place }) : error,
      keep: (fixed) =>
        withProject(file, (project) => {
          const files = out === undefined ? [] : exportDesign(project, fixed, out);
          if (apply) project.designs.save(id, revision, fixed);
          return apply ? [...files, file] : files;
        }),
    };
  });
}

async function run(
  { design, library, locate }: Subject,
  { jobs, driver, schemes, series }: OptimiseFlags,
): Promise<FixResult> {
  const pool = new Pool(jobs ?? availableParallelism());
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  const onShare = (share: number): void => show(`Searching… ${Math.floor(100 * share)}%`);
  try {
    return await findFixes(pool, {
      design,
      library,
      options: { driver, schemes, series },
      progress: new Progress(),
      onShare,
    });
  } catch (error) {
    throw locate(error);
  } finally {
    show('');
    await pool.close();
  }
}

function describeResult(result: FixResult): string[] {
  const rows = result.candidates.map((candidate, k) => {
    const { margin, ringing, power, delay, parts } = formatRating(candidate);
    const { title, pass } = candidate;
    return [String(k + 1), title, verdictWord(pass), margin, ringing, power, delay, parts, describeWorst(candidate)];
  });
  return [
    describeOutcome(result),
    ...table(['#', 'Change', 'Verdict', 'Margin', 'Ringing', 'Power high / low', 'Delay', 'Parts', 'Worst case'], rows),
    '',
    `${result.tried} tried, each at three corners. ${RANKING}`,
    ...result.assumptions,
  ];
}
