// The limits that a receiver's model sets at one corner, each with the keyword that it comes from.

import type { Corner } from '../../../projects/design/design.ts';
import type { LimitName } from '../../../projects/design/judging.ts';
import type { Finding } from '../../../projects/design/problem.ts';
import type { Limit } from '../../../projects/design/verdict.ts';
import type { DiffPin, Model, Range, Structure } from '../../formats/ibis/ibis.ts';
import { lineOfLimit, readReceiverThresholds, type LimitRows } from '../../formats/ibis/receiver-thresholds.ts';
import { atCorner } from './corner.ts';

export type LimitSet = Partial<Record<LimitName, Limit>>;

export interface ModelAt {
  file: string;
  model: Model;
  pair?: DiffPin;
  corner: Corner;
}

export function railRange({ references, voltageRange }: Model, structure: Structure): Range {
  const top = structure === 'pullup' || structure === 'powerClamp';
  return references[structure] ?? (top ? (voltageRange ?? references.pullup) : undefined) ?? { typ: 0 };
}

/** [Model Spec] gives a value by corner, and overrides the model's own. */
export function specified({ file, model, corner }: ModelAt, rows: LimitRows, title: string): Limit | undefined {
  const name = title.toLowerCase();
  const range = model.spec.get(name);
  const value = range ? atCorner(range, corner) : model.values.get(name);
  if (value === undefined) return undefined;
  const keyword = `${range ? '[Model Spec]' : '[Model]'} ${title}`;
  return { value, source: { keyword, file, line: lineOfLimit(rows, model, name) } };
}

export function modelLimits(at: ModelAt, rows: LimitRows, differential: boolean, findings: Finding[]): LimitSet {
  const { file, model, pair, corner } = at;
  const spec = (title: string): Limit | undefined => specified(at, rows, title);
  const fromRail = (title: string, rail: Structure, sign: number): Limit | undefined => {
    const size = spec(title);
    return size && { ...size, value: atCorner(railRange(model, rail), corner) + sign * Math.abs(size.value) };
  };
  const limits: LimitSet = {
    staticHigh: spec('S_overshoot_high'),
    staticLow: spec('S_overshoot_low'),
    dynamicHigh: spec('D_overshoot_high') ?? fromRail('D_overshoot_ampl_h', 'powerClamp', 1),
    dynamicLow: spec('D_overshoot_low') ?? fromRail('D_overshoot_ampl_l', 'gndClamp', -1),
    dynamicTime: spec('D_overshoot_time'),
    areaHigh: spec('D_overshoot_area_h'),
    areaLow: spec('D_overshoot_area_l'),
  };

  const thresholds = readReceiverThresholds(model);
  const number = (name: string): number | undefined => thresholds?.values.get(name)?.value;
  const received = (title: string, offset = 0): Limit | undefined => {
    const row = thresholds?.values.get(title.toLowerCase());
    const keyword = `[Receiver Thresholds] ${title}`;
    return row && { value: offset + row.value, source: { keyword, file, line: row.line } };
  };
  if (differential) {
    const vdiff = pair && { value: pair.vdiff, source: { keyword: '[Diff Pin] vdiff', file, line: pair.line } };
    return {
      ...limits,
      vdiff: received('Vdiff_ac') ?? vdiff,
      vdiffDc: received('Vdiff_dc'),
      crossLow: received('Vcross_low'),
      crossHigh: received('Vcross_high'),
      transition: received('Tdiffslew_ac'),
    };
  }

  Object.assign(limits, { pulseHigh: spec('Pulse_high'), pulseLow: spec('Pulse_low'), pulseTime: spec('Pulse_time') });
  const vth = number('vth');
  if (thresholds && vth !== undefined && received('Vinh_ac') && received('Vinl_ac')) {
    const { supply = { typ: 0 } } = thresholds;
    const range = typeof supply === 'string' ? railRange(model, supply) : supply;
    const shift = (number('threshold_sensitivity') ?? 0) * (atCorner(range, corner) - range.typ);
    // Each level is taken from the end of Vth's spread that is harder to meet.
    const [high, low] = ['vth_max', 'vth_min'].map((name) => (number(name) ?? vth) + shift);
    return {
      ...limits,
      vinh: received('Vinh_ac', high),
      vinhDc: received('Vinh_dc', high),
      vinl: received('Vinl_ac', low),
      vinlDc: received('Vinl_dc', low),
      transition: received('Tslew_ac'),
    };
  }
  const ignore = (line: number, what: string): void => {
    const message = `${what}, so Vinl and Vinh of ${model.name} are used.`;
    findings.push({ severity: 'note', code: 'incomplete-limit', file, line, message });
  };
  if (thresholds) ignore(thresholds.line, '[Receiver Thresholds] lacks Vth, Vinh_ac or Vinl_ac');

  const hysteresis = ['Vinh+', 'Vinh-', 'Vinl+', 'Vinl-'].map(spec);
  const [vinh, vinlDc, vinhDc, vinl] = hysteresis;
  if (hysteresis.every(Boolean)) return { ...limits, vinh, vinl, vinhDc, vinlDc };
  if (hysteresis.some(Boolean)) ignore(model.line, 'Hysteresis needs all of Vinh+, Vinh-, Vinl+ and Vinl-');
  return { ...limits, vinh: spec('Vinh'), vinl: spec('Vinl') };
}
