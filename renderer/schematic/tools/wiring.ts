// Drawing a wire from a pin, by dragging or by two clicks.

import { joinNets } from '../../../projects/design/edits.ts';
import type { DrawnPin } from '../../figures/schematic/drawing.ts';
import { netAt, type Hit } from '../hit.ts';
import type { Sheet } from '../sheet.svelte.ts';
import type { Pointer, Tool } from './tool.ts';

/** A part stands for its nearest pin, so that the wire need not land exactly. */
export function netNear({ hit, at }: Pointer): string | undefined {
  if (hit?.kind !== 'part') return netAt(hit);
  const away = ({ x, y }: DrawnPin): number => Math.hypot(x - at.x, y - at.y);
  return hit.part.pins.reduce((nearest, pin) => (away(pin) < away(nearest) ? pin : nearest)).net;
}

export function wiring(sheet: Sheet, from: DrawnPin): Tool {
  const isOwnBody = (hit: Hit | undefined): boolean => hit?.kind === 'part' && hit.part.part.id === from.part;
  let clickedAgain = false;
  return {
    name: 'Select',
    hint: 'End the wire on another pin or on a wire. Escape cancels.',
    cursor: () => 'crosshair',
    wireFrom: from,
    down: () => void (clickedAgain = true),
    up(pointer) {
      const net = isOwnBody(pointer.hit) ? undefined : netNear(pointer);
      const joins = net !== undefined && net !== from.net;
      if (joins || clickedAgain) sheet.use();
      if (!joins) return;
      sheet.holdCamera();
      sheet.editor.edit((design) => joinNets(design, net, from.net));
    },
  };
}
