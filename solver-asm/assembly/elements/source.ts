// An ideal voltage source that follows a signal.

import { Matrix } from '../matrix';
import { Signal } from '../signal';
import { Element } from './element';

export class Source extends Element {
  private branch: i32 = 0;

  constructor(
    private plus: i32,
    private minus: i32,
    private signal: Signal,
  ) {
    super();
  }

  stampDc(matrix: Matrix): void {
    this.branch = matrix.addBranch(this.plus, this.minus, 0);
  }

  stampTransient(matrix: Matrix, _step: f64): void {
    this.stampDc(matrix);
  }

  start(_dc: StaticArray<f64>, _rhs: StaticArray<f64>): void {}

  /** Writes the present level into the right-hand side of the system stamped last. */
  @inline drive(rhs: StaticArray<f64>): void {
    rhs[this.branch] = this.signal.value;
  }
}
