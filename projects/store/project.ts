// One project file. Every change is a transaction, so there is no unsaved state.

import { existsSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../design/problem.ts';
import { Captures } from './captures.ts';
import { Designs } from './designs.ts';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf } from './migrations.ts';
import { Models } from './models.ts';
import { Pins } from './pins.ts';
import { Results } from './results.ts';
import { Sweeps } from './sweeps.ts';

export class Project {
  readonly path: string;
  readonly designs: Designs;
  readonly models: Models;
  readonly results: Results;
  readonly sweeps: Sweeps;
  readonly pins: Pins;
  readonly captures: Captures;
  private readonly database: Database;

  private constructor(path: string, isNew: boolean) {
    const database = new Sqlite(path, { fileMustExist: true });
    try {
      if (isNew) database.pragma('auto_vacuum = FULL');
      else refuseForeign(database, path);
      database.pragma('foreign_keys = ON');
      migrate(database, MIGRATIONS);
    } catch (error) {
      database.close();
      throw error;
    }
    this.path = path;
    this.database = database;
    this.designs = new Designs(database);
    this.models = new Models(database);
    this.results = new Results(database);
    this.sweeps = new Sweeps(database);
    this.pins = new Pins(database);
    this.captures = new Captures(database);
  }

  static open(path: string): Project {
    if (!existsSync(path)) throw new InputError('There is no such project.', { file: path });
    try {
      return new Project(path, false);
    } catch (error) {
      throw explainStoreError(error, path);
    }
  }

  /** Never replaces a file. */
  static create(path: string): Project {
    if (existsSync(path)) throw new InputError('A file of that name exists. Choose another name.', { file: path });
    writeFileSync(path, '', { flag: 'wx' });
    try {
      return new Project(path, true);
    } catch (error) {
      rmSync(path, { force: true });
      throw explainStoreError(error, path);
    }
  }

  /** All of `changes`, or none. */
  atomically<T>(changes: () => T): T {
    return this.database.transaction(changes).immediate();
  }

  setting(key: string): unknown {
    const value = this.database.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
    return value === undefined ? undefined : JSON.parse(value);
  }

  set(key: string, value: unknown): void {
    this.database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(key, JSON.stringify(value));
  }

  close(): void {
    this.database.close();
  }
}

function refuseForeign(database: Database, file: string): void {
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError(CAUSES.SQLITE_NOTADB, { file });
  }
  const version = versionOf(database);
  if (version > MIGRATIONS.length) {
    const message = `The project was saved by a newer Ringback (format ${version}; this one reads ${MIGRATIONS.length}).`;
    throw new InputError(`${message} It has not been changed. Update Ringback to open it.`, { file });
  }
}

const CAUSES: Record<string, string> = {
  SQLITE_NOTADB: 'This is not a Ringback project.',
  SQLITE_CANTOPEN: 'The project cannot be opened. Check that it is a file, and that you may read it.',
  SQLITE_CORRUPT: 'The project file is damaged. Restore it from a copy.',
  SQLITE_READONLY: 'The project, or its folder, is read-only, so the change was not saved.',
  SQLITE_FULL: 'The disk is full, so the change was not saved.',
  SQLITE_IOERR: 'The disk reported an error, so the change was not saved.',
  SQLITE_BUSY: 'Another program is writing to the project. Try again when it has finished.',
};

/** A fault of the file or the disk becomes an InputError. Anything else passes through. */
export function explainStoreError(error: unknown, file: string | undefined): unknown {
  const cause = error instanceof Sqlite.SqliteError && CAUSES[error.code.split('_', 2).join('_')];
  return cause ? new InputError(cause, { file }) : error;
}
