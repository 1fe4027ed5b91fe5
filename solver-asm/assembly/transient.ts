// A fixed-step run: the operating point, then the loop, which allocates nothing.

import { Element, Multiport } from './elements/element';
import { Line } from './elements/line';
import { Reactance } from './elements/reactance';
import { Source } from './elements/source';
import { Extremes } from './extremes';
import { Cause, fail } from './failure';
import { Matrix } from './matrix';
import { Signal } from './signal';
import { System } from './system';
import { Table } from './table';
import { Triggered } from './triggered';

/** Siemens across each table at DC, so that a node held by nothing but closed clamps has a voltage. */
const GMIN: f64 = 1e-11;
/** Volts that no board net reaches. */
const RUNAWAY: f64 = 1e7;

export class Transient {
  elements: Array<Element> = [];
  reactances: Array<Reactance> = [];
  lines: Array<Line> = [];
  multiports: Array<Multiport> = [];
  sources: Array<Source> = [];
  tables: Array<Table> = [];
  signals: Array<Signal> = [];
  triggered: Array<Triggered> = [];
  /** The number of the step being solved; 0 is the operating point. */
  index: f64 = 0;
  extremes: Extremes = new Extremes(0);
  private system: System = new System(0);

  constructor(
    private nodeCount: i32,
    public step: f64,
    public steps: f64,
  ) {}

  get voltages(): StaticArray<f64> {
    return this.system.x;
  }

  start(): bool {
    if (!this.findOperatingPoint()) return false;
    const dc = this.system.x;
    const matrix = new Matrix(this.nodeCount);
    for (let k = 0; k < this.elements.length; k++) this.elements[k].stampTransient(matrix, this.step);
    const system = new System(matrix.size);
    if (!system.factor(matrix, this.tables)) return false;
    for (let node = 0; node < this.nodeCount; node++) system.x[node] = dc[node];
    for (let k = 0; k < this.elements.length; k++) this.elements[k].start(dc, system.rhs);
    this.system = system;
    this.extremes = new Extremes(this.nodeCount);
    this.extremes.include(dc);
    return true;
  }

  private findOperatingPoint(): bool {
    const tables = this.tables;
    const matrix = new Matrix(this.nodeCount);
    for (let k = 0; k < this.elements.length; k++) this.elements[k].stampDc(matrix);
    for (let k = 0; k < tables.length; k++) matrix.addConductance(tables[k].a, tables[k].b, GMIN);
    const system = new System(matrix.size);
    if (!system.factor(matrix, tables)) return false;

    // Tables have false solutions far outside the rails, so the search starts inside them.
    const x = system.x;
    for (let k = 0; k < tables.length; k++) if (tables[k].a != 0 && tables[k].b == 0) x[tables[k].a] = tables[k].seed;
    for (let k = 0; k < tables.length; k++) tables[k].locate(x[tables[k].a] - x[tables[k].b]);
    this.system = system;
    for (let again = true; again;) {
      for (let k = 0; k < this.signals.length; k++) this.signals[k].rest();
      for (let k = 0; k < this.sources.length; k++) this.sources[k].drive(system.rhs);
      if (!system.solve() || !this.isBounded()) return false;
      again = false;
      for (let k = 0; k < this.triggered.length; k++) if (this.triggered[k].decide(x)) again = true;
    }
    return true;
  }

  /** Takes `count` steps. The voltage of probes[p] at the k-th goes to output[p·stride + k]. */
  advance(count: i32, probes: StaticArray<i32>, output: StaticArray<f64>, stride: i32): bool {
    const system = this.system;
    const x = system.x;
    const rhs = system.rhs;
    const step = this.step;
    const signals = this.signals;
    const sources = this.sources;
    const reactances = this.reactances;
    const lines = this.lines;
    const multiports = this.multiports;
    for (let sample = 0; sample < count; sample++) {
      this.index += 1;
      const t = this.index * step;
      for (let k = 0, n = signals.length; k < n; k++) signals[k].advance(t, step);
      for (let k = 0, n = sources.length; k < n; k++) sources[k].drive(rhs);
      if (!system.solve()) return false;
      for (let k = 0, n = reactances.length; k < n; k++) reactances[k].advance(x, rhs);
      for (let k = 0, n = lines.length; k < n; k++) lines[k].advance(x, rhs);
      for (let k = 0, n = multiports.length; k < n; k++) multiports[k].advance(x, rhs);
      for (let k = 0, n = this.triggered.length; k < n; k++) this.triggered[k].watch(x, t, step);
      this.extremes.include(x);
      for (let p = 0, n = probes.length; p < n; p++) output[p * stride + sample] = x[probes[p]];
    }
    return this.isBounded();
  }

  private isBounded(): bool {
    for (let node = 1; node < this.nodeCount; node++) {
      if (!(abs(this.system.x[node]) < RUNAWAY)) return fail(Cause.Diverged, node);
    }
    return true;
  }
}
