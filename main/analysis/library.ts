// Model files by content hash, parsed once for each thread.

import { decodeText } from '../formats/text.ts';

export interface ModelFile {
  /** What to call it in messages. */
  name: string;
  /** SHA-256 of the bytes, or any other key that changes when they do. */
  hash: string;
  bytes: Uint8Array;
}

/** Keyed by the `file` that a part names. */
export type Library = ReadonlyMap<string, ModelFile>;

export type Reader<T> = (text: string, file: string) => T;

const MOST_KEPT = 16;
const kept = new Map<string, unknown>();

export function parsed<T>(file: ModelFile, read: Reader<T>): T {
  const key = [read.name, file.hash, file.name].join('\n');
  const data = (kept.get(key) as T | undefined) ?? read(decodeText(file.bytes, file.name), file.name);
  // A Map keeps insertion order, so the first key is the one unused for longest.
  kept.delete(key);
  kept.set(key, data);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return data;
}
