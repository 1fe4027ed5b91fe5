// The two ways to tell a user that something is wrong: a refusal, or a finding beside the result.

export type FieldPath = readonly (string | number)[];

export interface Place {
  file?: string;
  line?: number;
  part?: string;
}

export interface Finding extends Place {
  severity: 'error' | 'warning' | 'note';
  /** Stable, for scripts. */
  code: string;
  message: string;
}

/** Input that cannot be used. The message gives the cause and, where there is one, the remedy. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** `path` leads to the field of the design at fault, for whoever holds the design's text to turn into a line. */
  readonly place: Place & { path?: FieldPath };

  constructor(message: string, place: Place & { path?: FieldPath } = {}) {
    super(message);
    this.place = place;
  }
}

/** `file:line: part: message`, with whatever is known. */
export function describe(message: string, { file, line, part }: Place): string {
  const source = file !== undefined && line !== undefined ? `${file}:${line}` : file;
  return [source, part, message].filter((piece) => piece !== undefined).join(': ');
}

/** Names for a message, cut short when there are many. */
export function listNames(names: readonly string[], most = 8): string {
  return names.length > most ? `${names.slice(0, most).join(', ')} and ${names.length - most} more` : names.join(', ');
}

/** Text from a file, made safe and short enough to quote in a message. */
export function quote(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, ' ');
  return `"${plain.length > 60 ? `${plain.slice(0, 57)}…` : plain}"`;
}
