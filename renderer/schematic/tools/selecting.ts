// The resting state: what is pressed decides what happens.

import type { Sheet } from '../sheet.svelte.ts';
import { moving } from './moving.ts';
import { panning } from './panning.ts';
import type { Tool } from './tool.ts';
import { wiring } from './wiring.ts';

const CURSORS = { pin: 'crosshair', part: 'move', wire: 'pointer', ground: 'pointer' };

export function selecting(sheet: Sheet): Tool {
  return {
    name: 'Select',
    hint: 'Drag from a pin to wire it. Drag the sheet to pan, and scroll to zoom.',
    cursor: (hit) => (hit ? CURSORS[hit.kind] : 'default'),
    down(pointer) {
      const { hit, shift } = pointer;
      if (!hit) return sheet.use(panning(sheet, pointer, () => sheet.select([])));
      if (hit.kind === 'pin') return sheet.use(wiring(sheet, hit.pin));
      if (hit.kind !== 'part') return sheet.select([], hit);
      const { id } = hit.part.part;
      const { selected } = sheet.editor;
      if (shift)
        return sheet.select(selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id]);
      if (!selected.includes(id)) sheet.select([id]);
      sheet.use(moving(sheet, pointer, () => sheet.select([id])));
    },
  };
}
