// A resistor, or a tie that holds a node at 0 V only while the operating point is found.

import { Matrix } from '../matrix';
import { Element } from './element';

export class Resistor extends Element {
  constructor(
    private a: i32,
    private b: i32,
    private resistance: f64,
    private dcOnly: bool,
  ) {
    super();
  }

  stampDc(matrix: Matrix): void {
    // As a conductance, a very small resistor would swamp its neighbours in rounding.
    if (this.resistance < 1e-3) matrix.addBranch(this.a, this.b, this.resistance);
    else matrix.addConductance(this.a, this.b, 1 / this.resistance);
  }

  stampTransient(matrix: Matrix, _step: f64): void {
    if (!this.dcOnly) this.stampDc(matrix);
  }

  start(_dc: StaticArray<f64>, _rhs: StaticArray<f64>): void {}
}
