// Sparse Gaussian elimination of everything but the nonlinear ports, recorded as flat lists to replay at each step.
// What it leaves in the matrix is the Schur complement: the linear network as the ports see it.

import { Matrix } from './matrix';

/** A pivot may be this much smaller than the largest entry of its column. */
const THRESHOLD: f64 = 0.01;

/** A list of (target, source, factor), packed so that a replay reads memory in order. */
class Operations {
  private packed: Array<f64> = [];

  push(target: i32, source: i32, factor: f64): void {
    this.packed.push(reinterpret<f64>((u64(source << 3) << 32) | u64(target << 3)));
    this.packed.push(factor);
  }

  @inline get begin(): usize {
    return this.packed.dataStart;
  }

  @inline get end(): usize {
    return this.packed.dataStart + (usize(this.packed.length) << 3);
  }

  /** vector[target] −= factor · vector[source] */
  @inline static subtract(operation: usize, vector: usize): void {
    const target = vector + load<u32>(operation);
    store<f64>(target, load<f64>(target) - load<f64>(operation, 8) * load<f64>(vector + load<u32>(operation, 4)));
  }
}

export class Elimination {
  rowDone: StaticArray<bool>;
  columnDone: StaticArray<bool>;
  private lower: Operations = new Operations();
  private diagonal: Operations = new Operations();
  private upper: Operations = new Operations();

  constructor(size: i32) {
    this.rowDone = new StaticArray<bool>(size);
    this.columnDone = new StaticArray<bool>(size);
  }

  /** Takes the sparsest columns first, to keep fill low. A column with no sound pivot stays with the ports. */
  factor(matrix: Matrix, isPort: StaticArray<bool>): void {
    const size = matrix.size;
    for (let degree = 1; degree <= size;) {
      let progress = false;
      let nextDegree = size + 1;
      for (let column = 1; column < size; column++) {
        if (this.columnDone[column] || isPort[column]) continue;
        const count = matrix.users[column].length;
        if (count > degree) {
          nextDegree = min(nextDegree, count);
          continue;
        }
        const row = this.pivotRow(matrix, column, isPort);
        if (row == 0) continue;
        this.eliminate(matrix, row, column);
        progress = true;
      }
      if (!progress) degree = nextDegree;
    }
  }

  /** The shortest row whose entry passes the threshold, or 0. */
  private pivotRow(matrix: Matrix, column: i32, isPort: StaticArray<bool>): i32 {
    const users = matrix.users[column];
    let largest: f64 = 0;
    for (let k = 0; k < users.length; k++) largest = max(largest, abs(matrix.rows[users[k]].at(column)));
    let best = 0;
    for (let k = 0; k < users.length; k++) {
      const i = users[k];
      if (isPort[i] || abs(matrix.rows[i].at(column)) <= THRESHOLD * largest) continue;
      if (best == 0 || matrix.rows[i].columns.length < matrix.rows[best].columns.length) best = i;
    }
    return best;
  }

  private eliminate(matrix: Matrix, row: i32, column: i32): void {
    const inverse = 1 / matrix.take(row, column);
    const pivot = matrix.rows[row];
    const users = matrix.users[column];
    while (users.length > 0) {
      const i = users[users.length - 1];
      const factor = matrix.take(i, column) * inverse;
      if (factor == 0) continue;
      this.lower.push(i, row, factor);
      for (let k = 0; k < pivot.columns.length; k++) matrix.add(i, pivot.columns[k], -factor * pivot.values[k]);
    }
    this.diagonal.push(column, row, inverse);
    while (pivot.columns.length > 0) {
      const j = pivot.columns[0];
      this.upper.push(column, j, matrix.take(row, j) * inverse);
    }
    this.rowDone[row] = true;
    this.columnDone[column] = true;
  }

  /** Forward substitution. Leaves the ports' Norton currents in `rhs`, and clears its other rows for the next step. */
  @inline forward(rhs: StaticArray<f64>, x: StaticArray<f64>): void {
    const b = changetype<usize>(rhs);
    for (let p = this.lower.begin, end = this.lower.end; p < end; p += 16) Operations.subtract(p, b);
    for (let p = this.diagonal.begin, end = this.diagonal.end; p < end; p += 16) {
      const source = b + load<u32>(p, 4);
      store<f64>(changetype<usize>(x) + load<u32>(p), load<f64>(source) * load<f64>(p, 8));
      store<f64>(source, 0);
    }
  }

  /** Back substitution, once the ports' voltages are in `x`. */
  @inline backward(x: StaticArray<f64>): void {
    for (let p = this.upper.end, begin = this.upper.begin; p > begin;) {
      p -= 16;
      Operations.subtract(p, changetype<usize>(x));
    }
  }
}
