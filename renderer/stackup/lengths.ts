// Lengths as the stackup's fields show and take them, in mil or in mm.

import { evaluate, isExpression, type Quantity } from '../../projects/design/quantity.ts';
import { formatLength, metresIn, type LengthUnit } from '../../projects/design/trace-figures.ts';

/** An expression, or text that is no length, stays as it was typed. */
export function lengthText(quantity: Quantity | undefined, unit: LengthUnit): string {
  if (quantity === undefined || isExpression(quantity)) return String(quantity ?? '');
  try {
    const metres = evaluate(quantity, 'm');
    return formatLength(metres, unit, metres < 0.1 * metresIn(unit) ? 3 : 4);
  } catch {
    return String(quantity);
  }
}

/** Nobody means metres here, so a bare number takes the unit on show. */
export function withUnit(text: string, unit: string): string {
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? `${text} ${unit}` : text;
}
