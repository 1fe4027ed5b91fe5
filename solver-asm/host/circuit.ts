// The solver's input: plain data in SI units that can cross a thread. Node 0 is ground.

export interface Circuit {
  /** What to call each node in a message, such as `net "clk"`. */
  readonly nodes: readonly string[];
  readonly elements: readonly Element[];
}

/** One movement of a stimulus. All channels share the times, which never decrease; the end values hold outside. */
export interface Shape {
  readonly time: Float64Array;
  readonly channels: readonly Float64Array[];
  /** When its fastest edge begins and how long that takes. Absent if it never moves. */
  readonly edge?: { readonly at: number; readonly duration: number };
  /** When it has stopped moving. */
  readonly settled: number;
}

/** From `start[k]` on, the stimulus is `shapes[shape[k]]` at t − `origin[k]`. The first cue holds from the beginning. */
export interface Cues {
  readonly start: readonly number[];
  readonly origin: readonly number[];
  readonly shape: readonly number[];
}

export interface Stimulus {
  readonly shapes: readonly Shape[];
  readonly cues: Cues;
}

interface TwoTerminal {
  /** The part that it belongs to, for messages. */
  readonly part: string;
  readonly nodes: readonly [number, number];
}

export interface Resistor extends TwoTerminal {
  readonly kind: 'resistor';
  readonly resistance: number;
}

export interface Capacitor extends TwoTerminal {
  readonly kind: 'capacitor';
  readonly capacitance: number;
}

export interface Inductor extends TwoTerminal {
  readonly kind: 'inductor';
  readonly inductance: number;
  /** In series. */
  readonly resistance: number;
}

/** Holds the first node above the second by the stimulus's one channel. */
export interface Source extends TwoTerminal {
  readonly kind: 'source';
  readonly stimulus: Stimulus;
}

/** Both ends are against ground. */
export interface Line extends TwoTerminal {
  readonly kind: 'line';
  readonly z0: number;
  readonly delay: number;
}

/** Conducts `fixed` + Σ channel[k]·`weighted[k]` from its first node to its second. The end segments run on. */
export interface Table extends TwoTerminal {
  readonly kind: 'table';
  /** Strictly increasing, and shared by all the curves. */
  readonly voltage: Float64Array;
  readonly fixed: Float64Array;
  readonly weighted: readonly Float64Array[];
  readonly stimulus?: Stimulus;
  /** The voltage from which to look for the operating point. */
  readonly seed: number;
}

export type Element = Resistor | Capacitor | Inductor | Source | Line | Table;

/** A circuit that cannot be solved. The message names the node or part, and the time. */
export class CircuitError extends Error {
  override readonly name = 'CircuitError';
  readonly part: string | undefined;

  constructor(message: string, part?: string) {
    super(message);
    this.part = part;
  }
}

export function constantStimulus(...levels: number[]): Stimulus {
  const shape: Shape = { time: Float64Array.of(0), channels: levels.map((v) => Float64Array.of(v)), settled: 0 };
  return { shapes: [shape], cues: { start: [0], origin: [0], shape: [0] } };
}
