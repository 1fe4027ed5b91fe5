// The starter components for memory buses and LVDS.

import { CURRENT_STEERING, FAST_INPUT, LVDS_COMMON_MODE, MEMORY_IO } from './circuits.ts';
import type { Buffer, Family, Pin, Termination } from './families.ts';

/** Both drive strengths without termination, then the stronger with each termination. */
function memorySelector(signal: string, standard: string, terminations: readonly Termination[]): Pin {
  const selector = `${signal}_${standard}`;
  const driver = (ohms: number): Buffer => ({
    name: `${selector}_${ohms}`,
    circuit: MEMORY_IO,
    params: { ohms, pace: 1.2 },
  });
  const terminated = terminations.map((termination) => ({
    ...driver(34),
    name: `${selector}_34_${termination.name}`,
    termination,
  }));
  return { signal, selector, buffers: [driver(34), driver(40), ...terminated] };
}

function memoryPins(standard: string, terminations: readonly Termination[]): Pin[] {
  return [
    memorySelector('IO', standard, terminations),
    { signal: 'IN', buffer: { name: `IN_${standard}`, circuit: FAST_INPUT } },
    { ...memorySelector('DQS', standard, terminations), pair: true },
  ];
}

export const GENERIC_SSTL15: Family = {
  component: 'GENERIC_SSTL15',
  title: '1.5 V memory interface in the style of SSTL-15',
  process: 'process-1v5.inc',
  supply: { typ: 1.5, min: 1.425, max: 1.575 },
  thresholds: (supply) => ({ vinl: supply / 2 - 0.175, vinh: supply / 2 + 0.175, vmeas: supply / 2 }),
  singleEnded: { share: 0.5, ac: 0.175, dc: 0.1, slew: 1e-9 },
  differential: { crossLow: 0.6, crossHigh: 0.9, ac: 0.35, dc: 0.2, slew: 1e-9 },
  timingLoad: { rref: 25, cref: 0, share: 0.5 },
  overshoot: { amplitude: 0.4, area: 0.3e-9 },
  powerAware: false,
  centreTapped: true,
  pins: memoryPins(
    'SSTL15',
    [40, 60, 120].map((ohms) => ({
      name: `ODT${ohms}`,
      summary: `${ohms} ohm to half the supply`,
      up: 2 * ohms,
      down: 2 * ohms,
    })),
  ),
};

export const GENERIC_POD12: Family = {
  component: 'GENERIC_POD12',
  title: '1.2 V memory interface in the style of POD-12',
  process: 'process-1v2.inc',
  supply: { typ: 1.2, min: 1.14, max: 1.26 },
  // A 34 ohm driver pulls a 48 ohm termination down to 0.41 of the supply, so the middle of the swing is near 0.7.
  thresholds: (supply) => ({ vinl: 0.7 * supply - 0.1, vinh: 0.7 * supply + 0.1, vmeas: 0.7 * supply }),
  singleEnded: { share: 0.7, ac: 0.1, dc: 0.075, slew: 0.5e-9 },
  differential: { crossLow: 0.65, crossHigh: 1.05, ac: 0.2, dc: 0.15, slew: 0.5e-9 },
  timingLoad: { rref: 50, cref: 0, share: 1 },
  overshoot: { amplitude: 0.3, area: 0.15e-9 },
  powerAware: false,
  pins: memoryPins(
    'POD12',
    [40, 48, 60].map((ohms) => ({ name: `ODT${ohms}`, summary: `${ohms} ohm to the supply`, up: ohms })),
  ),
};

const LVDS_INPUT: Buffer = { name: 'IN_LVDS', circuit: FAST_INPUT };

export const GENERIC_LVDS: Family = {
  component: 'GENERIC_LVDS',
  title: 'LVDS on a 3.3 V supply',
  process: 'process-3v3.inc',
  supply: { typ: 3.3, min: 3.0, max: 3.6 },
  thresholds: () => ({ vinl: LVDS_COMMON_MODE - 0.05, vinh: LVDS_COMMON_MODE + 0.05, vmeas: LVDS_COMMON_MODE }),
  differential: { crossLow: 0.2, crossHigh: 2.2, ac: 0.1, dc: 0.1, slew: 2e-9 },
  timingLoad: { rrefDiff: 100 },
  overshoot: { static: 0.3, dynamic: 0.7, time: 3e-9 },
  powerAware: false,
  pins: [
    {
      signal: 'OUT',
      pair: true,
      buffer: { name: 'OUT_LVDS', rating: '3.5 mA', circuit: CURRENT_STEERING, params: { common: LVDS_COMMON_MODE } },
    },
    { signal: 'IN', pair: true, buffer: LVDS_INPUT },
    {
      signal: 'TERM',
      pair: true,
      buffer: LVDS_INPUT,
      across: { name: 'R_LVDS_100', ohms: { typ: 100, min: 90, max: 110 } },
    },
  ],
};
