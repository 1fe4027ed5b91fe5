// Writes the [Model] section of one measured buffer.

import { byCorner, CORNERS, inColumns, TEMPERATURE, type Corners } from './corners.ts';
import type { Table } from './curve.ts';
import type { Family } from './families.ts';
import { amperes, columns, CORNER_HEADING, cornerLine, farads, plain, RULE, seconds, volts } from './ibis-text.ts';
import type { Format } from './ibis-text.ts';
import { describe, type Model } from './model.ts';
import { R_FIXTURE, type Ramp, type Switching } from './switching.ts';

type Level = readonly [name: string, voltage: Corners<number>];

const TIMING_LOAD = { rref: 500, cref: 10e-12 };

export function modelSection(family: Family, model: Model): string[] {
  const { buffer, cComp, ivTables, switching } = model;
  const levels = levelsOf(family, model);
  return [
    RULE,
    `| ${describe(model)}`,
    RULE,
    `[Model] ${buffer.name}`,
    `Model_type ${buffer.circuit.modelType}`,
    'Polarity Non-Inverting',
    ...(buffer.circuit.modelType === 'I/O' ? ['Enable Active-High'] : []),
    ...levels.map(([name, voltage]) => `${name} = ${volts(voltage.typ)}`),
    ...(switching ? [`Rref = ${plain(TIMING_LOAD.rref)}`, `Cref = ${farads(TIMING_LOAD.cref)}`] : []),
    CORNER_HEADING,
    cornerLine('C_comp', cComp.total, farads),
    ...(family.powerAware ? splitCComp(model) : []),
    '|',
    '[Model Spec]',
    ...[...levels, ...overshootLimits(family, model)].map(([name, voltage]) => cornerLine(name, voltage, volts)),
    cornerLine(
      'D_overshoot_time',
      byCorner(() => family.overshoot.time),
      seconds,
    ),
    '|',
    cornerLine('[Temperature Range]', TEMPERATURE, plain),
    cornerLine('[Voltage Range]', family.supply, volts),
    ...ivTables.flatMap(({ keyword, rows }) => ['|', `[${keyword}]`, ...tableLines('Voltage', rows, volts, amperes)]),
    ...(switching ? switchingLines(family, switching) : []),
    '|',
  ];
}

function splitCComp({ cComp: { total, toSupply }, switching }: Model): string[] {
  const [upper, lower] = switching ? ['pullup', 'pulldown'] : ['power_clamp', 'gnd_clamp'];
  const toGround = byCorner((corner) => total[corner] - toSupply[corner]);
  return [cornerLine(`C_comp_${upper}`, toSupply, farads), cornerLine(`C_comp_${lower}`, toGround, farads)];
}

function levelsOf({ supply, thresholds }: Family, { buffer: { circuit }, switching }: Model): Level[] {
  const threshold = (name: 'vinl' | 'vinh' | 'vmeas'): Corners<number> =>
    byCorner((corner) => thresholds(supply[corner])[name]);
  const levels: Level[] = [];
  if (circuit.receiver) levels.push(['Vinl', threshold('vinl')], ['Vinh', threshold('vinh')]);
  // Without a pullup, only the timing load can raise the pad.
  if (switching) levels.push(['Vmeas', threshold('vmeas')], ['Vref', circuit.pullup ? byCorner(() => 0) : supply]);
  return levels;
}

function overshootLimits({ supply, overshoot, tolerates }: Family, { buffer }: Model): Level[] {
  const high = byCorner((corner) => (buffer.circuit.powerClamp ? supply[corner] + overshoot.static : tolerates));
  return [
    ['S_overshoot_high', high],
    ['S_overshoot_low', byCorner(() => -overshoot.static)],
    ['D_overshoot_high', byCorner((corner) => high[corner] + overshoot.dynamic - overshoot.static)],
    ['D_overshoot_low', byCorner(() => -overshoot.dynamic)],
  ];
}

function switchingLines({ powerAware }: Family, { rise, fall, waveforms }: Switching): string[] {
  const rampLine = (label: string, ramps: Corners<Ramp>): string =>
    columns([label, ...inColumns(ramps).map(({ dV, dt }) => `${plain(dV)}/${plain(dt * 1e9)}n`)], 16);
  return [
    '|',
    '[Ramp]',
    rampLine('dV/dt_r', rise),
    rampLine('dV/dt_f', fall),
    `R_load = ${plain(R_FIXTURE)}`,
    ...waveforms.flatMap(({ edge, vFixture, rows, composite }) => [
      '|',
      `[${edge} Waveform]`,
      `R_fixture = ${plain(R_FIXTURE)}`,
      `V_fixture = ${volts(vFixture.typ)}`,
      `V_fixture_min = ${volts(vFixture.min)}`,
      `V_fixture_max = ${volts(vFixture.max)}`,
      ...tableLines('Time', rows, seconds, volts),
      ...(powerAware ? ['|', '[Composite Current]', ...tableLines('Time', composite, seconds, amperes)] : []),
    ]),
  ];
}

function tableLines(heading: string, rows: Table, abscissa: Format, ordinate: Format): string[] {
  const cells = rows.map(([at, ...values]) => [abscissa(at), ...values.map(ordinate)]);
  return [[`| ${heading}`, ...CORNERS], ...cells].map((row) => columns(row, 11));
}
