// Gathers every measurement of one buffer.

import { measureCComp, type CComp } from './c-comp.ts';
import { drives } from './circuits.ts';
import type { Buffer, Family } from './families.ts';
import { measureIsso } from './isso.ts';
import { measureIvTables, type IvTable } from './iv-tables.ts';
import { measureSwitching, type Switching } from './switching.ts';

interface Measurements {
  readonly cComp: CComp;
  readonly ivTables: readonly IvTable[];
  readonly switching?: Switching;
}

export interface Model extends Measurements {
  readonly buffer: Buffer;
}

/** Buffers that differ only in name, limits or termination are measured once. */
const measured = new Map<string, Measurements>();

export function characterise(family: Family, buffer: Buffer): Model {
  const key = JSON.stringify([family.component, buffer.circuit, buffer.params]);
  const measurements = measured.get(key) ?? {
    cComp: measureCComp(family, buffer),
    ivTables: [...measureIvTables(family, buffer), ...(family.powerAware ? measureIsso(family, buffer) : [])],
    ...(drives(buffer.circuit) && { switching: measureSwitching(family, buffer) }),
  };
  measured.set(key, measurements);
  return { buffer, ...measurements };
}

export function describe({ buffer: { rating, circuit, termination }, switching }: Model): string {
  const kind = rating ? `${rating} ${circuit.summary}` : circuit.summary[0].toUpperCase() + circuit.summary.slice(1);
  if (!switching) return kind;
  const edge = (switching.rise.typ.dt + switching.fall.typ.dt) / 2;
  return [
    kind,
    ...(circuit.commonMode === undefined ? [`about ${switching.impedance.toFixed(0)} ohm`] : []),
    termination ? `receives with ${termination.summary}` : `${(edge * 1e9).toFixed(2)} ns edges (20-80%)`,
  ].join(', ');
}
