// Cuts IBIS text into keywords and their rows, with comments removed.

import { InputError, quote } from '../../../projects/design/problem.ts';
import type { Section } from './ibis.ts';
import { HEADER_KEYWORDS } from './keywords.ts';

const KEYWORD = /^\[([^\]]*)\]\s*(.*)$/s;
const FREE_TEXT = new Set(['source', 'notes', 'disclaimer', 'copyright']);
const ENDS_FREE_TEXT = new Set([...HEADER_KEYWORDS, 'component', 'comment char']);

/** Stops after [End]. Anything above the first keyword is passed over. */
export function splitSections(text: string, file: string): Section[] {
  const sections: Section[] = [];
  let comment = '|';
  let section: Section | undefined;
  let indent = 0;
  for (let start = 0, line = 1; start <= text.length && section?.keyword !== 'end'; line++) {
    const lineEnd = text.indexOf('\n', start);
    const raw = text.slice(start, lineEnd < 0 ? text.length : lineEnd);
    start += raw.length + 1;
    const cut = raw.indexOf(comment);
    const content = (cut < 0 ? raw : raw.slice(0, cut)).trim();
    if (content === '') continue;

    const inProse = section !== undefined && FREE_TEXT.has(section.keyword);
    const match = content[0] === '[' ? KEYWORD.exec(content) : null;
    if (!match) {
      if (content[0] === '[' && section && !inProse) {
        throw new InputError(`The keyword ${quote(content)} has no closing bracket.`, { file, line });
      }
      section?.rows.push({ line, text: content });
      continue;
    }
    const keyword = match[1]
      .replace(/[\s_]+/g, ' ')
      .trim()
      .toLowerCase();
    // Revision notes often list the keywords that changed, indented under [Notes].
    if (inProse && raw.indexOf('[') > indent && !(ENDS_FREE_TEXT.has(keyword) && endsProse(keyword, match[2]))) {
      section?.rows.push({ line, text: content });
      continue;
    }
    if (keyword === 'comment char') comment = readCommentChar(raw, file, line);
    else sections.push((section = { keyword, title: `[${match[1]}]`, argument: match[2], line, rows: [] }));
    indent = raw.indexOf('[');
  }
  return sections;
}

function endsProse(keyword: string, argument: string): boolean {
  return keyword !== 'component' || /^\S+$/.test(argument);
}

function readCommentChar(raw: string, file: string, line: number): string {
  const match = /\]\s*([^\w\s+\-.[\]])_char/i.exec(raw);
  if (!match) throw new InputError('[Comment Char] needs a sign and then _char, such as #_char.', { file, line });
  return match[1];
}
