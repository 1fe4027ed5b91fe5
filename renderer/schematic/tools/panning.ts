// Dragging the sheet. Afterwards the tool that was in hand is taken up again.

import type { Sheet } from '../sheet.svelte.ts';
import { DRAG_THRESHOLD, travel, type Pointer, type Tool } from './tool.ts';

export function panning(sheet: Sheet, start: Pointer, onClick?: () => void): Tool {
  const { tool, camera } = sheet;
  let dragged = false;
  return {
    name: tool.name,
    hint: tool.hint,
    cursor: () => 'grabbing',
    move(pointer) {
      dragged ||= travel(start, pointer) >= DRAG_THRESHOLD;
      if (!dragged) return;
      const x = camera.x - (pointer.screen.x - start.screen.x) / camera.scale;
      const y = camera.y - (pointer.screen.y - start.screen.y) / camera.scale;
      sheet.editor.look({ camera: { ...camera, x, y } });
    },
    up() {
      sheet.use(tool);
      if (!dragged) onClick?.();
    },
  };
}
