// A transmission line as an element.

import type { PartOf } from '../../../projects/design/design.ts';
import { readField, type Context } from './context.ts';

export function addLine(part: PartOf<'line'>, context: Context): void {
  const z0 = readField(context.params, ['z0'], part.z0, 'Ω', 'positive');
  const delay = readField(context.params, ['delay'], part.delay, 's', 'not negative');
  context.add({
    kind: 'line',
    part: part.id,
    nodes: [context.net(part.nets[0]), context.net(part.nets[1])],
    z0,
    delay,
  });
}
