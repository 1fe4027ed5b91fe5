// The one way in for text: bytes as people save them, to a string with plain line ends.

import { InputError } from '../../projects/design/problem.ts';

export const MOST_FILE_BYTES = 200e6;

export function refuseOversizeFile(size: number, file: string): void {
  if (size <= MOST_FILE_BYTES) return;
  throw new InputError(`The file has ${Math.round(size / 1e6)} MB, and the limit is ${MOST_FILE_BYTES / 1e6}.`, {
    file,
  });
}

export function decodeText(bytes: Uint8Array, file: string): string {
  refuseOversizeFile(bytes.length, file);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new InputError('This is a zip archive. Unpack it, and use the file inside.', { file });
  }
  let end = -1;
  let text = decode(bytes);
  // Old editors end a file with Ctrl-Z, and some transfers pad it with zeros.
  while (text.at(end) === '\0' || text.at(end) === '\x1a') end--;
  if (end < -1) text = text.slice(0, end + 1);
  if (text.includes('\0')) throw new InputError('This is not a text file.', { file });
  return text.includes('\r') ? text.replace(/\r{1,2}\n|\r/g, '\n') : text;
}

function decode(bytes: Uint8Array): string {
  const [a, b] = bytes;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && bytes[3] === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && bytes[2] === 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
