// The starter components of plain CMOS.

import { BIDIRECTIONAL, CLAMPED_INPUT, OPEN_DRAIN, PUSH_PULL, TOLERANT_INPUT } from './circuits.ts';
import type { Family } from './families.ts';

const TIMING_LOAD = { rref: 500, cref: 10e-12, share: 0 };

export const GENERIC_3V3: Family = {
  component: 'GENERIC_3V3',
  title: '3.3 V CMOS with LVTTL thresholds',
  process: 'process-3v3.inc',
  supply: { typ: 3.3, min: 3.0, max: 3.6 },
  thresholds: () => ({ vinl: 0.8, vinh: 2.0, vmeas: 1.5 }),
  timingLoad: TIMING_LOAD,
  overshoot: { static: 0.3, dynamic: 0.7, time: 3e-9 },
  tolerates: 5.5,
  powerAware: true,
  pins: [
    {
      signal: 'OUT',
      selector: 'OUT_3V3',
      buffers: [
        { name: 'OUT_3V3_12MA', rating: '12 mA', circuit: PUSH_PULL, params: { ohms: 20, pace: 0.95 } },
        { name: 'OUT_3V3_4MA', rating: '4 mA', circuit: PUSH_PULL, params: { ohms: 41, pace: 0.8 } },
        { name: 'OUT_3V3_8MA', rating: '8 mA', circuit: PUSH_PULL, params: { ohms: 28, pace: 0.85 } },
        { name: 'OUT_3V3_24MA', rating: '24 mA', circuit: PUSH_PULL, params: { ohms: 12, pace: 0.8 } },
      ],
    },
    {
      signal: 'IN',
      selector: 'IN_3V3',
      buffers: [
        { name: 'IN_3V3_CLAMPED', circuit: CLAMPED_INPUT },
        { name: 'IN_3V3_TOLERANT', circuit: TOLERANT_INPUT },
      ],
    },
    { signal: 'OD', buffer: { name: 'OD_3V3', rating: '12 mA', circuit: OPEN_DRAIN, params: { ohms: 20, pace: 0.7 } } },
    {
      signal: 'IO',
      buffer: { name: 'IO_3V3', rating: '8 mA', circuit: BIDIRECTIONAL, params: { ohms: 28, pace: 0.85 } },
    },
  ],
};

export const GENERIC_1V8: Family = {
  component: 'GENERIC_1V8',
  title: '1.8 V CMOS',
  process: 'process-1v8.inc',
  supply: { typ: 1.8, min: 1.65, max: 1.95 },
  thresholds: (supply) => ({ vinl: 0.35 * supply, vinh: 0.65 * supply, vmeas: 0.5 * supply }),
  timingLoad: TIMING_LOAD,
  overshoot: { static: 0.3, dynamic: 0.5, time: 2e-9 },
  tolerates: 3.6,
  powerAware: true,
  pins: [
    {
      signal: 'OUT',
      selector: 'OUT_1V8',
      buffers: [
        { name: 'OUT_1V8_8MA', rating: '8 mA', circuit: PUSH_PULL, params: { ohms: 33, pace: 1 } },
        { name: 'OUT_1V8_4MA', rating: '4 mA', circuit: PUSH_PULL, params: { ohms: 50, pace: 0.8 } },
        { name: 'OUT_1V8_12MA', rating: '12 mA', circuit: PUSH_PULL, params: { ohms: 24, pace: 0.95 } },
      ],
    },
    {
      signal: 'IN',
      selector: 'IN_1V8',
      buffers: [
        { name: 'IN_1V8_CLAMPED', circuit: CLAMPED_INPUT },
        { name: 'IN_1V8_TOLERANT', circuit: TOLERANT_INPUT },
      ],
    },
    { signal: 'OD', buffer: { name: 'OD_1V8', rating: '12 mA', circuit: OPEN_DRAIN, params: { ohms: 24, pace: 0.7 } } },
    { signal: 'IO', buffer: { name: 'IO_1V8', rating: '8 mA', circuit: BIDIRECTIONAL, params: { ohms: 33, pace: 1 } } },
  ],
};
