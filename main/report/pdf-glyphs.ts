// Finds the characters of a report that the PDF's font cannot draw.

import { openSync } from 'fontkit';
import type { Report } from './document.ts';
import type { Fonts } from './pdf-pages.ts';

export function missingGlyphs(report: Report, fonts: Fonts): string[] {
  const font = openSync(fonts.regular);
  const used = new Set(JSON.stringify(report).match(/[^\p{ASCII}\p{C}]/gu));
  return [...used].filter(
    (character) => !('fonts' in font) && !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
  );
}
