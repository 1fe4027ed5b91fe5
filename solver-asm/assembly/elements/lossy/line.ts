// A lossy or coupled line by characteristics, in modal coordinates, with its two ends in the two SIMD lanes:
//   i = Yc·v − H·w′,  w = Yc·v + i,  where w is the wave that leaves an end and w′ the one that leaves the other.

import { Matrix } from '../../matrix';
import { Vectors } from '../../vector';
import { Multiport } from '../element';
import { Filter } from './filter';
import { Propagation } from './propagation';

/** Keeps a loop of lossless lines solvable at DC. */
const DC_TRANSMISSION: f64 = 1 - 1e-11;

export class LossyLine extends Multiport {
  /** The first of the unknowns that hold w, or 0 where the ends do not meet within a step and none are needed. */
  private waves: i32 = 0;
  private dcWaves: i32 = 0;
  private voltage: Vectors;
  private leaving: Vectors;

  /** Conductor c carries modes[c·N + m] of mode m's current. */
  constructor(
    private n: i32,
    private nodes: StaticArray<i32>,
    private modes: StaticArray<f64>,
    private admittance: Filter,
    private propagation: Propagation,
  ) {
    super();
    this.voltage = new Vectors(n);
    this.leaving = new Vectors(n);
  }

  stampDc(matrix: Matrix): void {
    this.stamp(matrix, this.admittance.dc, this.propagation.dc, DC_TRANSMISSION);
    this.dcWaves = this.waves;
  }

  stampTransient(matrix: Matrix, _step: f64): void {
    this.stamp(matrix, this.admittance.instant, this.propagation.instant, 1);
  }

  private stamp(matrix: Matrix, y: StaticArray<f64>, h: StaticArray<f64>, transmission: f64): void {
    const n = this.n;
    this.waves = 0;
    for (let entry = 0; entry < n * n; entry++) if (h[entry] != 0) this.waves = matrix.size;
    if (this.waves != 0) for (let k = 0; k < 2 * n; k++) matrix.addUnknown();

    for (let end = 0; end < 2; end++) {
      const own = this.waves + end * n;
      const other = this.waves + (1 - end) * n;
      for (let m = 0; m < n; m++) {
        for (let c = 0; c < n; c++) {
          const node = this.nodes[end * n + c];
          let perVolt: f64 = 0;
          let perWave: f64 = 0;
          for (let k = 0; k < n; k++) {
            perVolt += y[m * n + k] * this.modes[c * n + k];
            perWave += this.modes[c * n + k] * h[k * n + m];
          }
          for (let d = 0; d < n; d++) matrix.add(this.nodes[end * n + d], node, this.modes[d * n + m] * perVolt);
          if (this.waves == 0) continue;
          matrix.add(node, other + m, -transmission * perWave);
          matrix.add(own + m, node, -2 * perVolt);
          matrix.add(own + m, other + c, transmission * h[m * n + c]);
        }
        if (this.waves != 0) matrix.add(own + m, own + m, 1);
      }
    }
  }

  start(dc: StaticArray<f64>, rhs: StaticArray<f64>): void {
    this.readVoltages(dc);
    for (let m = 0; m < this.n; m++) this.leaving[m] = f64x2(dc[this.dcWaves + m], dc[this.dcWaves + this.n + m]);
    this.admittance.settle(this.voltage);
    this.propagation.settle(this.leaving);
    this.inject(rhs);
  }

  advance(x: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const n = this.n;
    this.readVoltages(x);
    for (let m = 0; m < n; m++) {
      if (this.waves != 0) {
        this.leaving[m] = f64x2(x[this.waves + m], x[this.waves + n + m]);
      } else {
        const drawn = this.admittance.output(this.voltage, m);
        this.leaving[m] = f64x2.sub(f64x2.add(drawn, drawn), this.arriving(m));
      }
    }
    this.admittance.advance(this.voltage);
    this.propagation.advance(this.leaving);
    this.inject(rhs);
  }

  @inline private arriving(mode: i32): v128 {
    const sent = this.propagation.history[mode];
    return v128.shuffle<f64>(sent, sent, 1, 0);
  }

  @inline private readVoltages(x: StaticArray<f64>): void {
    const n = this.n;
    for (let m = 0; m < n; m++) {
      // The bias keeps a line that decays to zero out of the slow denormal numbers.
      let sum = f64x2.splat(1e-30);
      for (let c = 0; c < n; c++) {
        sum = f64x2.add(
          sum,
          f64x2.mul(f64x2.splat(this.modes[c * n + m]), f64x2(x[this.nodes[c]], x[this.nodes[n + c]])),
        );
      }
      this.voltage[m] = sum;
    }
  }

  @inline private inject(rhs: StaticArray<f64>): void {
    const n = this.n;
    for (let m = 0; m < n; m++) {
      const drawn = this.admittance.history[m];
      const current = f64x2.sub(this.arriving(m), drawn);
      for (let c = 0; c < n; c++) {
        const share = f64x2.mul(f64x2.splat(this.modes[c * n + m]), current);
        rhs[this.nodes[c]] += f64x2.extract_lane(share, 0);
        rhs[this.nodes[n + c]] += f64x2.extract_lane(share, 1);
      }
      if (this.waves == 0) continue;
      const known = f64x2.sub(drawn, current);
      rhs[this.waves + m] = f64x2.extract_lane(known, 0);
      rhs[this.waves + n + m] = f64x2.extract_lane(known, 1);
    }
  }
}
