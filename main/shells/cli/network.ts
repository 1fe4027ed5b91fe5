// `ringback network`.

import {
  formatBand,
  formatNets,
  formatPaths,
  formatReferences,
  nearest,
  reading,
} from '../../../projects/design/network-readout.ts';
import { parseNets, parsePoints } from '../../../projects/design/network-sweep.ts';
import type { PlotKind } from '../../../projects/design/network-traces.ts';
import type { NetworkQuery } from '../../../projects/design/network-view.ts';
import { formatPairs, parsePairs } from '../../../projects/design/port-pairs.ts';
import { InputError, quote, type Finding } from '../../../projects/design/problem.ts';
import {
  formatPlotted,
  formatQuantity,
  parseLiteral,
  parsePositive,
  requireUnit,
} from '../../../projects/design/units.ts';
import { subjectOf, type Origin, type Subject } from '../../analysis/network/source.ts';
import { plotNetwork, type NetworkPlot } from '../../analysis/network/view.ts';
import { against } from '../../models/network/to-touchstone.ts';
import { loadDesignFile, modelFile } from '../../workbench/design-file.ts';
import { isProjectPath, readBytes } from '../../workbench/files.ts';
import { kernel } from '../../workbench/installation.ts';
import { writeNetworkCsv } from '../../workbench/network-tasks.ts';
import { writeTouchstoneFile } from '../../workbench/touchstone-file.ts';
import { print, printFindings, printJson, table } from './print.ts';
import { requireStoreRuntime } from './runtime.ts';
import { referenceOf, targetOf, type TouchstoneFlags } from './touchstone.ts';

export interface NetworkFlags extends TouchstoneFlags {
  view?: PlotKind;
  trace?: string[];
  at?: string[];
  rise?: string;
  unwrap?: boolean;
  ports?: string;
  top?: string;
  points?: string;
  design?: string;
  model?: string;
  json?: boolean;
  csv?: string;
  out?: string;
}

const ROWS = 11;

export async function network(file: string, flags: NetworkFlags): Promise<void> {
  if (flags.out === undefined)
    refuse(flags, ['touchstone', 'parameter', 'format', 'unit', 'matrix', 'twoPortOrder'], '--out');
  if (flags.view !== 'tdr') refuse(flags, ['rise'], '--view tdr');
  if (flags.view !== 'phase') refuse(flags, ['unwrap'], '--view phase');
  if (flags.json) refuse(flags, ['at'], 'the table, not --json');
  const loaded = await load(file, flags);
  const ohms = referenceOf(flags, loaded.network);
  const subject = ohms ? { ...loaded, network: against(loaded.network, ohms) } : loaded;
  const plot = plotNetwork(subject, queryOf(flags, subject));
  const unknown = plot.findings.find(({ code }) => code === 'unknown-trace');
  if (unknown) throw new InputError(unknown.message, { file });
  const lines = flags.json ? [] : describePlot(plot, flags.at);

  if (flags.out !== undefined) {
    plot.findings.push(
      ...writeTouchstoneFile(flags.out, subject.network, targetOf(flags, subject.network), subject.extras),
    );
  }
  if (flags.csv !== undefined) writeNetworkCsv(flags.csv, plot);
  if (flags.json) return printJson(plot);
  printFindings(plot.findings);
  print(...lines);
}

/** An option that would do nothing is refused, not ignored. */
function refuse(flags: NetworkFlags, names: (keyof NetworkFlags)[], needs: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given)
    throw new InputError(`--${given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} needs ${needs}.`);
}

async function load(file: string, flags: NetworkFlags): Promise<Subject> {
  if (isProjectPath(file)) return subjectFor(await inProject(file, flags), flags);
  refuse(flags, ['design', 'model'], 'a project');
  if (!/\.json$/i.test(file)) return subjectFor({ file: modelFile(file, readBytes(file)) }, flags);
  const { design, library, findings, locate } = loadDesignFile(file);
  try {
    return subjectFor({ design, library }, flags, findings);
  } catch (error) {
    throw locate(error);
  }
}

async function inProject(path: string, { design: name, model }: NetworkFlags): Promise<Origin> {
  if (name !== undefined && model !== undefined) throw new InputError('Give either --design or --model.');
  await requireStoreRuntime();
  const { withProject, designNamed, libraryOf } = await import('./project.ts');
  return withProject(path, (project) => {
    if (model === undefined) {
      const { design } = designNamed(project, name);
      return { design, library: libraryOf(project, design) };
    }
    const file = project.models.get(model);
    if (!file) throw new InputError(`There is no model file ${quote(model)}.`, { file: path });
    return { file };
  });
}

function subjectFor(origin: Origin, flags: NetworkFlags, findings: Finding[] = []): Subject {
  if ('file' in origin) refuse(flags, ['ports', 'top', 'points'], 'a design');
  else refuse(flags, ['portImpedance'], 'a Touchstone file');
  const { portImpedance, ports, top, points } = flags;
  const subject = subjectOf(kernel(), origin, {
    portImpedance,
    ports: ports === undefined ? undefined : parseNets(ports),
    top: top === undefined ? undefined : parsePositive(top, 'Hz', '--top'),
    points: points === undefined ? undefined : parsePoints(points),
  });
  return { ...subject, findings: [...subject.findings, ...findings] };
}

function queryOf({ view, trace, rise, unwrap, mixedMode, pairs }: NetworkFlags, { network }: Subject): NetworkQuery {
  const traces = trace?.flatMap((text) => text.trim().split(/[\s,]+(?=s)/i));
  return {
    plot: view,
    mixed: mixedMode === true || pairs !== undefined || traces?.some((name) => /^s[dcs]/i.test(name)),
    pairs: pairs === undefined ? undefined : parsePairs(pairs, network.reference.length),
    traces,
    reflections: traces,
    unwrap,
    rise: rise === undefined ? undefined : parsePositive(rise, 's', '--rise'),
  };
}

function placesOf({ plot, x, span }: NetworkPlot, at: readonly string[] | undefined): number[] {
  const [unit, first, last] = [plot === 'tdr' ? 's' : 'Hz', x[0], x[x.length - 1]] as const;
  const [from, to] = [Math.max(0, first), span ?? last];
  if (!at) return Array.from({ length: ROWS }, (_, k) => from + ((to - from) * k) / (ROWS - 1));
  return at.map((text) => {
    const value = requireUnit(text, parseLiteral(text, unit), unit);
    if (value >= first && value <= last) return value;
    throw new InputError(
      `--at ${quote(text)} is outside the data, ${formatQuantity(first, unit)} to ${formatQuantity(last, unit)}.`,
    );
  });
}

function describePlot(plot: NetworkPlot, at: readonly string[] | undefined): string[] {
  const { ports, points, from, to, nets, units, x, traces, rise } = plot;
  const rows = [...new Set(placesOf(plot, at).map((place) => nearest(x, place)))];
  return [
    `${ports}-port network at ${formatReferences(plot.reference)}, ${formatBand(from, to)} in ${points} ${points > 1 ? 'points' : 'point'}`,
    ...(nets ? [`Ports: ${formatNets(nets)}`] : []),
    `Through paths: ${formatPaths(plot.throughPaths) || 'none found'}`,
    ...(plot.mixed ? [`Pairs: ${formatPairs(plot.pairs)} (${plot.pairing})`] : []),
    ...(rise ? [`Rise: ${formatQuantity(rise, 's')}, 10 to 90%`] : []),
    ...table(
      [rise ? 'Round trip' : 'Frequency', ...traces.map(({ name }) => name)],
      rows.map((k) => [formatPlotted(x[k], units[0], 5), ...traces.map((trace) => reading(trace, k, units[1]))]),
    ),
  ];
}
