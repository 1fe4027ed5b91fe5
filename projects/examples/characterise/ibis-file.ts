// Writes a family's IBIS file: header, component, selectors and models.

import { inColumns, TEMPERATURE } from './corners.ts';
import { INPUT_RAMP } from './deck.ts';
import { fileNameOf, pinout, SUPPLY_PIN, type Family, type Termination } from './families.ts';
import { modelSection, resistorSection, submodelSection } from './ibis-model.ts';
import { columns, CORNER_HEADING, cornerLine, farads, henries, plain, RULE, seconds, volts } from './ibis-text.ts';
import type { IvTable } from './iv-tables.ts';
import { describe, type Model } from './model.ts';

export function ibisFile(
  family: Family,
  models: readonly Model[],
  terminations: ReadonlyMap<Termination, readonly IvTable[]>,
): string {
  const lines = [
    ...header(family),
    ...component(family),
    ...pairs(family),
    ...selectors(family, models),
    ...models.flatMap((model) => modelSection(family, model)),
    ...family.pins.flatMap(({ across }) => (across ? resistorSection(family, across) : [])),
    ...[...terminations].flatMap(([termination, tables]) => submodelSection(termination, tables)),
    '[End]',
  ];
  return `${lines.join('\n')}\n`;
}

function header(family: Family): string[] {
  const [typical, hot, cold] = inColumns(TEMPERATURE);
  const entry = (keyword: string, ...text: string[]): string[] =>
    text.map((line, index) => (index === 0 ? keyword : '').padEnd(16) + line);
  return [
    ...entry('[IBIS Ver]', '5.1'),
    ...entry('[File Name]', fileNameOf(family)),
    ...entry('[File Rev]', '1.0'),
    ...entry(
      '[Source]',
      "Simulated in ngspice from Ringback's own transistor netlists.",
      'Regenerate with: node projects/examples/characterise/index.ts',
    ),
    ...entry(
      '[Notes]',
      `Generic ${family.title}. This is not any real part.`,
      `typ: typical process, nominal supply, ${typical} C.`,
      `min: slow process, low supply, ${hot} C.`,
      `max: fast process, high supply, ${cold} C.`,
      `Time zero of each waveform is the start of a ${seconds(INPUT_RAMP)} input ramp.`,
      'The package, thresholds and overshoot limits are chosen, not simulated.',
    ),
    ...entry(
      '[Disclaimer]',
      'These generic models are for learning and early exploration. They describe',
      "no real device and come with no warranty. Sign a design off with the vendor's models.",
    ),
    ...entry('[Copyright]', 'Copyright (c) The Ringback contributors. MIT licence.'),
  ];
}

function component(family: Family): string[] {
  const signals = pinout(family).map(({ signal, pin }) => [signal, 'selector' in pin ? pin.selector : pin.buffer.name]);
  const parasitics = [plain(SUPPLY_PIN.r), henries(SUPPLY_PIN.l), farads(SUPPLY_PIN.c)];
  const numbered = (heading: string[], rows: string[][]): string[] =>
    [heading, ...rows.map((cells, index) => [`${index + 1}`, ...cells])].map((row) => columns(row, 14));
  return [
    RULE,
    `[Component]     ${family.component}`,
    '[Manufacturer]  Ringback (generic, not a real part)',
    '[Package]',
    CORNER_HEADING,
    cornerLine('R_pkg', { typ: 0.06, min: 0.04, max: 0.09 }, plain),
    cornerLine('L_pkg', { typ: 1.5e-9, min: 1.1e-9, max: 2e-9 }, henries),
    cornerLine('C_pkg', { typ: 0.4e-12, min: 0.3e-12, max: 0.55e-12 }, farads),
    '|',
    ...numbered(
      ['[Pin]', 'signal_name', 'model_name', 'R_pin', 'L_pin', 'C_pin'],
      [...signals, ['VDD', 'POWER', ...parasitics], ['VSS', 'GND', ...parasitics]],
    ),
    '|',
    ...numbered(
      ['[Pin Mapping]', 'pulldown_ref', 'pullup_ref'],
      [...signals.map(() => ['VSS', 'VDD']), ['NC', 'VDD'], ['VSS', 'NC']],
    ),
    '|',
  ];
}

function pairs(family: Family): string[] {
  const truePins = pinout(family).filter(({ pin, inverting }) => pin.pair && !inverting);
  const section = (heading: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [...[heading, ...rows].map((row) => columns(row, 12)), '|'] : [];
  return [
    ...section(
      ['[Diff Pin]', 'inv_pin', 'vdiff', 'tdelay_typ', 'tdelay_min', 'tdelay_max'],
      truePins.map(({ number, pin }) => {
        const receives = 'selector' in pin || pin.buffer.circuit.receiver;
        return [`${number}`, `${number + 1}`, volts(receives ? (family.differential?.ac ?? 0) : 0), '0ns', 'NA', 'NA'];
      }),
    ),
    ...section(
      ['[Series Pin Mapping]', 'pin_2', 'model_name'],
      truePins.flatMap(({ number, pin }) => (pin.across ? [[`${number}`, `${number + 1}`, pin.across.name]] : [])),
    ),
  ];
}

function selectors({ pins }: Family, models: readonly Model[]): string[] {
  return pins.flatMap((pin) => {
    if (!('selector' in pin)) return [];
    const entries = models.filter(({ buffer }) => pin.buffers.includes(buffer));
    return [
      `[Model Selector] ${pin.selector}`,
      ...entries.map((model) => columns([model.buffer.name, describe(model)], 18)),
      '|',
    ];
  });
}
