// The nets that compare the IBIS models with their transistors, in loads unlike the fixtures.

import { GENERIC_1V8, GENERIC_3V3 } from './cmos-families.ts';
import type { Corner } from './corners.ts';
import type { Drive } from './deck.ts';
import type { Family } from './families.ts';
import { GENERIC_LVDS, GENERIC_POD12, GENERIC_SSTL15 } from './fast-families.ts';

type Pair = readonly [string, string];

/** As in a design file. An id starts with its SPICE letter, and the net `vdd` is taken by the buffers' supply. */
export type Part = { readonly id: string } & (
  | {
      readonly type: 'buffer';
      readonly nets: readonly [string] | Pair;
      readonly model: string;
      readonly pin?: string;
      readonly supply?: string;
      readonly drive?: Drive;
    }
  | { readonly type: 'supply'; readonly nets: readonly []; readonly decap: number; readonly decapEsr: number }
  | { readonly type: 'resistor' | 'capacitor' | 'inductor'; readonly nets: Pair; readonly value: number }
  | { readonly type: 'source'; readonly nets: Pair; readonly dc: number }
  | { readonly type: 'line'; readonly nets: Pair; readonly z0: number; readonly delay: number }
);

export interface TruthCase {
  /** Within test/. */
  readonly folder: string;
  readonly name: string;
  readonly family: Family;
  readonly corner: Corner;
  readonly stop: number;
  readonly parts: readonly Part[];
  readonly probes: readonly string[];
}

/** Lines of unequal length, as on a board. */
function busBit(bit: number): Part[] {
  const [near, far] = [`near${bit}`, `far${bit}`];
  const drive: Drive = { start: 0, edges: [1e-9, 21e-9] };
  return [
    { id: `U${bit}`, type: 'buffer', nets: [near], pin: '1', model: 'OUT_3V3_12MA', supply: 'P1', drive },
    { id: `T${bit}`, type: 'line', nets: [near, far], z0: 50, delay: (5 + bit) / 1e10 },
    { id: `C${bit}`, type: 'capacitor', nets: [far, '0'], value: 5e-12 },
  ];
}

export const TRUTH_CASES: readonly TruthCase[] = [
  {
    folder: 'truth/3v3-unterminated-typ',
    name: '12 mA driver, unterminated line, clamped receiver',
    family: GENERIC_3V3,
    corner: 'typ',
    stop: 25e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['near'], model: 'OUT_3V3_12MA', drive: { start: 0, edges: [1e-9, 13e-9] } },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 60, delay: 1e-9 },
      { id: 'U2', type: 'buffer', nets: ['far'], model: 'IN_3V3_CLAMPED' },
    ],
    probes: ['near', 'far'],
  },
  {
    folder: 'truth/3v3-series-min',
    name: '12 mA driver, series-terminated line, tolerant receiver',
    family: GENERIC_3V3,
    corner: 'min',
    stop: 21e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['pad'], model: 'OUT_3V3_12MA', drive: { start: 0, edges: [1e-9, 11e-9] } },
      { id: 'R1', type: 'resistor', nets: ['pad', 'near'], value: 27 },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 50, delay: 1.2e-9 },
      { id: 'U2', type: 'buffer', nets: ['far'], model: 'IN_3V3_TOLERANT' },
    ],
    probes: ['pad', 'far'],
  },
  {
    folder: 'truth/3v3-capacitive-typ',
    name: '24 mA driver into 50 pF',
    family: GENERIC_3V3,
    corner: 'typ',
    stop: 17e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['pad'], model: 'OUT_3V3_24MA', drive: { start: 0, edges: [1e-9, 9e-9] } },
      { id: 'C1', type: 'capacitor', nets: ['pad', '0'], value: 50e-12 },
    ],
    probes: ['pad'],
  },
  {
    folder: 'truth/3v3-open-drain-typ',
    name: 'Open drain, line, pull-up at the receiver',
    family: GENERIC_3V3,
    corner: 'typ',
    stop: 30e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['near'], model: 'OD_3V3', drive: { start: 1, edges: [1e-9, 11e-9] } },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 50, delay: 0.5e-9 },
      { id: 'R1', type: 'resistor', nets: ['far', 'rail'], value: 330 },
      { id: 'V1', type: 'source', nets: ['rail', '0'], dc: 3.3 },
      { id: 'U2', type: 'buffer', nets: ['far'], model: 'IN_3V3_CLAMPED' },
    ],
    probes: ['near', 'far'],
  },
  {
    folder: 'truth/1v8-line-capacitor-max',
    name: '8 mA driver, line, 5 pF',
    family: GENERIC_1V8,
    corner: 'max',
    stop: 17e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['near'], model: 'OUT_1V8_8MA', drive: { start: 0, edges: [1e-9, 9e-9] } },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 65, delay: 0.7e-9 },
      { id: 'C1', type: 'capacitor', nets: ['far', '0'], value: 5e-12 },
    ],
    probes: ['near', 'far'],
  },
  {
    folder: 'truth/1v8-bidirectional-typ',
    name: 'One I/O buffer driving another along a line',
    family: GENERIC_1V8,
    corner: 'typ',
    stop: 17e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['near'], model: 'IO_1V8', drive: { start: 1, edges: [1e-9, 9e-9] } },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 45, delay: 0.8e-9 },
      { id: 'U2', type: 'buffer', nets: ['far'], model: 'IO_1V8' },
    ],
    probes: ['near', 'far'],
  },
  {
    folder: 'truth/sstl15-terminated-min',
    name: '40 ohm driver, series resistor, line, 60 ohm centre-tapped termination on the die',
    family: GENERIC_SSTL15,
    corner: 'min',
    stop: 7e-9,
    parts: [
      { id: 'U1', type: 'buffer', nets: ['pad'], model: 'IO_SSTL15_40', drive: { start: 0, edges: [0.5e-9, 3.5e-9] } },
      { id: 'R1', type: 'resistor', nets: ['pad', 'near'], value: 15 },
      { id: 'T1', type: 'line', nets: ['near', 'far'], z0: 45, delay: 0.5e-9 },
      { id: 'U2', type: 'buffer', nets: ['far'], model: 'IO_SSTL15_34_ODT60' },
    ],
    probes: ['pad', 'far'],
  },
  {
    folder: 'truth/pod12-strobe-typ',
    name: 'Strobe pair, lines, 48 ohm terminations on the die',
    family: GENERIC_POD12,
    corner: 'typ',
    stop: 5e-9,
    parts: [
      {
        id: 'U1',
        type: 'buffer',
        nets: ['nearp', 'nearn'],
        pin: '3',
        model: 'DQS_POD12_34_ODT60',
        drive: { start: 0, edges: [0.5e-9, 2.5e-9] },
      },
      { id: 'T1', type: 'line', nets: ['nearp', 'farp'], z0: 40, delay: 0.4e-9 },
      { id: 'T2', type: 'line', nets: ['nearn', 'farn'], z0: 40, delay: 0.4e-9 },
      { id: 'U2', type: 'buffer', nets: ['farp', 'farn'], pin: '3', model: 'DQS_POD12_34_ODT48' },
    ],
    probes: ['nearp', 'farp', 'farn'],
  },
  {
    folder: 'truth/lvds-terminated-typ',
    name: 'LVDS driver, 110 ohm pair, receiver with its own 100 ohm',
    family: GENERIC_LVDS,
    corner: 'typ',
    stop: 11e-9,
    parts: [
      {
        id: 'U1',
        type: 'buffer',
        nets: ['nearp', 'nearn'],
        pin: '1',
        model: 'OUT_LVDS',
        drive: { start: 0, edges: [1e-9, 6e-9] },
      },
      { id: 'T1', type: 'line', nets: ['nearp', 'farp'], z0: 55, delay: 0.8e-9 },
      { id: 'T2', type: 'line', nets: ['nearn', 'farn'], z0: 55, delay: 0.8e-9 },
      { id: 'U2', type: 'buffer', nets: ['farp', 'farn'], pin: '5', model: 'IN_LVDS' },
    ],
    probes: ['nearp', 'farp', 'farn'],
  },
  {
    folder: 'truth-ssn',
    name: 'Eight 12 mA drivers switching together on one supply',
    family: GENERIC_3V3,
    corner: 'typ',
    stop: 41e-9,
    parts: [
      { id: 'P1', type: 'supply', nets: [], decap: 50e-12, decapEsr: 0.5 },
      ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap(busBit),
    ],
    probes: ['P1.vdd', 'P1.vss', 'near1'],
  },
];
