// A project's oscilloscope captures.

import type { Database } from 'better-sqlite3';
import type { Sampled } from '../design/alignment.ts';
import { InputError } from '../design/problem.ts';
import { packSamples, unpackSamples } from './samples.ts';

export interface StoredCapture {
  id: number;
  name: string;
  created: string;
  channels: { name: string; start: number; step: number; count: number }[];
  /** Whatever was assumed or left out in reading it. */
  notes: string[];
}

type Channel = Sampled & { name: string };
type Row = Record<'name' | 'created' | 'channels' | 'notes', string> & { id: number };

export class Captures {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): StoredCapture[] {
    const query = 'SELECT id, name, created, channels, notes FROM captures ORDER BY id';
    const rows = this.database.prepare<[], Row>(query).all();
    return rows.map((row) => ({
      ...row,
      channels: JSON.parse(row.channels) as StoredCapture['channels'],
      notes: JSON.parse(row.notes) as string[],
    }));
  }

  channels(id: number): Channel[] {
    const capture = this.all().find((each) => each.id === id);
    const query = 'SELECT samples FROM captures WHERE id = ?';
    const bytes = this.database.prepare<[number], Uint8Array>(query).pluck().get(id);
    if (!capture || !bytes) throw new InputError('That capture is no longer in the project.');
    const waves = unpackSamples(
      bytes,
      capture.channels.map(({ count }) => count),
    );
    return capture.channels.map(({ name, start, step }, k) => ({ name, start, step, samples: waves[k] }));
  }

  /** A name that is in use gets a number. */
  add(wanted: string, { channels, notes }: { channels: Channel[]; notes: string[] }): { id: number; name: string } {
    const taken = new Set(this.all().map(({ name }) => name));
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
    const described = channels.map(({ samples, ...channel }) => ({ ...channel, count: samples.length }));
    const samples = packSamples(channels.map((channel) => channel.samples));
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO captures VALUES (NULL, ?, ?, ?, ?, ?)')
      .run(name, new Date().toISOString(), JSON.stringify(described), JSON.stringify(notes), samples);
    return { id: Number(lastInsertRowid), name };
  }

  remove(id: number): void {
    this.database.prepare('DELETE FROM captures WHERE id = ?').run(id);
  }
}
