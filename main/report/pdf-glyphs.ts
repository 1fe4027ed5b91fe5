// Finds the characters of a report that the PDF's font cannot draw.

import { create } from 'fontkit';
import type { Report } from './document.ts';

export function missingGlyphs(report: Report, file: Uint8Array): string[] {
  const font = create(file);
  const used = new Set(JSON.stringify(report).match(/[^\p{ASCII}\p{C}]/gu));
  return [...used].filter(
    (character) => !('fonts' in font) && !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
  );
}
