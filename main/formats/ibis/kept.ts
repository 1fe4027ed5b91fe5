// Reads the kept keywords of a model that only some runs need. Errors carry the line.

import { InputError, quote } from '../../../projects/design/problem.ts';
import { findNamed, type IbisFile, type Model, type Range, type Section, type Table, type Waveform } from './ibis.ts';
import { MODEL_TYPES } from './model-types.ts';
import { MODEL_READERS } from './model.ts';
import { fields, keywordRange, optionalNumber, range, subparameter, table } from './values.ts';

export function keptSection({ kept }: { kept: readonly Section[] }, keyword: string): Section | undefined {
  return kept.find((section) => section.keyword === keyword);
}

export function keptRange(owner: { kept: readonly Section[] }, keyword: string): Range | undefined {
  const section = keptSection(owner, keyword);
  return section && keywordRange(section);
}

export function keptTable(owner: { kept: readonly Section[] }, keyword: string): Table | undefined {
  const section = keptSection(owner, keyword);
  return section && table(section, section.rows);
}

/** The [Composite Current] that follows a waveform. */
export function compositeCurrent(model: Model, waveform: Waveform): Table | undefined {
  const next = Math.min(
    ...[...model.rising, ...model.falling].map(({ line }) => (line > waveform.line ? line : Infinity)),
  );
  return keptTable({ kept: model.kept.filter(({ line }) => line > waveform.line && line < next) }, 'composite current');
}

export interface ScheduleRow {
  model: Model;
  /** Seconds after the top-level model's rising and falling edges. */
  riseOn?: number;
  riseOff?: number;
  fallOn?: number;
  fallOff?: number;
}

export function driverSchedule(ibis: IbisFile, top: Model): ScheduleRow[] | undefined {
  return keptSection(top, 'driver schedule')?.rows.map(({ text, line }) => {
    const [name, ...tokens] = fields(text);
    const model = findNamed(ibis.models, name);
    if (!model)
      throw new InputError(`[Driver Schedule] names ${quote(name)}, which is no model in this file.`, { line });
    const delays = tokens.map((token) => optionalNumber(token, line));
    const given = delays.map((delay) => (delay === undefined ? '-' : delay < 0 ? '!' : 'x')).join('');
    if (!['x-x-', '-x-x', 'xx--', '--xx', 'xxxx'].includes(given)) {
      throw new InputError(
        'These delays do not bring the scheduled model back to where it began, or one is negative.',
        { line },
      );
    }
    const [riseOn, riseOff, fallOn, fallOff] = delays;
    return { model, riseOn, riseOff, fallOn, fallOff };
  });
}

const SUBMODEL_TYPES = ['dynamic_clamp', 'bus_hold', 'fall_back'] as const;
const MODES = ['driving', 'non-driving', 'all'] as const;

export interface Submodel {
  type: (typeof SUBMODEL_TYPES)[number];
  mode: (typeof MODES)[number];
  /** Its own tables and edges, with the rails and the capacitance of the model that it is added to. */
  model: Model;
  /** [Submodel Spec], by lower-case name. */
  spec: Map<string, Range>;
}

export function submodelsOf(ibis: IbisFile, top: Model): Submodel[] {
  const rows = top.kept.flatMap((section) => (section.keyword === 'add submodel' ? section.rows : []));
  return rows.map(({ text, line }) => {
    const [name, written = 'all'] = fields(text);
    const block = findNamed(
      ibis.blocks.filter(({ keyword }) => keyword === 'submodel'),
      name,
    );
    if (!block) throw new InputError(`[Add Submodel] names ${quote(name)}, which is not in this file.`, { line });
    const mode = MODES.find((each) => each === written.toLowerCase().replace('_', '-'));
    if (!mode)
      throw new InputError(`A submodel's mode is Driving, Non-Driving or All, not ${quote(written)}.`, { line });
    const declared = block.kept[0].rows.map(subparameter).find((row) => row.name === 'submodel_type')?.values[0] ?? '';
    const type = SUBMODEL_TYPES.find((each) => each === declared.toLowerCase());
    if (!type)
      throw new InputError(`Submodel_type of ${name} must be Dynamic_clamp, Bus_hold or Fall_back.`, {
        line: block.line,
      });

    const model: Model = {
      ...top,
      name,
      line: block.line,
      tables: {},
      ramp: undefined,
      rising: [],
      falling: [],
      kept: block.kept,
    };
    for (const section of block.kept) MODEL_READERS.get(section.keyword)?.(section, model);
    const { pullup, pulldown } = model.tables;
    const output = pullup && pulldown ? '3-state' : pullup ? 'Open_source' : pulldown ? 'Open_sink' : 'Terminator';
    model.type = findNamed(MODEL_TYPES, output) ?? top.type;
    const spec = (keptSection(block, 'submodel spec')?.rows ?? []).map(subparameter);
    return { type, mode, model, spec: new Map(spec.map((row) => [row.name, range(row.values, row.title, row.line)])) };
  });
}
