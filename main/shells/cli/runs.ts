// `ringback runs`.

import { basename } from 'node:path';
import type { Corner, Design } from '../../../projects/design/design.ts';
import { InputError, listNames, quote } from '../../../projects/design/problem.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import { variableNamed, variablesOf, withValue } from '../../../projects/design/variables.ts';
import { verdictWord } from '../../../projects/design/verdict.ts';
import type { Project } from '../../../projects/store/project.ts';
import { packSamples } from '../../../projects/store/samples.ts';
import { simulate } from '../../analysis/simulate.ts';
import { readScope } from '../../formats/scope.ts';
import { addDesign, libraryOf } from '../../workbench/exchange.ts';
import { readBytes } from '../../workbench/files.ts';
import { kernel } from '../../workbench/installation.ts';
import { pinsOf } from '../../workbench/pins.ts';
import { provenanceOf } from '../../workbench/results.ts';
import { print, printFindings, printJson, table } from './print.ts';
import { designNamed, withProject } from './project.ts';

export interface RunsFlags {
  pin?: string;
  design?: string;
  set?: string[];
  corner?: Corner;
  capture?: string;
  rename?: string;
  to?: string;
  restore?: string;
  remove?: string;
  json?: boolean;
}

export function runs(path: string, flags: RunsFlags): void {
  const { pin, capture, rename, to, restore, remove } = flags;
  if ([pin, capture, rename, restore, remove].filter((flag) => flag !== undefined).length > 1)
    throw new InputError('Give only one of --pin, --capture, --rename, --restore and --remove.');
  if ((rename === undefined) !== (to === undefined)) throw new InputError('--rename and --to go together.');
  if (pin === undefined && (flags.design ?? flags.set ?? flags.corner) !== undefined)
    throw new InputError('--design, --set and --corner go with --pin.');
  withProject(path, (project) => list(project, change(project, flags), flags.json));
}

/** Returns what it did. */
function change(project: Project, flags: RunsFlags): string | undefined {
  const { pin, capture, rename, to, restore, remove } = flags;
  const { pins, captures } = project;
  const named = <T extends { name: string }>(all: T[], name: string): T => {
    const found = all.find((each) => each.name === name);
    if (found) return found;
    const known = listNames(all.map((each) => quote(each.name))) || 'none';
    throw new InputError(`Nothing is kept as ${quote(name)}. The project has ${known}.`, { file: project.path });
  };
  if (pin !== undefined) {
    const stored = designNamed(project, flags.design);
    const design = assigned(stored.design, [...(flags.set ?? []), ...(flags.corner ? [`corner=${flags.corner}`] : [])]);
    const library = libraryOf(project, design);
    const { summary, waveforms } = simulate(kernel(), design, library, { keep: true, density: false });
    pins.add(stored.id, pin, { ...provenanceOf(design, library), summary }, packSamples(waveforms));
    printFindings(summary.warnings);
    return `Pinned ${quote(pin)}`;
  }
  if (capture !== undefined) {
    const read = readScope(readBytes(capture), capture);
    printFindings(read.notes.map((message) => ({ severity: 'note', code: 'capture', file: capture, message })));
    return `Added capture ${quote(captures.add(basename(capture), read).name)}`;
  }
  if (rename !== undefined && to !== undefined) {
    pins.rename(named(pins.all(), rename).id, to);
    return `Renamed ${quote(rename)} to ${quote(to)}`;
  }
  if (restore !== undefined) {
    const { design } = addDesign(project, { ...named(pins.all(), restore).design, name: restore });
    return `Added design ${quote(design.name ?? '')}`;
  }
  if (remove === undefined) return undefined;
  const kept = [pins, captures].flatMap((store) => store.all().map(({ id, name }) => ({ id, name, store })));
  const { id, store } = named(kept, remove);
  store.remove(id);
  return `Removed ${quote(remove)}`;
}

function assigned(original: Design, assignments: readonly string[]): Design {
  return validateDesign(
    assignments.reduce((design, assignment) => {
      const at = assignment.indexOf('=');
      if (at < 0) throw new InputError(`--set takes NAME=VALUE, not ${quote(assignment)}.`);
      const { path } = variableNamed(variablesOf(design), assignment.slice(0, at).trim());
      return withValue(design, path, assignment.slice(at + 1).trim());
    }, original),
  );
}

function list(project: Project, done: string | undefined, json = false): void {
  const pins = pinsOf(project).map(({ name, design, created, outdated, summary: { pass, corner } }) => ({
    name,
    design: design.name ?? '',
    created,
    outdated,
    corner,
    pass,
  }));
  const captures = project.captures.all().map(({ id: _id, ...capture }) => capture);
  if (json) return printJson({ runs: pins, captures });
  if (done !== undefined) return print(done);
  if (pins.length + captures.length === 0) return print('Nothing is kept yet. Use --pin NAME or --capture FILE.');
  print(
    project.path,
    ...table(
      ['Run', 'Design', 'Corner', 'Verdict', 'Pinned'],
      pins.map(({ name, design, corner, pass, created, outdated }) => [
        name,
        design,
        corner,
        verdictWord(pass),
        outdated ? `${created}, with other models or another version` : created,
      ]),
    ),
    ...table(
      ['Capture', 'Channels', 'Added'],
      captures.map(({ name, channels, created }) => [name, listNames(channels.map((each) => each.name)), created]),
    ),
  );
}
