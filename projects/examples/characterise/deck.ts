// The SPICE lines that put a transistor-level buffer on a net, at one corner.

import { drives } from './circuits.ts';
import { PROCESS_SKEW, TEMPERATURE, type Corner } from './corners.ts';
import type { Buffer, Family } from './families.ts';

export interface Drive {
  readonly start: 0 | 1;
  /** When each input ramp starts, which is time zero of the V-T tables. */
  readonly edges: readonly number[];
}

export interface Rails {
  readonly vdd: string;
  readonly vss: string;
}

const IDEAL_RAILS: Rails = { vdd: 'vdd', vss: '0' };

export const INPUT_RAMP = 100e-12;

/** Title, devices and subcircuits, with the supply on the net `vdd`. */
export function preamble(family: Family, corner: Corner, buffers: readonly Buffer[]): string[] {
  const netlists = new Set(buffers.map(({ circuit }) => circuit.netlist));
  return [
    `${[family.component, ...buffers.map(({ name }) => name)].join(', ')} at ${corner}`,
    `.param skew=${PROCESS_SKEW[corner]}`,
    `.temp ${TEMPERATURE[corner]}`,
    ...[family.process, 'cells.inc', 'termination.cir', ...netlists].map((file) => `.include ${file}`),
    `Vdd vdd 0 ${family.supply[corner]}`,
  ];
}

/** Without a drive, a driver is disabled. The logic that feeds it swings between the same rails as the buffer. */
export function instance(id: string, buffer: Buffer, pad: string, drive?: Drive, { vdd, vss } = IDEAL_RAILS): string[] {
  const params = Object.entries(buffer.params ?? {}).map(([name, value]) => `${name}=${value}`);
  const call = [vdd, vss, vdd, vss, buffer.circuit.subcircuit, ...params].join(' ');
  if (!drives(buffer.circuit)) return [`X${id} ${pad} ${call}`];
  if (!drive) return [`X${id} ${pad} ${vss} ${vss} ${call}`];
  return [
    `V${id}_bit ${id}_bit 0 ${stimulus(drive)}`,
    `B${id}_in ${id}_in ${vss} v=v(${id}_bit)*(v(${vdd})-v(${vss}))`,
    `X${id} ${pad} ${id}_in ${vdd} ${call}`,
  ];
}

/** A buffer on the net `pad`. If it has a second pad, that is held at the common mode. */
export function heldInstance(buffer: Buffer, drive?: Drive): string[] {
  const { commonMode } = buffer.circuit;
  if (commonMode === undefined) return instance('dut', buffer, 'pad', drive);
  return [...instance('dut', buffer, 'pad twin', drive), `Vtwin twin 0 ${commonMode}`];
}

export function terminationLeg(id: string, pad: string, leg: 'up' | 'down', ohms: number | undefined): string[] {
  return ohms === undefined ? [] : [`X${id}_${leg} ${pad} vdd 0 termination_${leg} ohms=${ohms}`];
}

function stimulus({ start, edges }: Drive): string {
  const levelAfter = (count: number): number => (start + count) % 2;
  if (edges.length === 0) return `${levelAfter(0)}`;
  const points = edges.flatMap((time, index) => [time, levelAfter(index), time + INPUT_RAMP, levelAfter(index + 1)]);
  return `pwl(${points.join(' ')})`;
}
