// What the form of each type of part is given.

import type { Part } from '../../projects/design/design.ts';
import type { Params } from '../../projects/design/quantity.ts';
import type { Sheet } from '../schematic/sheet.svelte.ts';

export interface FormProps<P extends Part> {
  part: P;
  params: Params | undefined;
  sheet: Sheet;
  /** Sets fields of the part, as one step of history. `undefined` removes one. */
  change: (fields: Partial<P>) => void;
}
