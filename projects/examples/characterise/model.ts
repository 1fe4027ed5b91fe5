// Gathers every measurement of one buffer.

import { measureCComp, type CComp } from './c-comp.ts';
import { drives } from './circuits.ts';
import type { Buffer, Family } from './families.ts';
import { measureIsso } from './isso.ts';
import { measureIvTables, type IvTable } from './iv-tables.ts';
import { measureSwitching, type Switching } from './switching.ts';

export interface Model {
  readonly buffer: Buffer;
  readonly cComp: CComp;
  readonly ivTables: readonly IvTable[];
  readonly switching?: Switching;
}

export function characterise(family: Family, buffer: Buffer): Model {
  return {
    buffer,
    cComp: measureCComp(family, buffer),
    ivTables: [...measureIvTables(family, buffer), ...(family.powerAware ? measureIsso(family, buffer) : [])],
    ...(drives(buffer.circuit) && { switching: measureSwitching(family, buffer) }),
  };
}

export function describe({ buffer, switching }: Model): string {
  const kind = buffer.rating ? `${buffer.rating} ${buffer.circuit.summary}` : buffer.circuit.summary;
  if (!switching) return kind[0].toUpperCase() + kind.slice(1);
  const edge = (switching.rise.typ.dt + switching.fall.typ.dt) / 2;
  return `${kind}, about ${switching.impedance.toFixed(0)} ohm, ${(edge * 1e9).toFixed(2)} ns edges (20-80%)`;
}
