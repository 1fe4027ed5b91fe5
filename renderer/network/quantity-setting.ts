// How a setting that is a positive quantity is shown and read.

import { formatQuantity, parsePositive, type Unit } from '../../projects/design/units.ts';

export function quantitySetting(
  label: string,
  unit: Unit,
): { label: string; format: (value: number) => string; parse: (text: string) => number } {
  return {
    label,
    format: (value) => formatQuantity(value, unit, 9),
    parse: (text) => parsePositive(text, unit, label),
  };
}
