// A table that was made for reading, as CSV that a spreadsheet can calculate with.

import { parseLiteral, type Literal } from '../../projects/design/units.ts';
import { csvText } from './csv.ts';

const QUANTITY = /^(?:[✓✗] )?([+−-]?\d+(?:\.\d+)?(?: (?:[fpnµmkMG]?(?:[ΩFHVAsm]|Hz)|dB|in|mil))?)$/;
/** Columns whose digits are names, so that revision 1.10 does not become 1.1. */
const NAMES = /^(Revision|Date|Name|Nets)$/;
const isBlank = (text: string): boolean => text === '' || text === '–';

function quantityIn(text: string): Literal | undefined {
  const match = QUANTITY.exec(text);
  return match ? parseLiteral(match[1], 'm') : undefined;
}

/**
 * The first row holds the headings, and the first column names. Any other column of one unit becomes numbers in SI, with
 * the unit in its heading. The byte-order mark makes a spreadsheet read Ω and µ.
 */
export function tableCsv([headings = [], ...rows]: readonly (readonly string[])[]): string {
  const units = headings.map((_, k) => {
    const found = new Set(
      rows
        .map((row) => row[k] ?? '')
        .filter((text) => !isBlank(text))
        .map((text) => quantityIn(text)?.unit),
    );
    return k > 0 && found.size === 1 && !NAMES.test(headings[k]) ? [...found][0] : undefined;
  });
  const cell = (text: string, k: number): string => {
    const quantity = units[k] === undefined ? undefined : quantityIn(text);
    if (quantity) return String(Number(quantity.value.toPrecision(12)));
    return isBlank(text) ? '' : csvText(text);
  };
  const head = headings.map((heading, k) => csvText(units[k] ? `${heading} (${units[k]})` : heading));
  return `\ufeff${[head, ...rows.map((row) => row.map(cell))].map((cells) => `${cells.join(',')}\n`).join('')}`;
}
