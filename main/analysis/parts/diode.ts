// A diode as elements.

import type { PartOf } from '../../../projects/design/design.ts';
import { DIODE_DEFAULTS } from '../../../projects/design/parts/diode.ts';
import type { Bound } from '../../../projects/design/quantity.ts';
import type { Unit } from '../../../projects/design/units.ts';
import { diodeTable } from '../../models/diode.ts';
import { readField, type Context } from './context.ts';

export function addDiode(part: PartOf<'diode'>, context: Context): void {
  const read = (field: keyof typeof DIODE_DEFAULTS, unit: Unit, bound: Bound): number =>
    readField(context.params, [field], part[field] ?? DIODE_DEFAULTS[field], unit, bound);
  const nodes = [context.net(part.nets[0]), context.net(part.nets[1])] as const;
  context.add(
    diodeTable(part.id, nodes, read('is', 'A', 'positive'), read('n', '', 'positive'), read('rs', 'Ω', 'not negative')),
    {
      kind: 'capacitor',
      part: part.id,
      nodes,
      capacitance: read('cj', 'F', 'not negative'),
    },
  );
}
