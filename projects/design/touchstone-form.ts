// The ways in which a Touchstone file can lay out its numbers.

export const VERSIONS = ['1.0', '1.1', '2.0', '2.1'] as const;
export const PARAMETERS = ['S', 'Y', 'Z', 'G', 'H'] as const;
export const FORMATS = ['RI', 'MA', 'DB'] as const;
export const UNITS = ['Hz', 'kHz', 'MHz', 'GHz'] as const;
export const MATRIX_FORMS = ['Full', 'Lower', 'Upper'] as const;
export const TWO_PORT_ORDERS = ['21_12', '12_21'] as const;

export interface Form {
  version: (typeof VERSIONS)[number];
  parameter: (typeof PARAMETERS)[number];
  format: (typeof FORMATS)[number];
  unit: (typeof UNITS)[number];
  matrix: (typeof MATRIX_FORMS)[number];
  twoPortOrder: (typeof TWO_PORT_ORDERS)[number];
}
