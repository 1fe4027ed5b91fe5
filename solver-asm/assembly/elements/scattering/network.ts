// An N-port in scattering waves, b = S·a, with a as unknowns so that shorts and opens need no special case.
// Its response is a train of impulses plus a rational part. Each impulse is shared between the two steps around it,
// which like the exact recursive convolution makes the sampled response a weighted mean of the true one: passive
// stays passive at any step.

import { Matrix } from '../../matrix';
import { Multiport } from '../element';
import { Convolution } from './convolution';
import { Poles } from './poles';

/** Coupling within one step that is weaker than this waits a step, so that a channel's ends stay separate blocks. */
const WEAKEST_COUPLING: f64 = 3e-4;
/** Siemens from each port to ground at DC, for a net that the network leaves open. */
const GMIN: f64 = 1e-11;

export class Network extends Multiport {
  private instant: StaticArray<f64>;
  private poles: Poles;
  private convolution: Convolution | null = null;
  private waves: i32 = 0;
  private dcWaves: i32 = 0;
  // The filters see only the change from the operating point, and so start at rest.
  private resting: StaticArray<f64>;
  private offset: StaticArray<f64>;
  private change: StaticArray<f64>;
  private history: StaticArray<f64>;

  /** `impulses` lie `spacing` apart, entry after entry. The run has `steps` steps, and needs no later ones. */
  constructor(
    private nodes: StaticArray<i32>,
    private reference: StaticArray<f64>,
    private dc: StaticArray<f64>,
    impulses: StaticArray<f64>,
    spacing: f64,
    poles: StaticArray<f64>,
    residues: StaticArray<f64>,
    step: f64,
    steps: f64,
  ) {
    super();
    const n = nodes.length;
    const instant = new StaticArray<f64>(n * n);
    this.instant = instant;
    this.poles = new Poles(n, poles, residues, step, instant);
    this.resting = new StaticArray<f64>(n);
    this.offset = new StaticArray<f64>(n);
    this.change = new StaticArray<f64>(n);
    this.history = new StaticArray<f64>(n);
    const count = impulses.length / (n * n);
    if (count > 1) this.convolution = this.sample(impulses, count, spacing / step, steps);
    else for (let entry = 0; entry < n * n; entry++) instant[entry] += impulses[entry];
  }

  private sample(impulses: StaticArray<f64>, count: i32, ratio: f64, steps: f64): Convolution {
    const n = this.nodes.length;
    const length = i32(min((count - 1) * ratio, steps)) + 2;
    const convolution = new Convolution(n, length);
    for (let entry = 0; entry < n * n; entry++) {
      const output = entry / n;
      const input = entry % n;
      for (let k = 0; k < count && k * ratio < length; k++) {
        const tap = i32(k * ratio);
        const later = (k * ratio - tap) * impulses[entry * count + k];
        if (tap == 0) this.instant[entry] += impulses[entry * count + k] - later;
        else convolution.addTap(tap, output, input, impulses[entry * count + k] - later);
        convolution.addTap(tap + 1, output, input, later);
      }
      if (abs(this.instant[entry]) >= WEAKEST_COUPLING) continue;
      convolution.addTap(1, output, input, this.instant[entry]);
      this.instant[entry] = 0;
    }
    convolution.prepare();
    return convolution;
  }

  stampDc(matrix: Matrix): void {
    this.dcWaves = this.stamp(matrix, this.dc, GMIN);
  }

  stampTransient(matrix: Matrix, _step: f64): void {
    this.waves = this.stamp(matrix, this.instant, 0);
  }

  /** With r = √reference: v/r = a + b, and the current in is 2a/r − v/r². Returns the first unknown. */
  private stamp(matrix: Matrix, s: StaticArray<f64>, leak: f64): i32 {
    const n = this.nodes.length;
    const first = matrix.size;
    for (let i = 0; i < n; i++) matrix.addUnknown();
    for (let i = 0; i < n; i++) {
      const node = this.nodes[i];
      const root = sqrt(this.reference[i]);
      matrix.add(node, first + i, 2 / root);
      matrix.add(node, node, leak - 1 / this.reference[i]);
      matrix.add(first + i, node, 1 / root);
      matrix.add(first + i, first + i, -1);
      for (let j = 0; j < n; j++) if (s[i * n + j] != 0) matrix.add(first + i, first + j, -s[i * n + j]);
    }
    return first;
  }

  start(dc: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const n = this.nodes.length;
    for (let j = 0; j < n; j++) this.resting[j] = dc[this.dcWaves + j];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) this.offset[i] += (this.dc[i * n + j] - this.instant[i * n + j]) * this.resting[j];
      rhs[this.waves + i] = this.offset[i];
    }
  }

  advance(x: StaticArray<f64>, rhs: StaticArray<f64>): void {
    const n = this.nodes.length;
    for (let i = 0; i < n; i++) {
      this.change[i] = x[this.waves + i] - this.resting[i];
      this.history[i] = this.offset[i];
    }
    this.poles.advance(this.change, this.history);
    const convolution = this.convolution;
    if (convolution) convolution.advance(this.change, this.history);
    for (let i = 0; i < n; i++) rhs[this.waves + i] = this.history[i];
  }
}
