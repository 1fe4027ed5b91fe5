// Finds the plots and tables in a panel of the window, and reads a table's text.

import type { Picture } from '../figures/print/svg.ts';
import { snapshotOf } from './snapshot.ts';

export type Exhibit = { name: string } & ({ picture: () => Picture } | { rows: () => string[][] });

/** Pixels. Anything smaller is an icon or a swatch. */
const LEAST_PLOT = 60;

/** What a field holds stands in its place. */
function wordsIn(node: Node): string {
  if (node instanceof HTMLSelectElement) return node.selectedOptions.item(0)?.text ?? '';
  if (node instanceof HTMLInputElement) return node.type === 'checkbox' ? (node.checked ? 'yes' : 'no') : node.value;
  if (node instanceof Text) return node.data;
  return node instanceof HTMLElement ? [...node.childNodes].map(wordsIn).join('') : '';
}

const textOf = (cell: Node): string => wordsIn(cell).replace(/\s+/g, ' ').trim();

function rowsOf({ rows }: HTMLTableElement): string[][] {
  return [...rows].map(({ cells }) =>
    [...cells].flatMap((cell) => [textOf(cell), ...Array.from({ length: cell.colSpan - 1 }, () => '')]),
  );
}

function nameOf(table: HTMLTableElement): string {
  const first = table.rows.item(0)?.cells.item(0);
  const section = table.matches(':first-of-type') ? table.parentElement?.ariaLabel : undefined;
  return table.ariaLabel ?? section ?? ((first && textOf(first)) || 'Table');
}

export function exhibitsIn(panel: Element): Exhibit[] {
  return [...panel.querySelectorAll('svg:not(svg svg), table')]
    .filter((found) => !found.closest('[data-own-export]') && found.checkVisibility())
    .flatMap((found): Exhibit[] => {
      if (found instanceof HTMLTableElement) return [{ name: nameOf(found), rows: () => rowsOf(found) }];
      const { width, height } = found.getBoundingClientRect();
      if (!(found instanceof SVGSVGElement) || Math.min(width, height) < LEAST_PLOT) return [];
      return [{ name: found.ariaLabel ?? panel.ariaLabel ?? 'Plot', picture: () => snapshotOf(found) }];
    });
}
