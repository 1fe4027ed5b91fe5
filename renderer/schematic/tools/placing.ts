// Carrying a new part. It lands when the pointer is released, so a click and a drag from the palette both work.

import type { Part } from '../../../projects/design/design.ts';
import { addPart, nextId } from '../../../projects/design/edits.ts';
import { drawPart } from '../../figures/schematic/drawing.ts';
import { snapped, turned } from '../../figures/schematic/geometry.ts';
import type { Sheet } from '../sheet.svelte.ts';
import { withStackup, type Template } from '../templates.ts';
import { joinTouching } from '../touching.ts';
import type { Tool } from './tool.ts';

export function placing(sheet: Sheet, template: Template): Tool {
  const { editor, library } = sheet;
  const { part, rotation, starter, onBoard, label } = template;
  const named = (): Part => ({ ...part, id: nextId(editor.design, part.id) });
  return {
    name: label,
    hint: 'Click to place it. R rotates, and Escape cancels.',
    cursor: () => 'crosshair',
    ghost: (at) => drawPart(named(), { ...snapped(at), rotation }),
    rotate: () => sheet.use(placing(sheet, { ...template, rotation: turned(rotation) })),
    async up({ at }) {
      sheet.use();
      sheet.holdCamera();
      const file = starter && 'file' in part ? { file: await library.starter(part.file) } : {};
      const design = onBoard ? withStackup(editor.design) : editor.design;
      const added = { ...named(), ...file, ...onBoard?.(design) } as Part;
      editor.edit((before) =>
        joinTouching(
          addPart({ ...before, stackup: design.stackup }, added, { ...snapped(at), rotation }),
          [added.id],
          sheet.drawing.wires,
        ),
      );
      sheet.select([added.id]);
    },
  };
}
