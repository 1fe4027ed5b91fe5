// Lays a table out on a PDF's pages, with its headings again on each.

import { max, sum } from 'd3';
import { INK, shortened } from '../../renderer/figures/print/svg.ts';
import { numericColumns, textOf, type Cell, type TableBlock } from './document.ts';
import { MARGIN, type Pages, type Style } from './pdf-pages.ts';

const [ACROSS, DOWN, GUTTER] = [4, 3, 8];
/** So that a row always fits on a page. */
const MOST_CHARACTERS = 1500;
/** A table no taller than this is not broken. */
const KEPT_WHOLE = 150;

export interface Laid {
  /** The room that it needs to begin. */
  lead: number;
  draw(): void;
}

/** Spare room is shared out. When there is none, the widest columns give way, and wrap. */
function widthsOf(wanted: readonly number[], room: number): number[] {
  const spare = room - sum(wanted);
  if (spare >= 0) return wanted.map((width) => width + spare / wanted.length);
  const ascending = wanted.toSorted((a, b) => a - b);
  const caps = ascending.map((_, k) => (room - sum(ascending.slice(0, k))) / (wanted.length - k));
  const cap = caps.find((each, k) => each < ascending[k]) ?? room;
  return wanted.map((width) => Math.min(width, cap));
}

export function layTable(pages: Pages, block: TableBlock): Laid {
  const numeric = numericColumns(block);
  const rows = [block.headings, ...block.rows].map((cells: Cell[], row) =>
    cells.map((cell, k): Style & { text: string } => ({
      text: shortened(textOf(cell), MOST_CHARACTERS),
      size: 8,
      bold: row === 0 || typeof cell !== 'string',
      colour: typeof cell === 'string' ? INK.text : INK[cell.tone],
      align: numeric[k] ? 'right' : 'left',
    })),
  );
  // Text that follows figures needs a gutter, since the two are flush towards each other.
  const indents = numeric.map((flushRight, k) => ACROSS + (!flushRight && numeric[k - 1] ? GUTTER : 0));
  const wanted = indents.map((indent, k) => indent + ACROSS + 2 + (max(rows, (row) => pages.widthOf(row[k].text, row[k])) ?? 0));
  const widths = widthsOf(wanted, pages.width);
  const inner = widths.map((width, k) => width - indents[k] - ACROSS);
  const heights = rows.map((row) => 2 * DOWN + (max(row, (cell, k) => pages.heightOf(cell.text, cell, inner[k])) ?? 0));
  const drawRow = (row: number): void => {
    if (row === 0) pages.pdf.rect(MARGIN, pages.y, pages.width, heights[0]).fill(INK.panel);
    rows[row].forEach((cell, k) => {
      pages.write(
        cell.text,
        cell,
        MARGIN + sum(widths.slice(0, k)) + indents[k],
        pages.y + DOWN + 0.5,
        inner[k],
      );
    });
    pages.y += heights[row];
    pages.rule(pages.y, row === 0 ? INK.border : INK.grid);
  };
  return {
    lead: sum(heights) <= KEPT_WHOLE ? sum(heights) : sum(heights.slice(0, 4)),
    draw() {
      heights.forEach((height, row) => {
        if (pages.need(height) && row > 0) drawRow(0);
        drawRow(row);
      });
      pages.y += 10;
    },
  };
}
