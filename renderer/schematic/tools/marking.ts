// Tools that do one thing to the net that is clicked.

import { GROUND } from '../../../projects/design/design.ts';
import { joinNets, toggleProbe } from '../../../projects/design/edits.ts';
import type { Sheet } from '../sheet.svelte.ts';
import type { Tool } from './tool.ts';
import { netNear } from './wiring.ts';

export function grounding(sheet: Sheet): Tool {
  return {
    name: 'Ground',
    hint: 'Click the pin or the wire to ground. Escape cancels.',
    cursor: () => 'crosshair',
    up(pointer) {
      const net = netNear(pointer);
      if (net === undefined) return;
      sheet.use();
      sheet.holdCamera();
      sheet.editor.edit((design) => joinNets(design, GROUND, net));
    },
  };
}

export function probing(sheet: Sheet): Tool {
  return {
    name: 'Probe',
    hint: 'Click a wire or a buffer to add or remove a probe. Escape finishes.',
    cursor: () => 'crosshair',
    up(pointer) {
      const { hit } = pointer;
      const probe =
        hit?.kind === 'part' && hit.part.part.type === 'buffer' ? `${hit.part.part.id}.pin` : netNear(pointer);
      if (probe !== undefined && probe !== GROUND) sheet.editor.edit((design) => toggleProbe(design, probe));
    },
  };
}
