// What a Touchstone file says, in SI units.

import type { Finding } from '../../../projects/design/problem.ts';
import { UNITS, type Form } from '../../../projects/design/touchstone-form.ts';

export * from '../../../projects/design/touchstone-form.ts';

export const MOST_PORTS = 128;

export type Parameter = Form['parameter'];

/** One complex value for each frequency. */
export interface Series {
  re: Float64Array;
  im: Float64Array;
}

/** A row and column of a mixed-mode matrix. Ports count from zero, and a pair's true port is first. */
export type Mode = { kind: 'S'; ports: readonly [number] } | { kind: 'D' | 'C'; ports: readonly [number, number] };

export interface NoisePoint {
  frequency: number;
  /** The least noise figure, in dB. */
  figure: number;
  /** The source reflection that gives it: magnitude, and angle in degrees. */
  magnitude: number;
  angle: number;
  /** Ohms. */
  resistance: number;
}

export interface Noise {
  /** Ohms: what the source reflections are taken against. It is the option line's, whatever [Reference] says. */
  reference: number;
  points: NoisePoint[];
}

/** All that can be written. */
export interface TouchstoneData extends Form {
  /** Ohms, one for each single-ended port. */
  reference: readonly number[];
  frequency: Float64Array;
  /** The whole matrix by rows, whatever its form in the file. Impedances are in ohms and admittances in siemens. */
  entries: readonly Series[];
  modes?: readonly Mode[];
  noise?: Noise;
  /** The comments above the data. */
  comments: readonly string[];
  /** The lines of the information block. */
  information: readonly string[];
}

export interface Touchstone extends TouchstoneData {
  file: string;
  /** The line on which each frequency starts. */
  lines: readonly number[];
  /** False if the reference is only the format's default. */
  referenceStated: boolean;
  /** From a field solver's comments: a series for each port. */
  portImpedances?: { line: number; ohms: Series[] };
  findings: Finding[];
}

export const hertzPer = (unit: Form['unit']): number => 1000 ** UNITS.indexOf(unit);
export const hasKeywords = ({ version }: Pick<Form, 'version'>): boolean => version >= '2';
export const isHybrid = (parameter: Parameter): boolean => parameter === 'G' || parameter === 'H';

export const modeName = ({ kind, ports }: Mode): string => kind + ports.map((port) => port + 1).join(',');

/** The count in a name such as `x.s4p`. */
export function portsInName(file: string): number | undefined {
  const match = /\.[syzgh](\d+)p$/i.exec(file);
  return match ? Number(match[1]) : undefined;
}

/** 1 if the parameters give this port's voltage from its current, and −1 if its current from its voltage. */
export function sense(parameter: Exclude<Parameter, 'S'>, port: number): number {
  return parameter === 'Z' || parameter === (port === 0 ? 'H' : 'G') ? 1 : -1;
}

/** For each entry, what a value normalised to the references is multiplied by to be in SI units. */
export function normalisers(parameter: Parameter, reference: readonly number[]): number[] {
  const factors = reference.map((ohms, port) => (parameter === 'S' ? 1 : ohms ** sense(parameter, port)));
  return factors.flatMap((row) => factors.map((column) => Math.sqrt(row * column)));
}

/** The row and column of each value of one frequency, in the file's order. */
export function cellsOf(ports: number, form: Pick<Form, 'matrix' | 'twoPortOrder'>): [row: number, column: number][] {
  const byColumns = ports === 2 && form.matrix === 'Full' && form.twoPortOrder === '21_12';
  const cells: [number, number][] = [];
  for (let i = 0; i < ports; i++) {
    const [from, to] = [form.matrix === 'Upper' ? i : 0, form.matrix === 'Lower' ? i + 1 : ports];
    for (let j = from; j < to; j++) cells.push(byColumns ? [j, i] : [i, j]);
  }
  return cells;
}
