// Reads [Mixed-Mode Order].

import { InputError, quote } from '../../../projects/design/problem.ts';
import { modeName, type Mode } from './touchstone.ts';

export function readModes(words: readonly string[], reference: readonly number[], line: number): Mode[] {
  const refuse = (cause: string): InputError => new InputError(`[Mixed-Mode Order] ${cause}`, { line });
  const count = reference.length;
  if (words.length !== count) throw refuse(`has ${words.length} entries for ${count} ports.`);
  const modes = words.map((word): Mode => {
    if (!/^(S\d+|[DC]\d+,\d+)$/i.test(word)) throw refuse(`has ${quote(word)}. Entries are like D1,2, C1,2 and S3.`);
    const ports = word
      .slice(1)
      .split(',')
      .map((port) => Number(port) - 1);
    if (ports.some((port) => port < 0 || port >= count))
      throw refuse(`has ${quote(word)}, but the ports are 1 to ${count}.`);
    const kind = word[0].toUpperCase();
    return kind === 'D' || kind === 'C' ? { kind, ports: [ports[0], ports[1]] } : { kind: 'S', ports: [ports[0]] };
  });
  for (const mode of modes) {
    if (mode.kind === 'S') continue;
    const [a, b] = mode.ports;
    const other = mode.kind === 'D' ? 'C' : 'D';
    if (a === b || !modes.some(({ kind, ports }) => kind === other && ports.includes(a) && ports.includes(b))) {
      throw refuse(`has ${modeName(mode)}, but a pair needs two ports, with both a D and a C entry.`);
    }
    if (reference[a] !== reference[b]) throw refuse(`pairs ports ${a + 1} and ${b + 1}, whose references differ.`);
  }
  const used = modes.flatMap(({ kind, ports }) => (kind === 'C' ? [] : [...ports]));
  const wrong = reference.findIndex((_, port) => used.filter((each) => each === port).length !== 1);
  if (wrong >= 0) throw refuse(`must have port ${wrong + 1} once: alone, or in one pair.`);
  return modes;
}
