// Puts a report together: the verdict first, then the sections that were asked for.

import { describe, InputError } from '../../projects/design/problem.ts';
import { SECTION_NAMES, SECTIONS, type ReportOptions, type SectionName } from '../../projects/design/report.ts';
import { worstOf, type Verdict } from '../../projects/design/verdict.ts';
import type { Kernel } from '../../solver-asm/host/kernel.ts';
import { listed, outcome, paragraph, table, type Block } from './document.ts';
import { gather, worstRun, type Evidence, type Subject } from './evidence.ts';
import { assumptions } from './sections/assumptions.ts';
import { models, schematic, settings, stackup } from './sections/inputs.ts';
import { measurements } from './sections/measurements.ts';
import { eyes, waveforms } from './sections/plots.ts';
import { maps, rules, sensitivity } from './sections/sweeps.ts';
import { banner, headline, verdict } from './sections/verdict.ts';

const WRITERS: Record<SectionName, (evidence: Evidence) => Block[]> = {
  schematic,
  stackup,
  models,
  settings,
  waveforms,
  eyes,
  measurements,
  maps,
  rules,
  sensitivity,
  assumptions,
};

/** What a design lacks when a section is empty, if that is not the section's name. */
const LACKS: Partial<Record<SectionName, string>> = { maps: 'sweep', rules: 'layout rules', sensitivity: 'sweep', measurements: 'receiver' };

export interface Chapter extends Pick<Verdict, 'pass'> {
  name: string;
  headline: string;
  blocks: Block[];
}

function chapterOf(kernel: Kernel, subject: Subject, options: ReportOptions): Chapter {
  if (subject.design.parts.length === 0)
    throw new InputError('The design has no parts, so there is nothing to report.');
  const evidence = gather(kernel, subject, options);
  const sections = SECTION_NAMES.filter((name) => options.sections.includes(name)).map((name) => ({
    name,
    title: SECTIONS[name],
    blocks: WRITERS[name](evidence),
  }));
  const omitted = SECTION_NAMES.filter((name) => !options.sections.includes(name)).map((name) => SECTIONS[name]);
  const lacking = sections.filter(({ blocks }) => blocks.length === 0).map(({ name }) => LACKS[name] ?? name);
  const absent = [
    lacking.length > 0 && `This design has ${listed([...new Set(lacking)].map((what) => `no ${what}`))}.`,
    omitted.length > 0 && `Left out of this report: ${listed(omitted).toLowerCase()}.`,
  ].filter((sentence) => sentence !== false);
  const blocks = [
    ...verdict(evidence, options.sections),
    ...(absent.length > 0 ? [paragraph(absent.join(' '))] : []),
    ...sections
      .filter((section) => section.blocks.length > 0)
      .flatMap((section, k): Block[] => [
        { kind: 'heading', level: 2, text: `${k + 1}  ${section.title}` },
        ...section.blocks,
      ]),
  ];
  return {
    name: subject.design.name ?? 'Untitled',
    pass: worstRun(evidence).pass,
    headline: headline(evidence),
    blocks,
  };
}

/** Of several designs, one that cannot be simulated is not judged, and says why. Alone, it is refused. */
export function chaptersOf(kernel: Kernel, subjects: readonly Subject[], options: ReportOptions): Chapter[] {
  return subjects.map((subject) => {
    try {
      return chapterOf(kernel, subject, options);
    } catch (error) {
      if (subjects.length === 1 || !(error instanceof InputError)) throw error;
      const why = `It could not be simulated. ${describe(error.message, error.place)}`;
      return { name: subject.design.name ?? 'Untitled', pass: null, headline: why, blocks: [banner(null, why)] };
    }
  });
}

export function blocksOf(chapters: readonly Chapter[]): Block[] {
  if (chapters.length === 1) return chapters[0].blocks;
  const shares = (
    [
      [true, 'passing'],
      [false, 'failing'],
      [null, 'not judged'],
    ] as const
  ).flatMap(([pass, word]) => {
    const { length } = chapters.filter((chapter) => chapter.pass === pass);
    return length > 0 ? `${length} ${word}` : [];
  });
  const rows = chapters.map(({ name, pass, headline: why }) => [name, outcome(pass), why]);
  return [
    banner(worstOf(chapters)?.pass ?? null, `There are ${chapters.length} designs: ${listed(shares)}.`),
    ...table('Designs', ['Design', 'Verdict', 'Why'], rows),
    ...chapters.flatMap(({ name, blocks }): Block[] => [{ kind: 'heading', level: 1, text: name }, ...blocks]),
  ];
}
