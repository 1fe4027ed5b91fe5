// How long the field solver takes, on widths that it has not seen before.

import { traceRlgc } from '../../main/models/stackup/trace.ts';
import { kernel } from '../../main/workbench/installation.ts';
import { STACKUP_PRESETS } from '../../projects/design/stackup-presets.ts';

const CASES = [
  { name: 'coated microstrip', layer: 'Top', conductors: 1 },
  { name: 'coated microstrip pair', layer: 'Top', conductors: 2 },
  { name: 'offset stripline pair', layer: 'Inner 1', conductors: 2 },
  { name: 'coated microstrip bus of 16', layer: 'Top', conductors: 16 },
];
const REPEATS = 7;
let solves = 0;

/** The median of each case. */
export function benchField(): { name: string; milliseconds: number }[] {
  return CASES.map(({ name, layer, conductors }) => {
    const times = Array.from({ length: REPEATS }, () => {
      const trace = { layer, width: 127e-6 + 1e-10 * solves++, spacing: '6 mil' };
      const start = performance.now();
      traceRlgc(kernel(), STACKUP_PRESETS['6-layer'], trace, conductors, {});
      return performance.now() - start;
    });
    return { name, milliseconds: times.sort((a, b) => a - b)[(REPEATS - 1) / 2] };
  });
}
