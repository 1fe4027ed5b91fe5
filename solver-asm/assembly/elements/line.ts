// An ideal line by the method of characteristics: each end is Z0 beside the current that left the other a delay ago.

import { Matrix } from '../matrix';
import { Delay } from './delay';
import { dcResistance, Element } from './element';

export class Line extends Element {
  private branch: i32 = 0;
  /** The Norton currents into the near and the far node at the present step. */
  private arriving: v128 = f64x2.splat(0);

  constructor(
    private near: i32,
    private far: i32,
    private admittance: f64,
    private inductance: f64,
    private delay: Delay,
  ) {
    super();
  }

  stampDc(matrix: Matrix): void {
    this.branch = matrix.addBranch(this.near, this.far, dcResistance(this.inductance));
  }

  stampTransient(matrix: Matrix, _step: f64): void {
    matrix.add(this.near, this.near, this.admittance);
    matrix.add(this.far, this.far, this.admittance);
  }

  start(dc: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const y = this.admittance;
    const current = dc[this.branch];
    this.arriving = f64x2(y * dc[this.near] - current, y * dc[this.far] + current);
    this.delay.fill(this.arriving);
    this.advance(dc, rhs);
  }

  @inline advance(x: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const near = this.near;
    const far = this.far;
    // The wave leaving an end is v/Z0 + i, and i = v/Z0 − arriving.
    const leaving = f64x2.sub(f64x2.mul(f64x2.splat(2 * this.admittance), f64x2(x[near], x[far])), this.arriving);
    const arriving = this.delay.pass(v128.shuffle<f64>(leaving, leaving, 1, 0));
    this.arriving = arriving;
    rhs[near] += f64x2.extract_lane(arriving, 0);
    rhs[far] += f64x2.extract_lane(arriving, 1);
  }
}
