// The probe that a sweep's waveforms show.

import type { Design } from '../../projects/design/design.ts';
import { probesOf } from '../../projects/design/probes.ts';

/** The one wanted; else a receiver's; else the last. */
export function probeShown(design: Design, wanted: string | undefined): string {
  const probes = probesOf(design);
  const receiving = design.parts.flatMap((part) =>
    part.type === 'buffer' && !part.drive ? [`${part.id}.pin`, `${part.id}.die`, ...part.nets] : [],
  );
  return [wanted, ...receiving].find((name) => name !== undefined && probes.includes(name)) ?? probes.at(-1) ?? '';
}
