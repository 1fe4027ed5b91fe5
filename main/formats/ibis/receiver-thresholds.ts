// [Receiver Thresholds], and the lines on which a model's other limits stand.

import { InputError, quote } from '../../../projects/design/problem.ts';
import type { Model, Range, Structure } from './ibis.ts';
import { keywordRange, optionalNumber, subparameter } from './values.ts';

export interface ReceiverThresholds {
  line: number;
  /** By lower-case name. */
  values: Map<string, { value: number; line: number }>;
  /** The supply that Vth tracks. */
  supply?: Structure | Range;
}

const SUPPLIES = new Map<string, Structure>([
  ['power_clamp_ref', 'powerClamp'],
  ['gnd_clamp_ref', 'gndClamp'],
  ['pullup_ref', 'pullup'],
  ['pulldown_ref', 'pulldown'],
]);

export function readReceiverThresholds({ kept }: Model): ReceiverThresholds | undefined {
  const section = kept.find(({ keyword }) => keyword === 'receiver thresholds');
  if (!section) return undefined;
  const read: ReceiverThresholds = { line: section.line, values: new Map() };
  for (const { name, values, line } of section.rows.map(subparameter)) {
    const [text = ''] = values;
    if (name !== 'reference_supply') {
      const value = optionalNumber(values[0], line);
      if (value !== undefined) read.values.set(name, { value, line });
      continue;
    }
    const external = text.toLowerCase() === 'ext_ref' && kept.find(({ keyword }) => keyword === 'external reference');
    read.supply = external ? keywordRange(external) : SUPPLIES.get(text.toLowerCase());
    if (!read.supply) throw new InputError(`The model has no supply called ${quote(text)}.`, { line });
  }
  return read;
}

export type LimitRows = { name: string; line: number }[];

const LIMIT_ROW = /^\s*(\[model[ _]spec\]|vin[hl][+-]?|vmeas\w*|[sd]_overshoot_\w+|pulse_\w+)(?=[\s=|]|$)/i;

export function readLimitRows(text: string): LimitRows {
  return text.split(/\r\n?|\n/).flatMap((row, k) => {
    const name = LIMIT_ROW.exec(row)?.[1].toLowerCase();
    return name ? [{ name: name.startsWith('[') ? 'spec' : name, line: k + 1 }] : [];
  });
}

/** Of a subparameter that the model is known to have: in its [Model Spec] if it is there, else in its own rows. */
export function lineOfLimit(rows: LimitRows, model: Model, name: string): number {
  const after = (from: number, wanted: string): number =>
    rows.find((row) => row.line > from && row.name === wanted)?.line ?? from;
  return after(model.spec.has(name) ? after(model.line, 'spec') : model.line, name);
}
