// A project's pinned runs: named results that outlast edits, and the design itself.

import type { Database } from 'better-sqlite3';
import { InputError, quote } from '../design/problem.ts';
import { resultIn, type Provenance, type ResultRow, type StoredResult } from './results.ts';

export interface StoredPin extends StoredResult {
  name: string;
  /** Null once the design has been deleted. */
  designId: number | null;
}

const MOST_NAME = 80;
const GONE = 'That run is no longer pinned.';

export class Pins {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): StoredPin[] {
    const query =
      'SELECT id, design_id AS designId, name, document, models, version, created, summary FROM pins ORDER BY id';
    const rows = this.database.prepare<[], ResultRow & Pick<StoredPin, 'name' | 'designId'>>(query).all();
    return rows.map((row) => ({ ...resultIn(row), name: row.name, designId: row.designId }));
  }

  samples(id: number): Uint8Array {
    const bytes = this.database.prepare<[number], Uint8Array>('SELECT samples FROM pins WHERE id = ?').pluck().get(id);
    if (!bytes) throw new InputError(GONE);
    return bytes;
  }

  /** Without a name, it is numbered. Returns its id. */
  add(designId: number, name: string | undefined, run: Provenance & { summary: unknown }, samples: Uint8Array): number {
    let number = 1;
    while (this.holder(`Run ${number}`) !== undefined) number++;
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO pins VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)')
      .run(
        designId,
        this.free(name ?? `Run ${number}`),
        JSON.stringify(run.design),
        JSON.stringify(run.models),
        run.version,
        new Date().toISOString(),
        JSON.stringify(run.summary),
        samples,
      );
    return Number(lastInsertRowid);
  }

  rename(id: number, name: string): void {
    const { changes } = this.database.prepare('UPDATE pins SET name = ? WHERE id = ?').run(this.free(name, id), id);
    if (changes === 0) throw new InputError(GONE);
  }

  remove(id: number): void {
    this.database.prepare('DELETE FROM pins WHERE id = ?').run(id);
  }

  private holder(name: string): number | undefined {
    return this.database.prepare<[string], number>('SELECT id FROM pins WHERE name = ?').pluck().get(name);
  }

  private free(typed: string, id?: number): string {
    const name = typed.trim();
    if (name === '' || name.length > MOST_NAME) throw new InputError(`A run's name has 1 to ${MOST_NAME} characters.`);
    if ((this.holder(name) ?? id) !== id) throw new InputError(`A run is already pinned as ${quote(name)}.`);
    return name;
  }
}
