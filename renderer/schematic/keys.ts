// The schematic's keys.

import type { Sheet } from './sheet.svelte.ts';

type Action = (sheet: Sheet) => void;

const remove: Action = (sheet) => sheet.remove();
const nudge =
  (x: number, y: number): Action =>
  (sheet) =>
    sheet.move({ x, y });

export const SHEET_KEYS: ReadonlyMap<string, Action> = new Map(
  Object.entries<Action>({
    escape: (sheet) => (sheet.tool.name === 'Select' && !sheet.tool.up ? sheet.select([]) : sheet.use()),
    r: (sheet) => (sheet.tool.rotate ? sheet.tool.rotate() : sheet.rotate()),
    f: (sheet) => sheet.fit(),
    '+': (sheet) => sheet.zoom(1.25),
    '=': (sheet) => sheet.zoom(1.25),
    '-': (sheet) => sheet.zoom(0.8),
    delete: remove,
    backspace: remove,
    arrowleft: nudge(-1, 0),
    arrowright: nudge(1, 0),
    arrowup: nudge(0, -1),
    arrowdown: nudge(0, 1),
  }),
);
