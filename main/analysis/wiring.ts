// Wiring that can be solved but was probably not meant.

import { GROUND, type Design, type Part } from '../../projects/design/design.ts';
import { quote, type Finding } from '../../projects/design/problem.ts';

export function checkWiring({ parts, probes = [] }: Design): Finding[] {
  const pins = new Map<string, number>();
  for (const net of parts.flatMap(({ nets }) => nets)) pins.set(net, (pins.get(net) ?? 0) + 1);

  const findings: Finding[] = [];
  for (const { id: part, type, nets } of parts) {
    if (nets.length === 2 && nets[0] === nets[1]) {
      findings.push({
        severity: 'warning',
        code: 'shorted-part',
        part,
        message: `Both ends are on net ${quote(nets[0])}.`,
      });
    }
    for (const net of nets) {
      if (net === GROUND || pins.get(net) !== 1) continue;
      // A probed open end is meant, and an open line may well be a stub.
      if (probes.includes(net)) continue;
      const severity = type === 'line' ? 'note' : 'warning';
      findings.push({ severity, code: 'open-pin', part, message: `Nothing else is connected to net ${quote(net)}.` });
    }
  }
  if (!parts.some(canMove)) {
    const message = 'Nothing drives the net, so it stays at its operating point. Add a driver or a source.';
    findings.push({ severity: 'warning', code: 'no-driver', message });
  }
  return findings;
}

function canMove(part: Part): boolean {
  return ('drive' in part && part.drive !== undefined) || ('pwl' in part && part.pwl !== undefined);
}
