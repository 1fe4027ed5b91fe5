// A project's designs.

import type { Database } from 'better-sqlite3';
import type { Design } from '../design/design.ts';
import { InputError } from '../design/problem.ts';
import type { View } from '../design/view.ts';

export interface StoredDesign {
  id: number;
  /** Counts the saves, so that two windows cannot overwrite each other unawares. */
  revision: number;
  design: Design;
  view: View;
}

interface Row {
  id: number;
  revision: number;
  document: string;
  view: string;
}

function fromRow({ id, revision, document, view }: Row): StoredDesign {
  return { id, revision, design: JSON.parse(document) as Design, view: JSON.parse(view) as View };
}

export class Designs {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): StoredDesign[] {
    return this.database.prepare<[], Row>('SELECT * FROM designs ORDER BY id').all().map(fromRow);
  }

  get(id: number): StoredDesign {
    const row = this.database.prepare<[number], Row>('SELECT * FROM designs WHERE id = ?').get(id);
    if (!row) throw new InputError('That design is no longer in the project.');
    return fromRow(row);
  }

  add(design: Design): StoredDesign {
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO designs (document) VALUES (?)')
      .run(JSON.stringify(design));
    return this.get(Number(lastInsertRowid));
  }

  /** Returns the new revision. */
  save(id: number, revision: number, design: Design): number {
    const { changes } = this.database
      .prepare('UPDATE designs SET document = ?, revision = revision + 1 WHERE id = ? AND revision = ?')
      .run(JSON.stringify(design), id, revision);
    if (changes === 0) throw new InputError('The design was changed in another window, so this change was not saved.');
    return revision + 1;
  }

  saveView(id: number, view: View): void {
    this.database.prepare('UPDATE designs SET view = ? WHERE id = ?').run(JSON.stringify(view), id);
  }

  /** Its results go with it. */
  remove(id: number): void {
    this.database.prepare('DELETE FROM designs WHERE id = ?').run(id);
  }
}
