// Resistors, capacitors and inductors as elements.

import type { PartOf } from '../../../projects/design/design.ts';
import { formatQuantity, type Unit } from '../../../projects/design/units.ts';
import { readField, type Context } from './context.ts';

type Passive = PartOf<'resistor' | 'capacitor' | 'inductor'>;

function read(
  { id, nets, value }: Passive,
  unit: Unit,
  context: Context,
): [{ part: string; nodes: [number, number] }, number] {
  const size = readField(context.params, ['value'], value, unit, 'not negative');
  if (unit !== 'Ω' && size >= 1) {
    const message = `The value is ${formatQuantity(size, unit)}. Is a prefix such as p or n missing?`;
    context.report({ severity: 'warning', code: 'unlikely-value', part: id, message });
  }
  return [{ part: id, nodes: [context.net(nets[0]), context.net(nets[1])] }, size];
}

export function addResistor(part: PartOf<'resistor'>, context: Context): void {
  const [ends, resistance] = read(part, 'Ω', context);
  context.add({ kind: 'resistor', ...ends, resistance });
}

export function addCapacitor(part: PartOf<'capacitor'>, context: Context): void {
  const [ends, capacitance] = read(part, 'F', context);
  context.add({ kind: 'capacitor', ...ends, capacitance });
}

export function addInductor(part: PartOf<'inductor'>, context: Context): void {
  const [ends, inductance] = read(part, 'H', context);
  context.add({ kind: 'inductor', ...ends, inductance, resistance: 0 });
}
