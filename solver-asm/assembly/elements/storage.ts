// A diode's stored charge, transit·I(v). Its current, by BDF2, is the table scaled by a constant, plus a history.

import { Matrix } from '../matrix';
import { Signal } from '../signal';
import { Table } from '../table';
import { Multiport } from './element';

export class Storage extends Multiport {
  private gain: f64 = 0;
  private last: f64 = 0;

  /** `table` has the diode's curve as its one weighted curve, and `weight` is zero until the run starts. */
  constructor(
    private table: Table,
    private weight: Signal,
    private transit: f64,
  ) {
    super();
  }

  stampDc(_matrix: Matrix): void {}

  stampTransient(_matrix: Matrix, step: f64): void {
    this.gain = (1.5 * this.transit) / step;
  }

  start(dc: StaticArray<f64>, rhs: StaticArray<f64>): void {
    this.weight.value = this.gain;
    this.last = this.table.current(dc);
    this.advance(dc, rhs);
  }

  advance(x: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const now = this.table.current(x);
    const history = (this.last - 4 * now) / 3;
    this.last = now;
    rhs[this.table.a] -= history;
    rhs[this.table.b] += history;
  }
}
