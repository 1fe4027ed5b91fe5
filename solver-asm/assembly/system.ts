// One set of circuit equations, factored once and solved for many right-hand sides.

import { Block, Port } from './block';
import { Elimination } from './elimination';
import { Cause, fail } from './failure';
import { Matrix } from './matrix';
import { Table } from './table';

/** Union-find. */
class Partition {
  private parent: StaticArray<i32>;

  constructor(size: i32) {
    const parent = new StaticArray<i32>(size);
    for (let i = 0; i < size; i++) parent[i] = i;
    this.parent = parent;
  }

  root(i: i32): i32 {
    while (this.parent[i] != i) {
      this.parent[i] = this.parent[this.parent[i]];
      i = this.parent[i];
    }
    return i;
  }

  join(i: i32, j: i32): void {
    this.parent[this.root(i)] = this.root(j);
  }
}

export class System {
  /** Currents into the nodes, and the branch equations' constants. A solve consumes it, leaving zeros. */
  rhs: StaticArray<f64>;
  /** Node voltages, then branch currents. */
  x: StaticArray<f64>;
  private elimination: Elimination;
  private ports: Array<Port> = [];
  private blocks: Array<Block> = [];

  constructor(size: i32) {
    this.rhs = new StaticArray<f64>(size);
    this.x = new StaticArray<f64>(size);
    this.elimination = new Elimination(size);
  }

  factor(matrix: Matrix, tables: Array<Table>): bool {
    const size = matrix.size;
    const isPort = new StaticArray<bool>(size);
    for (let k = 0; k < tables.length; k++) {
      isPort[tables[k].a] = true;
      isPort[tables[k].b] = true;
      isPort[tables[k].c] = true;
      isPort[tables[k].d] = true;
    }
    this.elimination.factor(matrix, isPort);

    const blocks = this.split(matrix, tables, isPort);
    const rowPlace = new StaticArray<i32>(size);
    const columnPlace = new StaticArray<i32>(size);
    for (let k = 0; k < blocks.length; k++) {
      const block = blocks[k];
      if (block.rows.length != block.columns.length) {
        return fail(Cause.Singular, block.columns.length > 0 ? block.columns[0] : block.rows[0]);
      }
      if (block.isPort) {
        const node = block.rows[0];
        this.ports.push(new Port(node, matrix.rows[node].at(node), block.tables[0]));
      } else {
        block.gather(matrix, rowPlace, columnPlace);
        this.blocks.push(block);
      }
    }
    return true;
  }

  /** Groups what elimination left into independent blocks. Row i is item i, and column j is item size + j. */
  private split(matrix: Matrix, tables: Array<Table>, isPort: StaticArray<bool>): Array<Block> {
    const size = matrix.size;
    const partition = new Partition(2 * size);
    for (let i = 1; i < size; i++) {
      const columns = matrix.rows[i].columns;
      for (let k = 0; k < columns.length; k++) partition.join(i, size + columns[k]);
      if (isPort[i]) partition.join(i, size + i);
    }
    for (let k = 0; k < tables.length; k++) {
      const nodes = [tables[k].a, tables[k].b, tables[k].c, tables[k].d];
      for (let j = 0; j < 4; j++) if (nodes[j] != 0) partition.join(nodes[j], max(nodes[0], nodes[1]));
    }

    const blocks = new Map<i32, Block>();
    for (let item = 1; item < 2 * size; item++) {
      const isRow = item < size;
      const unknown = isRow ? item : item - size;
      if (unknown == 0 || (isRow ? this.elimination.rowDone : this.elimination.columnDone)[unknown]) continue;
      const root = partition.root(item);
      if (!blocks.has(root)) blocks.set(root, new Block());
      (isRow ? blocks.get(root).rows : blocks.get(root).columns).push(unknown);
    }
    for (let k = 0; k < tables.length; k++) {
      blocks.get(partition.root(max(tables[k].a, tables[k].b))).tables.push(tables[k]);
    }
    return blocks.values();
  }

  @inline solve(): bool {
    const rhs = this.rhs;
    const x = this.x;
    const ports = this.ports;
    const blocks = this.blocks;
    this.elimination.forward(rhs, x);
    for (let k = 0, n = ports.length; k < n; k++) if (!ports[k].solve(rhs, x)) return false;
    for (let k = 0, n = blocks.length; k < n; k++) if (!blocks[k].solve(rhs, x)) return false;
    this.elimination.backward(x);
    return true;
  }
}
