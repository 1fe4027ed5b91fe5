// Nonlinear ports that feel each other within a step, with the reduced network between them: Y·x + I(x) = j.

import { solveDense } from './dense';
import { Cause, fail } from './failure';
import { Matrix } from './matrix';
import { Table } from './table';

const MOST_ITERATIONS = 1000;
/** Volts. */
const TOLERANCE: f64 = 1e-8;
const FIRST_REACH: f64 = 0.5;

/** The usual block: one table from one node to ground, solved exactly. */
export class Port {
  constructor(
    private node: i32,
    private admittance: f64,
    private table: Table,
  ) {}

  @inline solve(rhs: StaticArray<f64>, x: StaticArray<f64>): bool {
    const node = this.node;
    const v = this.table.solve(this.admittance, rhs[node], x[node]);
    rhs[node] = 0;
    x[node] = v;
    return isNaN(v) ? fail(Cause.NoSolution, node) : true;
  }
}

export class Block {
  rows: Array<i32> = [];
  columns: Array<i32> = [];
  tables: Array<Table> = [];

  private admittance: StaticArray<f64> = [];
  private jacobian: StaticArray<f64> = [];
  private change: StaticArray<f64> = [];
  private lastMove: StaticArray<f64> = [];
  // An unknown's place among this block's rows and columns. Shared by all blocks, since each unknown is in one.
  private rowPlace: StaticArray<i32> = [];
  private columnPlace: StaticArray<i32> = [];

  get isPort(): bool {
    return this.rows.length == 1 && this.tables.length == 1 && this.tables[0].b == 0 && this.tables[0].control == null;
  }

  gather(matrix: Matrix, rowPlace: StaticArray<i32>, columnPlace: StaticArray<i32>): void {
    const n = this.rows.length;
    this.rowPlace = rowPlace;
    this.columnPlace = columnPlace;
    this.admittance = new StaticArray<f64>(n * n);
    this.jacobian = new StaticArray<f64>(n * n);
    this.change = new StaticArray<f64>(n);
    this.lastMove = new StaticArray<f64>(this.tables.length);
    for (let i = 0; i < n; i++) {
      rowPlace[this.rows[i]] = i;
      columnPlace[this.columns[i]] = i;
    }
    for (let i = 0; i < n; i++) {
      const row = matrix.rows[this.rows[i]];
      for (let k = 0; k < row.columns.length; k++) this.admittance[i * n + columnPlace[row.columns[k]]] = row.values[k];
    }
  }

  /**
   * Newton's method, with each move held to a reach that halves whenever it turns back. A falling stretch of a table
   * counts as flat in the Jacobian, so the iteration follows the current and cannot settle on an unstable root.
   */
  solve(rhs: StaticArray<f64>, x: StaticArray<f64>): bool {
    const n = this.rows.length;
    const tables = this.tables;
    let reach = FIRST_REACH;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let exact = this.linearise(rhs, x);
      const singular = solveDense(this.jacobian, this.change, n);
      if (singular >= 0) return fail(Cause.Singular, this.columns[singular]);

      let largest: f64 = 0;
      let agreement: f64 = 0;
      for (let k = 0; k < tables.length; k++) {
        const move = this.changeOf(tables[k].a) - this.changeOf(tables[k].b);
        largest = max(largest, max(abs(move), abs(this.changeOf(tables[k].c) - this.changeOf(tables[k].d))));
        agreement += move * this.lastMove[k];
        this.lastMove[k] = move;
      }
      if (!isFinite(largest)) break;
      if (iteration > 0) reach = agreement < 0 ? 0.5 * reach : 1.2 * reach;
      const share = largest > reach ? reach / largest : 1;
      for (let i = 0; i < n; i++) x[this.columns[i]] += share * this.change[i];
      for (let k = 0; k < tables.length; k++) if (tables[k].locate(x[tables[k].a] - x[tables[k].b])) exact = false;

      if (share == 1 && (exact || largest < TOLERANCE)) {
        for (let i = 0; i < n; i++) rhs[this.rows[i]] = 0;
        return true;
      }
    }
    return fail(Cause.NoSolution, this.columns[0]);
  }

  @inline private changeOf(node: i32): f64 {
    return node == 0 ? 0 : this.change[this.columnPlace[node]];
  }

  /** Fills the Jacobian, and `change` with the residual. Tells whether the Jacobian is the true one. */
  private linearise(rhs: StaticArray<f64>, x: StaticArray<f64>): bool {
    const n = this.rows.length;
    for (let i = 0; i < n; i++) {
      let residual = rhs[this.rows[i]];
      for (let j = 0; j < n; j++) {
        const y = this.admittance[i * n + j];
        this.jacobian[i * n + j] = y;
        residual -= y * x[this.columns[j]];
      }
      this.change[i] = residual;
    }
    let exact = true;
    for (let k = 0; k < this.tables.length; k++) {
      const table = this.tables[k];
      const control = table.factor(x);
      const factor = f64x2.extract_lane(control, 0);
      const slope = factor * f64x2.extract_lane(table.line(table.segment), 1);
      const current = table.current(x);
      if (slope < 0 || table.control != null) exact = false;
      for (let end = 0; end < 2; end++) {
        const node = end == 0 ? table.a : table.b;
        if (node == 0) continue;
        const row = this.rowPlace[node];
        const sign: f64 = end == 0 ? 1 : -1;
        this.change[row] -= sign * factor * current;
        this.stampSlope(row, table.a, table.b, sign * max(slope, 0));
        this.stampSlope(row, table.c, table.d, sign * current * f64x2.extract_lane(control, 1));
      }
    }
    return exact;
  }

  @inline private stampSlope(row: i32, plus: i32, minus: i32, slope: f64): void {
    const first = row * this.rows.length;
    if (plus != 0) this.jacobian[first + this.columnPlace[plus]] += slope;
    if (minus != 0) this.jacobian[first + this.columnPlace[minus]] -= slope;
  }
}
