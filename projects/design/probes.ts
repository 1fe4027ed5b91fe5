// What can be probed in a design, and what is when the design does not say.

import { GROUND, netsOf, type Design } from './design.ts';

export function possibleProbes(design: Design): string[] {
  const buffers = design.parts.filter(({ type }) => type === 'buffer');
  return [...buffers.flatMap(({ id }) => [`${id}.pin`, `${id}.die`]), ...netsOf(design)];
}

/** The design's own list; else every buffer's pin; else every net. */
export function probesOf(design: Design): string[] {
  if (design.probes?.length) return [...new Set(design.probes)];
  const pins = design.parts.flatMap(({ type, id }) => (type === 'buffer' ? [`${id}.pin`] : []));
  return pins.length > 0 ? pins : netsOf(design).filter((net) => net !== GROUND);
}
