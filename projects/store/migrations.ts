// The project file's schema, as the ordered steps that build it. `user_version` counts the steps a file has had.
// A released step never changes: add another.

import type { Database } from 'better-sqlite3';

/** "RBAK", in the file's header. */
export const APPLICATION_ID = 0x5242414b;

export type Migration = (database: Database) => void;

export const MIGRATIONS: readonly Migration[] = [
  (database) =>
    database.exec(`
      CREATE TABLE settings (
        key   TEXT PRIMARY KEY,
        value TEXT NOT NULL
      ) STRICT;

      CREATE TABLE designs (
        id       INTEGER PRIMARY KEY AUTOINCREMENT,
        revision INTEGER NOT NULL DEFAULT 1,
        document TEXT NOT NULL,
        view     TEXT NOT NULL DEFAULT '{}'
      ) STRICT;

      CREATE TABLE contents (
        hash  TEXT PRIMARY KEY,
        bytes BLOB NOT NULL
      ) STRICT;

      CREATE TABLE models (
        name TEXT PRIMARY KEY,
        hash TEXT NOT NULL REFERENCES contents
      ) STRICT;

      CREATE TABLE results (
        id        INTEGER PRIMARY KEY AUTOINCREMENT,
        design_id INTEGER NOT NULL REFERENCES designs ON DELETE CASCADE,
        document  TEXT NOT NULL,
        models    TEXT NOT NULL,
        version   TEXT NOT NULL,
        created   TEXT NOT NULL,
        summary   TEXT NOT NULL
      ) STRICT;
      CREATE INDEX results_by_design ON results (design_id);

      CREATE TABLE waveforms (
        result_id INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
        probe     INTEGER NOT NULL,
        samples   BLOB NOT NULL,
        PRIMARY KEY (result_id, probe)
      ) STRICT;
    `),
  (database) => database.exec(`ALTER TABLE models ADD COLUMN kind TEXT NOT NULL DEFAULT 'ibis'`),
  (database) =>
    database.exec(`
      CREATE TABLE sweeps (
        id        INTEGER PRIMARY KEY AUTOINCREMENT,
        design_id INTEGER NOT NULL REFERENCES designs ON DELETE CASCADE,
        document  TEXT NOT NULL,
        models    TEXT NOT NULL,
        version   TEXT NOT NULL,
        created   TEXT NOT NULL,
        request   TEXT NOT NULL
      ) STRICT;

      CREATE TABLE cases (
        sweep_id INTEGER NOT NULL REFERENCES sweeps ON DELETE CASCADE,
        number   INTEGER NOT NULL,
        outcome  INTEGER NOT NULL,
        figures  BLOB NOT NULL,
        worst    TEXT NOT NULL,
        warnings TEXT NOT NULL,
        reason   TEXT NOT NULL,
        PRIMARY KEY (sweep_id, number)
      ) STRICT, WITHOUT ROWID;

      CREATE TABLE pins (
        id        INTEGER PRIMARY KEY AUTOINCREMENT,
        design_id INTEGER REFERENCES designs ON DELETE SET NULL,
        name      TEXT NOT NULL UNIQUE,
        document  TEXT NOT NULL,
        models    TEXT NOT NULL,
        version   TEXT NOT NULL,
        created   TEXT NOT NULL,
        summary   TEXT NOT NULL,
        samples   BLOB NOT NULL
      ) STRICT;

      CREATE TABLE captures (
        id       INTEGER PRIMARY KEY AUTOINCREMENT,
        name     TEXT NOT NULL UNIQUE,
        created  TEXT NOT NULL,
        channels TEXT NOT NULL,
        notes    TEXT NOT NULL,
        samples  BLOB NOT NULL
      ) STRICT;
    `),
];

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Applies every step that the file lacks, or none. */
export function migrate(database: Database, migrations: readonly Migration[]): void {
  if (versionOf(database) >= migrations.length) return;
  database
    .transaction(() => {
      for (const step of migrations.slice(versionOf(database))) step(database);
      database.pragma(`user_version = ${migrations.length}`);
      database.pragma(`application_id = ${APPLICATION_ID}`);
    })
    .immediate();
}
