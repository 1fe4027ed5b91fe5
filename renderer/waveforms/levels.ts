// The receivers' thresholds as lines on a plot. Receivers that share a level share its line.

import type { ReceiverResult } from '../../main/workbench/api.ts';
import { listNames } from '../../projects/design/problem.ts';
import { formatQuantity } from '../../projects/design/units.ts';

export interface Level {
  value: number;
  label: string;
}

export function levelsOf(receivers: readonly ReceiverResult[]): Level[] {
  return (['Vinh', 'Vinl'] as const).flatMap((name) => {
    const valueAt = (receiver: ReceiverResult): number | undefined => (name === 'Vinh' ? receiver.vinh : receiver.vinl);
    const values = new Set(receivers.flatMap((receiver) => valueAt(receiver) ?? []));
    return [...values].map((value) => {
      const ids = receivers.filter((receiver) => valueAt(receiver) === value).map(({ id }) => id);
      return {
        value,
        label: `${name} ${formatQuantity(value, 'V')}${values.size > 1 ? ` (${listNames(ids, 2)})` : ''}`,
      };
    });
  });
}
