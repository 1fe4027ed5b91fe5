// A project's results, each with the design, the models and the version that made it.

import type { Database } from 'better-sqlite3';
import type { Design } from '../design/design.ts';

export interface Provenance {
  design: Design;
  /** Hashes by name. */
  models: Record<string, string>;
  version: string;
}

export interface StoredResult extends Provenance {
  id: number;
  /** ISO 8601. */
  created: string;
  /** The store keeps it as it was given. */
  summary: unknown;
}

export type ResultRow = Record<'document' | 'models' | 'version' | 'created' | 'summary', string> & { id: number };

export function resultIn(row: ResultRow): StoredResult {
  return {
    id: row.id,
    design: JSON.parse(row.document) as Design,
    models: JSON.parse(row.models) as Record<string, string>,
    version: row.version,
    created: row.created,
    summary: JSON.parse(row.summary),
  };
}

export class Results {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  latest(designId: number): StoredResult | undefined {
    const query = 'SELECT * FROM results WHERE design_id = ? ORDER BY id DESC LIMIT 1';
    const row = this.database.prepare<[number], ResultRow>(query).get(designId);
    return row && resultIn(row);
  }

  /** Each probe's samples, as little-endian 32-bit floats. */
  waveforms(id: number): Uint8Array[] {
    const query = 'SELECT samples FROM waveforms WHERE result_id = ? ORDER BY probe';
    return this.database.prepare<[number], Uint8Array>(query).pluck().all(id);
  }

  /** Takes the place of the design's earlier result. */
  replace(
    designId: number,
    { design, models, version }: Provenance,
    summary: unknown,
    waves: readonly Float32Array[],
  ): void {
    const { database } = this;
    database.transaction(() => {
      database.prepare('DELETE FROM results WHERE design_id = ?').run(designId);
      const { lastInsertRowid: id } = database
        .prepare(
          'INSERT INTO results (design_id, document, models, version, created, summary) VALUES (?, ?, ?, ?, ?, ?)',
        )
        .run(
          designId,
          JSON.stringify(design),
          JSON.stringify(models),
          version,
          new Date().toISOString(),
          JSON.stringify(summary),
        );
      const insert = database.prepare('INSERT INTO waveforms VALUES (?, ?, ?)');
      waves.forEach((wave, probe) =>
        insert.run(id, probe, new Uint8Array(wave.buffer, wave.byteOffset, wave.byteLength)),
      );
    })();
  }
}
