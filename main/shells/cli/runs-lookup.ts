// What a name on the command line stands for: a design, which is then run, a pinned run or a capture.

import { existsSync } from 'node:fs';
import type { Design } from '../../../projects/design/design.ts';
import { InputError, listNames, quote, type Finding } from '../../../projects/design/problem.ts';
import type { Project } from '../../../projects/store/project.ts';
import type { Library } from '../../analysis/library.ts';
import type { Summary } from '../../analysis/result.ts';
import { simulate } from '../../analysis/simulate.ts';
import { readScope, type Capture } from '../../formats/scope.ts';
import { loadDesignFile } from '../../workbench/design-file.ts';
import { libraryOf } from '../../workbench/exchange.ts';
import { isProjectPath, readBytes } from '../../workbench/files.ts';
import { kernel } from '../../workbench/installation.ts';
import { pinnedWaveforms, pinsOf } from '../../workbench/pins.ts';

export interface Compared {
  name: string;
  channels: Capture['channels'];
  findings: Finding[];
  /** Absent for a capture. */
  run?: { design: Design; summary: Summary };
}

function ofRun(name: string, design: Design, summary: Summary, waveforms: Float32Array[], more: Finding[]): Compared {
  const { step } = summary.stats;
  const channels = summary.probes.map((probe, k) => ({ name: probe.name, start: 0, step, samples: waveforms[k] }));
  const findings = [...summary.warnings, ...more].map((finding) => ({ file: name, ...finding }));
  return { name, channels, findings, run: { design, summary } };
}

function ofDesign(name: string, design: Design, library: Library, findings: Finding[] = []): Compared {
  const { summary, waveforms } = simulate(kernel(), design, library, { keep: true, density: false });
  return ofRun(name, design, summary, waveforms, findings);
}

function ofCapture(name: string, { channels, notes }: Capture): Compared {
  const findings = notes.map((message): Finding => ({ severity: 'note', code: 'capture', file: name, message }));
  return { name, channels, findings };
}

export function fromFile(file: string): Compared {
  if (isProjectPath(file)) throw new InputError('Give a project with --project, and name two things in it.', { file });
  if (!/\.json$/i.test(file)) return ofCapture(file, readScope(readBytes(file), file));
  const { design, library, findings, locate } = loadDesignFile(file);
  try {
    return ofDesign(file, design, library, findings);
  } catch (error) {
    throw locate(error);
  }
}

const OUTDATED: Finding = {
  severity: 'warning',
  code: 'outdated',
  message: 'The models or the program have changed since this run was pinned.',
};

/** A name that several things share needs its kind in front, as in `run:Before`. Any other name is a file's. */
export function fromProject(project: Project, wanted: string): Compared {
  const all = [
    ...pinsOf(project).map((pin) => ({
      kind: 'run',
      name: pin.name,
      load: () => ofRun(wanted, pin.design, pin.summary, pinnedWaveforms(project, pin), pin.outdated ? [OUTDATED] : []),
    })),
    ...project.designs.all().map(({ design }) => ({
      kind: 'design',
      name: design.name ?? '',
      load: () => ofDesign(wanted, design, libraryOf(project, design)),
    })),
    ...project.captures.all().map(({ id, name, notes }) => ({
      kind: 'capture',
      name,
      load: () => ofCapture(wanted, { notes, channels: project.captures.channels(id) }),
    })),
  ];
  const found = all.filter(({ kind, name }) => wanted === name || wanted === `${kind}:${name}`);
  if (found.length === 1) return found[0].load();
  if (found.length === 0 && existsSync(wanted)) return fromFile(wanted);
  const message =
    found.length > 0
      ? `Several things are called ${quote(wanted)}. Write ${found.map(({ kind, name }) => quote(`${kind}:${name}`)).join(' or ')}.`
      : `There is no run, design, capture or file ${quote(wanted)}. The project has ${listNames(
          all.map(({ name }) => quote(name)),
          16,
        )}.`;
  throw new InputError(message, { file: project.path });
}
