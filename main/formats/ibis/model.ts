// [Model] and the keywords under it.

import { InputError, quote } from '../../../projects/design/problem.ts';
import { findNamed, type Model, type Ramp, type Range, type Section, type Structure, type Waveform } from './ibis.ts';
import { MODEL_TYPES } from './model-types.ts';
import {
  fields,
  isDataRow,
  keywordRange,
  optionalNumber,
  range,
  requiredNumber,
  subparameter,
  table,
  type Subparameter,
} from './values.ts';

const VALUES = new Set(['vinl', 'vinh', 'vmeas', 'vref', 'cref', 'rref', 'rref_diff', 'cref_diff']);
const C_COMP = /^c_comp(_pullup|_pulldown|_power_clamp|_gnd_clamp)?$/;
const FIXTURE = /^(v_fixture(_min|_max)?|[rlc]_(fixture|dut))$/;

export function readModel({ argument, line, rows }: Section, onUnknown: (row: Subparameter) => void): Model {
  const [name] = fields(argument);
  if (name === undefined) throw new InputError('[Model] needs a name.', { line });
  const subparameters = rows.map(subparameter);
  const typeRow = subparameters.find((row) => row.name === 'model_type');
  if (!typeRow) throw new InputError(`Model ${name} has no Model_type.`, { line });
  const type = findNamed(MODEL_TYPES, typeRow.values.join('_'));
  if (!type) throw new InputError(`${quote(typeRow.values.join(' '))} is not a Model_type.`, { line: typeRow.line });

  const model: Model = {
    name,
    line,
    type,
    values: new Map(),
    cComp: new Map(),
    cCompCorner: new Map(),
    spec: new Map(),
    references: {},
    tables: {},
    rising: [],
    falling: [],
    kept: [],
  };
  for (const row of subparameters) {
    if (row.name === 'polarity' || row.name === 'enable') model[row.name] = row.values[0];
    else if (C_COMP.test(row.name)) model.cComp.set(row.name, range(row.values, row.title, row.line));
    else if (VALUES.has(row.name)) {
      const value = optionalNumber(row.values[0], row.line);
      if (value !== undefined) model.values.set(row.name, value);
    } else if (isDataRow({ text: row.title, line })) {
      throw new InputError('This row of numbers is under no table. Is a keyword missing above it?', { line: row.line });
    } else if (row !== typeRow) onUnknown(row);
  }
  return model;
}

type Reader = (section: Section, model: Model) => void;

function structure(keyword: string, key: Structure): [string, Reader][] {
  const readTable: Reader = (section, model) => {
    if (model.tables[key]) {
      throw new InputError(`Model ${model.name} has a second ${section.title}.`, { line: section.line });
    }
    // Some tools write the keyword of a table that the buffer does not have.
    if (section.rows.length > 0) model.tables[key] = table(section, section.rows);
  };
  return [
    [keyword, readTable],
    [`${keyword} reference`, (section, model) => void (model.references[key] = keywordRange(section))],
  ];
}

function readRanges({ rows }: Section, into: Map<string, Range>): void {
  for (const { name, title, values, line } of rows.map(subparameter)) {
    if (!values.every((value) => value.toUpperCase() === 'NA')) into.set(name, range(values, title, line));
  }
}

export const MODEL_READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ...structure('pullup', 'pullup'),
  ...structure('pulldown', 'pulldown'),
  ...structure('power clamp', 'powerClamp'),
  ...structure('gnd clamp', 'gndClamp'),
  ['voltage range', (section, model) => void (model.voltageRange = keywordRange(section))],
  ['temperature range', (section, model) => void (model.temperatureRange = keywordRange(section))],
  ['model spec', (section, model) => readRanges(section, model.spec)],
  ['c comp corner', (section, model) => readRanges(section, model.cCompCorner)],
  ['ramp', (section, model) => void (model.ramp = readRamp(section))],
  ['rising waveform', (section, model) => void model.rising.push(readWaveform(section))],
  ['falling waveform', (section, model) => void model.falling.push(readWaveform(section))],
]);

function readRamp(section: Section): Ramp {
  const ramp: Ramp = { line: section.line, rLoad: 50 };
  for (const row of section.rows) {
    const { name, title, values, line } = subparameter({ ...row, text: row.text.replace(/ ?\/ ?/g, '/') });
    const side = (index: number): Range =>
      range(
        values.map((ratio) => ratio.split('/')[index] ?? 'NA'),
        title,
        line,
      );
    if (name === 'r_load') ramp.rLoad = requiredNumber(values[0], title, line);
    else if (name !== 'dv/dt_r' && name !== 'dv/dt_f') {
      throw new InputError(`[Ramp] takes dV/dt_r, dV/dt_f and R_load, not ${quote(title)}.`, { line });
    } else if (values[0]?.includes('/')) ramp[name === 'dv/dt_r' ? 'rising' : 'falling'] = { dv: side(0), dt: side(1) };
    else if (values[0]?.toUpperCase() !== 'NA') {
      throw new InputError(`${title} needs a voltage over a time, such as 1.5/0.6n.`, { line });
    }
  }
  return ramp;
}

function readWaveform(section: Section): Waveform {
  const given = new Map<string, number | undefined>();
  for (const { name, title, values, line } of section.rows.filter((row) => !isDataRow(row)).map(subparameter)) {
    if (!FIXTURE.test(name)) throw new InputError(`${quote(title)} has no place in ${section.title}.`, { line });
    given.set(name, optionalNumber(values[0], line));
  }
  const required = (title: string): number => {
    const value = given.get(title.toLowerCase());
    if (value === undefined) throw new InputError(`${section.title} lacks ${title}.`, { line: section.line });
    return value;
  };
  const rows = section.rows.filter(isDataRow);
  const data = table(section, rows);
  const backwards = data.x.findIndex((t, k) => t < data.x[k - 1]);
  if (backwards > 0) throw new InputError(`Time runs backwards in ${section.title}.`, { line: rows[backwards].line });
  return {
    ...data,
    rFixture: required('R_fixture'),
    vFixture: { typ: required('V_fixture'), min: given.get('v_fixture_min'), max: given.get('v_fixture_max') },
    cFixture: given.get('c_fixture') ?? 0,
    lFixture: given.get('l_fixture') ?? 0,
    rDut: given.get('r_dut') ?? 0,
    lDut: given.get('l_dut') ?? 0,
    cDut: given.get('c_dut') ?? 0,
  };
}
