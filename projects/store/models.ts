// A project's model files: names for designs to use, over bytes kept once by their hash.

import type { Database } from 'better-sqlite3';

export interface ModelEntry {
  name: string;
  hash: string;
  kind: string;
  size: number;
}

export interface StoredModel {
  name: string;
  hash: string;
  bytes: Uint8Array;
}

export class Models {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): ModelEntry[] {
    const query = 'SELECT name, hash, kind, length(bytes) AS size FROM models JOIN contents USING (hash) ORDER BY name';
    return this.database.prepare<[], ModelEntry>(query).all();
  }

  get(name: string): StoredModel | undefined {
    const query = 'SELECT name, hash, bytes FROM models JOIN contents USING (hash) WHERE name = ?';
    return this.database.prepare<[string], StoredModel>(query).get(name);
  }

  /** Returns the name that it got: a different file of the same name is never replaced. */
  add({ name, hash, bytes }: StoredModel, kind: string): string {
    return this.database.transaction(() => {
      // Without regard to case, so that the files can be exported side by side on any system.
      const taken = new Map(this.all().map((entry) => [entry.name.toLowerCase(), entry]));
      for (let copy = 1; ; copy++) {
        const candidate = copy === 1 ? name : name.replace(/(\.[^.]*)?$/, `-${copy}$1`);
        const holder = taken.get(candidate.toLowerCase());
        if (holder?.hash === hash) return holder.name;
        if (holder) continue;
        this.database.prepare('INSERT OR IGNORE INTO contents VALUES (?, ?)').run(hash, bytes);
        this.database.prepare('INSERT INTO models VALUES (?, ?, ?)').run(candidate, hash, kind);
        return candidate;
      }
    })();
  }

  remove(name: string): void {
    this.database.transaction(() => {
      this.database.prepare('DELETE FROM models WHERE name = ?').run(name);
      this.database.exec('DELETE FROM contents WHERE hash NOT IN (SELECT hash FROM models)');
    })();
  }
}
