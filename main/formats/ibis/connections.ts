// Reads the kept keywords that connect a component's pins: to each other, and to its supply buses.

import { InputError, quote } from '../../../projects/design/problem.ts';
import type { Component, Model, Section, Table } from './ibis.ts';
import { keptSection } from './kept.ts';
import { fields, isDataRow, requiredNumber, subparameter, table } from './values.ts';

export interface SeriesLink {
  pins: [string, string];
  model: string;
  /** Of a switch. */
  group?: string;
  line: number;
}

export function seriesLinks(component: Component): SeriesLink[] {
  return (keptSection(component, 'series pin mapping')?.rows ?? []).map(({ text, line }) => {
    const [a, b, model, group] = fields(text) as (string | undefined)[];
    if (!a || !b || !model)
      throw new InputError(`A row of [Series Pin Mapping] needs two pins and a model: ${quote(text)}.`, { line });
    return { pins: [a, b], model, group, line };
  });
}

/** One allowed state of a component's switches: these groups are on and the rest off, or the reverse. */
export interface SwitchState {
  on: boolean;
  groups: string[];
}

export function switchStates(component: Component): SwitchState[] {
  const text = (keptSection(component, 'series switch groups')?.rows ?? []).map((row) => row.text).join(' ');
  const states = text.split('/').map((state) => fields(state.trim()));
  return states
    .filter(({ length }) => length > 0)
    .map(([word, ...groups]) => ({ on: word.toLowerCase() === 'on', groups }));
}

/** The keywords of a Series model, or of one state of a Series_switch. */
export function seriesSections({ kept, type }: Model, on: boolean): Section[] {
  let applies = type.name === 'Series';
  return kept.filter(({ keyword }) => {
    if (keyword === 'on' || keyword === 'off') applies = (keyword === 'on') === on;
    return applies;
  });
}

export function mosfetTable(section: Section): Table & { vds: number } {
  const row = section.rows
    .filter((each) => !isDataRow(each))
    .map(subparameter)
    .find(({ name }) => name === 'vds');
  const vds = requiredNumber(row?.values[0], 'Vds of [Series MOSFET]', section.line);
  if (!(vds > 0)) throw new InputError('Vds of [Series MOSFET] must be above zero.', { line: section.line });
  return { ...table(section, section.rows.filter(isDataRow)), vds };
}

/** The buses that each pin's pulldown and pullup are on; for a supply pin, the bus that it feeds. Absent with no [Pin Mapping]. */
export function pinBuses(component: Component): Map<string, { ground?: string; power?: string }> | undefined {
  const bus = (name: string | undefined): string | undefined => (name?.toUpperCase() === 'NC' ? undefined : name);
  const rows = keptSection(component, 'pin mapping')?.rows.map(({ text }) => fields(text));
  return rows && new Map(rows.map(([pin, ground, power]) => [pin, { ground: bus(ground), power: bus(power) }]));
}
