// What can be probed in a design, and what is when the design does not say.

import { GROUND, netsOf, type Design, type Part } from './design.ts';

/** The probes inside a part. Those of a pair are its difference, and with + or − its two sides. */
export function probesIn({ id, type, nets }: Part, { parts }: Design): string[] {
  if (type === 'supply')
    return parts.some((part) => part.type === 'buffer' && part.supply === id) ? [`${id}.vdd`, `${id}.vss`] : [];
  if (type !== 'buffer') return [];
  return (nets.length > 1 ? ['', '+', '-'] : ['']).flatMap((side) => [`${id}.pin${side}`, `${id}.die${side}`]);
}

export function possibleProbes(design: Design): string[] {
  return [...design.parts.flatMap((part) => probesIn(part, design)), ...netsOf(design)];
}

/** The design's own list; else every buffer's pin; else every net. */
export function probesOf(design: Design): string[] {
  if (design.probes?.length) return [...new Set(design.probes)];
  const pins = design.parts.flatMap(({ type, id }) => (type === 'buffer' ? [`${id}.pin`] : []));
  return pins.length > 0 ? pins : netsOf(design).filter((net) => net !== GROUND);
}
