// The sections that say what was simulated: schematic, stackup, models and settings.

import type { Part } from '../../../projects/design/design.ts';
import { formatQuantity, type Unit } from '../../../projects/design/units.ts';
import { schematicPicture } from '../../../renderer/figures/print/schematic.ts';
import { shortened } from '../../../renderer/figures/print/svg.ts';
import { shown } from '../../../renderer/figures/schematic/symbols.ts';
import { catalogueOf } from '../../analysis/catalogue.ts';
import { lineFigures } from '../../analysis/line-figures.ts';
import { figure, NONE, paragraph, table, type Block } from '../document.ts';
import type { Evidence } from '../evidence.ts';

export function leafOf(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** Fields as they were written, such as `drive.bits = prbs7`. */
function fieldsOf(fields: object, prefix = ''): string[] {
  return Object.entries(fields).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    if (value && typeof value === 'object' && !Array.isArray(value)) return fieldsOf(value, `${prefix}${key}.`);
    const text = typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '').replaceAll(',', ', ');
    return `${prefix}${key} = ${shortened(key === 'file' ? leafOf(text) : text, 240)}`;
  });
}

export function schematic({ design, elaboration }: Evidence): Block[] {
  const part = ({ id, type, nets, ...fields }: Part): string[] => [
    id,
    type,
    nets.join(', '),
    fieldsOf(fields).join('; '),
  ];
  const lines = elaboration.lines
    .map(lineFigures)
    .map(({ id, z0, delay, length, loss }) => [
      id,
      formatQuantity(z0, 'Ω'),
      formatQuantity(delay, 's'),
      length === undefined ? NONE : formatQuantity(length, 'm', 4),
      loss > 0 ? formatQuantity(loss, 'dB') : 'Lossless',
    ]);
  return [
    figure('Schematic', 'The net as simulated.', schematicPicture(design)),
    ...table('Parts', ['Part', 'Type', 'Nets', 'Values'], design.parts.map(part)),
    ...table('Lines', ['Line', 'Impedance', 'Delay', 'Length', 'Loss at 1 GHz'], lines),
  ];
}

export function stackup({ design: { stackup: board, params, parts } }: Evidence): Block[] {
  if (!board?.layers.length) return [];
  const value = (quantity: string | number | undefined, unit?: Unit): string =>
    quantity === undefined
      ? NONE
      : unit && !/[a-z]$/.test(String(quantity))
        ? shown(quantity, unit, params)
        : String(quantity);
  const rows = board.layers.map(({ name, type, thickness, er, tand, roughness, etchAngle, conformal }, k) => [
    name ?? String(k + 1),
    conformal ? `${type}, conformal` : type,
    value(thickness, 'm'),
    value(er),
    value(tand),
    value(roughness, 'm'),
    value(etchAngle),
    parts
      .flatMap((part) => (part.type === 'line' && part.trace && part.trace.layer === name ? part.id : []))
      .join(', '),
  ]);
  const used = parts.some((part) => part.type === 'via' || (part.type === 'line' && part.trace));
  const frequency =
    board.frequency === undefined ? '' : ` εr and tan δ hold at ${shown(board.frequency, 'Hz', params)}.`;
  return [
    paragraph(
      `Top to bottom.${frequency}${used ? '' : ' No part lies on this stackup, so it has no effect on the results.'}`,
    ),
    ...table('Stackup', ['Layer', 'Type', 'Thickness', 'εr', 'tan δ', 'Roughness', 'Etch angle, °', 'Traces'], rows),
  ];
}

export function models({ library, elaboration }: Evidence): Block[] {
  const files = [...library].map(([name, file]) => {
    const about = catalogueOf(file);
    const described =
      about.kind === 'ibis'
        ? [`IBIS ${about.version}`, about.revision ?? 'Not stated', about.date ?? NONE]
        : [`Touchstone ${about.version}, ${about.ports} ports, to ${formatQuantity(about.to, 'Hz')}`, NONE, NONE];
    return [leafOf(name), ...described.map((text) => shortened(text, 120)), file.hash];
  });
  const buffers = elaboration.buffers.map(({ id, driver, source: { file, component, model } }) => [
    id,
    driver ? 'Driver' : 'Receiver',
    leafOf(file),
    component?.name ?? NONE,
    model.name,
  ]);
  return [
    ...table('Model files', ['File', 'Format', 'Revision', 'Date', 'SHA-256'], files),
    ...table('Buffers', ['Part', 'Drawn as', 'File', 'Component', 'Model'], buffers),
  ];
}

export function settings({ design: { run, params = {}, limits = {} }, elaboration, runs }: Evidence): Block[] {
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const chosen = [
    ['Stop time', formatQuantity(elaboration.stop, 's', 4)],
    [
      'Time step',
      run.step === undefined ? 'Chosen for each run, from an estimate of its error' : shown(run.step, 's', params),
    ],
    ['Judged from', run.judgeFrom === undefined ? 'The start' : shown(run.judgeFrom, 's', params)],
    ['Drivers', runs[0].turn === undefined ? 'As drawn' : 'Each takes its turn'],
    ['Limits of the design', fieldsOf(limits).join('; ') || 'None: those of the parts and their models apply'],
    ...Object.entries(params).map(([name, value]) => [`Parameter ${name}`, String(value)]),
  ];
  const rows = runs.map(({ corner, turn, summary: { stats } }) => [
    corner,
    turn ?? NONE,
    formatQuantity(stats.step, 's', 4),
    stats.steps.toLocaleString('en'),
    percent(stats.stepError.rms),
    percent(stats.stepError.peak),
  ]);
  return [
    ...table('Settings', ['Setting', 'Value'], chosen),
    ...table('Runs', ['Corner', 'Driver', 'Step', 'Steps', 'Step error, rms', 'Step error, peak'], rows),
  ];
}
