// An ideal receiver that loads nothing, so that a net with none can be measured like any other.

import type { Design } from '../../../projects/design/design.ts';
import type { Library } from '../library.ts';

export const STAND_IN = 'the far end';
const FILE = '(ideal receiver)';
const TEXT = `[IBIS Ver] 5.0
[File Name] ideal.ibs
[File Rev] 1.0
[Component] IDEAL
[Manufacturer] None
[Package]
R_pkg 0 NA NA
L_pkg 0 NA NA
C_pkg 0 NA NA
[Pin] signal_name model_name
1 IN IDEAL
[Model] IDEAL
Model_type Input
C_comp 0 NA NA
[Voltage Range] 1 NA NA
[End]
`;
const MODEL = { name: FILE, hash: FILE, bytes: new TextEncoder().encode(TEXT) };

export function withStandIn(design: Design, library: Library, nets: string[]): [Design, Library] {
  return [
    { ...design, parts: [...design.parts, { id: STAND_IN, type: 'buffer', nets, file: FILE, model: 'IDEAL' }] },
    new Map([...library, [FILE, MODEL]]),
  ];
}
