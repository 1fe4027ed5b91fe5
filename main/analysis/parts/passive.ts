// Resistors, capacitors and inductors, with the parasitics of their packages, as elements.

import type { PartOf } from '../../../projects/design/design.ts';
import { CHIP_PACKAGES } from '../../../projects/design/parts/passive.ts';
import type { Quantity } from '../../../projects/design/quantity.ts';
import { formatQuantity, type Unit } from '../../../projects/design/units.ts';
import { readField, type Context } from './context.ts';

type Passive = PartOf<'resistor' | 'capacitor' | 'inductor'>;

const UNITS = { esr: 'Ω', esl: 'H', cp: 'F' } as const;

interface Values {
  own: number;
  /** As given, else the package's, else zero. */
  parasitic: (field: keyof typeof UNITS, given: Quantity | undefined) => number;
  nodes: readonly [number, number];
}

function read({ id, nets, value, package: size }: Passive, unit: Unit, context: Context): Values {
  const own = readField(context.params, ['value'], value, unit, 'not negative');
  if (unit !== 'Ω' && own >= 1) {
    const message = `The value is ${formatQuantity(own, unit)}. Is a prefix such as p or n missing?`;
    context.report({ severity: 'warning', code: 'unlikely-value', part: id, message });
  }
  const parasitic: Values['parasitic'] = (field, given) =>
    readField(context.params, [field], given ?? (size ? CHIP_PACKAGES[size][field] : 0), UNITS[field], 'not negative');
  return { own, parasitic, nodes: [context.net(nets[0]), context.net(nets[1])] as const };
}

function addBranch(
  part: string,
  nodes: readonly [number, number],
  resistance: number,
  inductance: number,
  across: number,
  context: Context,
): void {
  context.add(
    inductance > 0
      ? { kind: 'inductor', part, nodes, inductance, resistance }
      : { kind: 'resistor', part, nodes, resistance },
  );
  if (across > 0) context.add({ kind: 'capacitor', part, nodes, capacitance: across });
}

export function addResistor(part: PartOf<'resistor'>, context: Context): void {
  const { own, parasitic, nodes } = read(part, 'Ω', context);
  addBranch(part.id, nodes, own, parasitic('esl', part.esl), parasitic('cp', part.cp), context);
}

export function addInductor(part: PartOf<'inductor'>, context: Context): void {
  const { own, parasitic, nodes } = read(part, 'H', context);
  addBranch(part.id, nodes, parasitic('esr', part.esr), own, parasitic('cp', part.cp), context);
}

export function addCapacitor(part: PartOf<'capacitor'>, context: Context): void {
  const { own, parasitic, nodes } = read(part, 'F', context);
  const [esr, esl] = [parasitic('esr', part.esr), parasitic('esl', part.esl)];
  const plate = esr + esl > 0 ? context.node(`the inside of ${part.id}`) : nodes[0];
  if (plate !== nodes[0]) addBranch(part.id, [nodes[0], plate], esr, esl, 0, context);
  context.add({ kind: 'capacitor', part: part.id, nodes: [plate, nodes[1]], capacitance: own });
}
