// Writes what a model specifies rather than measures: thresholds, timing load and overshoot limits.

import { drives } from './circuits.ts';
import { byCorner, type Corners } from './corners.ts';
import { inPair, type Buffer, type Family } from './families.ts';
import { cornerLine, farads, plain, seconds, volts } from './ibis-text.ts';

type Level = readonly [name: string, voltage: Corners<number>];

const everywhere = (value: number): Corners<number> => byCorner(() => value);

export function limitParameters(family: Family, buffer: Buffer): string[] {
  const load = family.timingLoad;
  const loadLines =
    'rrefDiff' in load
      ? [`Rref_diff = ${plain(load.rrefDiff)}`]
      : [`Rref = ${plain(load.rref)}`, `Cref = ${farads(load.cref)}`];
  return [
    ...levelsOf(family, buffer).map(([name, voltage]) => `${name} = ${volts(voltage.typ)}`),
    ...(drives(buffer.circuit) ? loadLines : []),
  ];
}

export function limitKeywords(family: Family, buffer: Buffer): string[] {
  const thresholds = buffer.circuit.receiver ? receiverThresholds(family, buffer) : [];
  return [
    '[Model Spec]',
    ...levelsOf(family, buffer).map(([name, voltage]) => cornerLine(name, voltage, volts)),
    ...overshootLines(family, buffer),
    ...(thresholds.length > 0 ? ['|', '[Receiver Thresholds]', ...thresholds] : []),
  ];
}

function levelsOf({ supply, thresholds, timingLoad }: Family, { circuit }: Buffer): Level[] {
  const threshold = (name: 'vinl' | 'vinh' | 'vmeas'): Corners<number> =>
    byCorner((corner) => thresholds(supply[corner])[name]);
  const levels: Level[] = [];
  if (circuit.receiver) levels.push(['Vinl', threshold('vinl')], ['Vinh', threshold('vinh')]);
  if (drives(circuit)) levels.push(['Vmeas', threshold('vmeas')]);
  if (drives(circuit) && 'share' in timingLoad) {
    // Without a pullup, only the timing load can raise the pad.
    levels.push(['Vref', circuit.pullup ? byCorner((corner) => timingLoad.share * supply[corner]) : supply]);
  }
  return levels;
}

function overshootLines({ supply, overshoot, tolerates }: Family, { circuit }: Buffer): string[] {
  if ('area' in overshoot) {
    return ['h', 'l'].flatMap((side) => [
      cornerLine(`D_overshoot_ampl_${side}`, everywhere(overshoot.amplitude), volts),
      cornerLine(`D_overshoot_area_${side}`, everywhere(overshoot.area), (area) => `${plain(area * 1e9)}n`),
    ]);
  }
  const high = byCorner((corner) => (!circuit.powerClamp && tolerates ? tolerates : supply[corner] + overshoot.static));
  const limits: Level[] = [
    ['S_overshoot_high', high],
    ['S_overshoot_low', everywhere(-overshoot.static)],
    ['D_overshoot_high', byCorner((corner) => high[corner] + overshoot.dynamic - overshoot.static)],
    ['D_overshoot_low', everywhere(-overshoot.dynamic)],
  ];
  return [
    ...limits.map(([name, voltage]) => cornerLine(name, voltage, volts)),
    cornerLine('D_overshoot_time', everywhere(overshoot.time), seconds),
  ];
}

function receiverThresholds(family: Family, buffer: Buffer): string[] {
  const { singleEnded, differential, supply } = family;
  if (differential && inPair(family, buffer)) {
    return [
      `Vcross_low = ${volts(differential.crossLow)}`,
      `Vcross_high = ${volts(differential.crossHigh)}`,
      `Vdiff_ac = ${volts(differential.ac)}`,
      `Vdiff_dc = ${volts(differential.dc)}`,
      `Tdiffslew_ac = ${seconds(differential.slew)}`,
    ];
  }
  if (!singleEnded) return [];
  const { share, ac, dc, slew } = singleEnded;
  return [
    `Vth = ${volts(share * supply.typ)}`,
    `Threshold_sensitivity = ${plain(share)}`,
    'Reference_supply Power_clamp_ref',
    `Vinh_ac = ${volts(ac)}`,
    `Vinh_dc = ${volts(dc)}`,
    `Vinl_ac = ${volts(-ac)}`,
    `Vinl_dc = ${volts(-dc)}`,
    `Tslew_ac = ${seconds(slew)}`,
  ];
}
