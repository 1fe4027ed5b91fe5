// A stored quantity as text to edit.

import type { Quantity } from '../../projects/design/quantity.ts';
import { formatQuantity, type Unit } from '../../projects/design/units.ts';

export function quantityText(quantity: Quantity | undefined, unit: Unit): string {
  if (typeof quantity === 'number' && unit === '' && Math.abs(quantity) >= 1e-4) return String(quantity);
  return typeof quantity === 'number' ? formatQuantity(quantity, unit, 12) : (quantity ?? '');
}
