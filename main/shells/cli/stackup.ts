// `ringback stackup`.

import { existsSync } from 'node:fs';
import { thicknessOf } from '../../../projects/design/board-trace.ts';
import { readBoard } from '../../../projects/design/board.ts';
import type { Design } from '../../../projects/design/design.ts';
import { InputError, listNames, type Finding } from '../../../projects/design/problem.ts';
import { STACKUP_PRESETS, type PresetName } from '../../../projects/design/stackup-presets.ts';
import {
  figureRows,
  formatLength,
  USUAL_OHMS,
  usualImpedance,
  type Impedance,
  type LengthUnit,
  type TraceFigures,
} from '../../../projects/design/trace-figures.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { OutOfReach, solveTrace, traceFigures, type Goal, type TraceQuestion } from '../../analysis/stackup.ts';
import { locate, readDesign } from '../../formats/design/json.ts';
import { decodeText } from '../../formats/text.ts';
import { isProjectPath, readBytes } from '../../workbench/files.ts';
import { kernel } from '../../workbench/installation.ts';
import { print, printFindings, printJson, table } from './print.ts';
import { requireStoreRuntime } from './runtime.ts';

export interface StackupFlags {
  layer?: string;
  width?: string;
  spacing?: string;
  conductors?: number;
  frequency?: string;
  target?: string;
  solve?: Goal['solve'];
  impedance?: Impedance;
  unit: LengthUnit;
  design?: string;
  json?: boolean;
}

type Source = Pick<Design, 'stackup' | 'params'>;

export async function stackup(name: string, flags: StackupFlags): Promise<void> {
  const { source, text } = await load(name, flags.design);
  try {
    if (flags.layer === undefined) showLayers(source, flags);
    else showTrace(source, flags.layer, flags);
  } catch (error) {
    // The other fields came from the options, and have no line in the file.
    if (!(error instanceof InputError) || error.place.path?.[0] !== 'stackup') throw error;
    throw text === undefined ? new InputError(error.message, { file: name }) : locate(error, text, name);
  }
}

async function load(name: string, design: string | undefined): Promise<{ source: Source; text?: string }> {
  if (isProjectPath(name)) {
    await requireStoreRuntime();
    const { withProject, designNamed } = await import('./project.ts');
    return { source: withProject(name, (project) => designNamed(project, design).design) };
  }
  if (design !== undefined) throw new InputError('--design needs a project.', { file: name });
  if (Object.hasOwn(STACKUP_PRESETS, name)) return { source: { stackup: STACKUP_PRESETS[name as PresetName] } };
  if (!existsSync(name)) {
    const presets = listNames(Object.keys(STACKUP_PRESETS));
    throw new InputError(`There is no such file or preset. The presets are ${presets}.`, { file: name });
  }
  const text = decodeText(readBytes(name), name);
  return { source: readDesign(text, name), text };
}

/** What is not given is solved for. */
function ask(source: Source, layer: string, flags: StackupFlags): { question: TraceQuestion; goal?: Goal } {
  const { width, spacing, frequency, unit } = flags;
  const { conductors = spacing !== undefined || flags.solve === 'spacing' ? 2 : 1 } = flags;
  if (conductors === 1 && spacing !== undefined) throw new InputError('--spacing needs two conductors or more.');
  const trace = { layer, width: width ?? 0, spacing };
  const question = { stackup: source.stackup, params: source.params, trace, conductors, frequency };
  const wantsGoal = (flags.solve ?? flags.target ?? flags.impedance) !== undefined;
  if (width !== undefined && !wantsGoal) return { question };

  const { solve = width !== undefined && conductors > 1 ? 'spacing' : 'width' } = flags;
  if (flags[solve] !== undefined)
    throw new InputError(`The ${solve} cannot be both given and solved for. Leave out --${solve}.`);
  if (solve === 'spacing' && width === undefined) throw new InputError('Solving for the spacing needs --width.');
  const { impedance = usualImpedance(conductors), target = USUAL_OHMS[impedance] } = flags;
  return { question, goal: { solve, impedance, target, unit } };
}

function answer({ question, goal }: ReturnType<typeof ask>): TraceFigures {
  return goal ? solveTrace(kernel(), question, goal) : traceFigures(kernel(), question);
}

function showTrace(source: Source, layer: string, flags: StackupFlags): void {
  const figures = answer(ask(source, layer, flags));
  if (flags.json) return printJson({ layer, ...figures });
  const { structure, conductors, width, spacing } = figures;
  const apart = spacing === undefined ? '' : `, ${formatLength(spacing, flags.unit)} apart`;
  const traces = conductors > 1 ? `${conductors} traces ` : '';
  const rows = Object.values(figureRows(figures, flags.unit)).flat();
  printFindings(figures.findings);
  print(
    `${layer}: ${structure}, ${traces}${formatLength(width, flags.unit)} wide${apart}`,
    ...table(
      ['Figure', 'Value'],
      rows.map(({ label, value, unit }) => [label, `${value} ${unit}`]),
    ),
  );
}

function showLayers(source: Source, flags: StackupFlags): void {
  const board = readBoard(source.stackup, source.params);
  const findings: Finding[] = board.layers.flatMap((layer) => layer.findings);
  const layers = board.layers.map(({ name, type, thickness, er, tand }) => {
    const layer = { name, type, thickness, ...(type === 'plane' ? {} : { er, tand }) };
    if (type !== 'signal' || name === undefined) return { ...layer, trace: undefined };
    try {
      const trace = answer(ask(source, name, flags));
      findings.push(
        ...trace.findings.filter((finding) => !findings.some(({ message }) => message === finding.message)),
      );
      return { ...layer, trace };
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      findings.push({ severity: 'warning', code: 'stackup-out-of-reach', message: error.message });
      return { ...layer, trace: undefined };
    }
  });
  const thickness = thicknessOf(board.layers);
  if (flags.json) return printJson({ thickness, frequency: board.frequency, layers, findings });

  const length = (metres: number | undefined): string => (metres === undefined ? '' : formatLength(metres, flags.unit));
  const plain = (value: number | undefined): string =>
    value === undefined ? '' : String(Number(value.toPrecision(4)));
  const traces = layers.flatMap(({ name = '', trace }) => {
    if (!trace) return [];
    const { impedance = usualImpedance(trace.conductors) } = flags;
    const { wave, loss } = figureRows(trace, flags.unit);
    const size = [trace.width, trace.spacing].map(length).filter(Boolean).join(' / ');
    const figures = [wave[0], loss[0]].map(({ value, unit }) => `${value} ${unit}`);
    return [{ trace, cells: [name, trace.structure, size, `${trace.impedance[impedance]?.toFixed(1)} Ω`, ...figures] }];
  });
  const { spacing, frequency = board.frequency } = traces.at(0)?.trace ?? {};
  printFindings(findings);
  print(
    `${length(thickness)} thick, with er and tand at ${formatQuantity(board.frequency, 'Hz')}`,
    ...table(
      ['Layer', 'Type', 'Thickness', 'er', 'tand'],
      layers.map((layer) => [
        layer.name ?? '',
        layer.type,
        length(layer.thickness),
        plain(layer.er),
        plain(layer.tand),
      ]),
    ),
    ...table(
      [
        'Layer',
        'Structure',
        spacing ? 'Width / spacing' : 'Width',
        'Impedance',
        'Delay',
        `Loss at ${formatQuantity(frequency, 'Hz')}`,
      ],
      traces.map(({ cells }) => cells),
    ),
  );
}
