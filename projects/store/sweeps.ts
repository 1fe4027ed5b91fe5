// A project's sweeps, each with the design, the models and the version that made it, and the cases run so far.

import type { Database } from 'better-sqlite3';
import type { Design } from '../design/design.ts';
import { InputError } from '../design/problem.ts';
import type { Plan } from '../design/sweep/plan.ts';
import type { CaseResult, SweepSpec } from '../design/sweep/spec.ts';
import type { Provenance } from './results.ts';

export interface SweepRecord extends Provenance {
  spec: SweepSpec;
  plan: Plan;
  /** The names of each case's `figures`. */
  figures: string[];
}

export interface StoredSweep extends SweepRecord {
  id: number;
  designId: number;
  /** ISO 8601. */
  created: string;
  /** How many of its cases have run. */
  done: number;
}

type Row = Record<'document' | 'models' | 'version' | 'created' | 'request', string> &
  Record<'id' | 'design_id' | 'done', number>;

const SWEEPS = 'SELECT *, (SELECT count(*) FROM cases WHERE sweep_id = id) AS done FROM sweeps';

function fromRow({ id, design_id: designId, document, models, version, created, request, done }: Row): StoredSweep {
  const asked = JSON.parse(request) as Pick<SweepRecord, 'spec' | 'plan' | 'figures'>;
  return {
    id,
    designId,
    design: JSON.parse(document) as Design,
    models: JSON.parse(models) as Provenance['models'],
    version,
    created,
    done,
    ...asked,
  };
}

export class Sweeps {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Newest first. */
  of(designId: number): StoredSweep[] {
    return this.database
      .prepare<[number], Row>(`${SWEEPS} WHERE design_id = ? ORDER BY id DESC`)
      .all(designId)
      .map(fromRow);
  }

  get(id: number): StoredSweep {
    const row = this.database.prepare<[number], Row>(`${SWEEPS} WHERE id = ?`).get(id);
    if (!row) throw new InputError('That sweep is no longer in the project.');
    return fromRow(row);
  }

  add(designId: number, { design, models, version, spec, plan, figures }: SweepRecord): StoredSweep {
    const { lastInsertRowid } = this.database
      .prepare('INSERT INTO sweeps (design_id, document, models, version, created, request) VALUES (?, ?, ?, ?, ?, ?)')
      .run(
        designId,
        JSON.stringify(design),
        JSON.stringify(models),
        version,
        new Date().toISOString(),
        JSON.stringify({ spec, plan, figures }),
      );
    return this.get(Number(lastInsertRowid));
  }

  /** All of them, or none. Figures are kept as little-endian 64-bit floats. */
  addCases(id: number, cases: readonly CaseResult[]): void {
    const insert = this.database.prepare('INSERT OR REPLACE INTO cases VALUES (?, ?, ?, ?, ?, ?, ?)');
    this.database
      .transaction(() => {
        this.get(id);
        for (const { number, outcome, figures, worst, warnings, reason } of cases)
          insert.run(id, number, outcome, new Uint8Array(Float64Array.from(figures).buffer), worst, warnings, reason);
      })
      .immediate();
  }

  *cases(id: number): Generator<CaseResult> {
    const query = 'SELECT number, outcome, figures, worst, warnings, reason FROM cases WHERE sweep_id = ?';
    for (const row of this.database
      .prepare<[number], Omit<CaseResult, 'figures'> & { figures: Buffer }>(query)
      .iterate(id))
      yield {
        ...row,
        figures: Array.from({ length: row.figures.length / 8 }, (_, k) => row.figures.readDoubleLE(8 * k)),
      };
  }

  remove(id: number): void {
    this.database.prepare('DELETE FROM sweeps WHERE id = ?').run(id);
  }
}
