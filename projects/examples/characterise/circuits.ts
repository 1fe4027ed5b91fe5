// The transistor netlists, and which IBIS tables describe each.

export interface Circuit {
  /** A file in netlists/. Terminals: the pad or pads, then in and en on a driver, then vddq, vssq, vdd, vss. */
  readonly netlist: string;
  readonly subcircuit: string;
  readonly modelType: 'Output' | 'I/O' | 'Open_drain' | 'Input';
  readonly summary: string;
  readonly pullup: boolean;
  readonly pulldown: boolean;
  readonly powerClamp: boolean;
  readonly receiver: boolean;
  /** Only of a circuit that drives both pads of a pair: the voltage that they swing about. */
  readonly commonMode?: number;
}

export const PUSH_PULL: Circuit = {
  netlist: 'push-pull.cir',
  subcircuit: 'push_pull',
  modelType: 'Output',
  summary: 'push-pull output',
  pullup: true,
  pulldown: true,
  powerClamp: true,
  receiver: false,
};

export const BIDIRECTIONAL: Circuit = {
  ...PUSH_PULL,
  netlist: 'bidirectional.cir',
  subcircuit: 'bidirectional',
  modelType: 'I/O',
  summary: 'bidirectional buffer',
  receiver: true,
};

export const OPEN_DRAIN: Circuit = {
  netlist: 'open-drain.cir',
  subcircuit: 'open_drain',
  modelType: 'Open_drain',
  summary: 'open-drain output',
  pullup: false,
  pulldown: true,
  powerClamp: false,
  receiver: false,
};

export const CLAMPED_INPUT: Circuit = {
  netlist: 'clamped-input.cir',
  subcircuit: 'clamped_input',
  modelType: 'Input',
  summary: 'input with clamp diodes to ground and to the supply',
  pullup: false,
  pulldown: false,
  powerClamp: true,
  receiver: true,
};

export const TOLERANT_INPUT: Circuit = {
  ...CLAMPED_INPUT,
  netlist: 'tolerant-input.cir',
  subcircuit: 'tolerant_input',
  summary: 'overvoltage-tolerant input with a clamp diode to ground only',
  powerClamp: false,
};

export const MEMORY_IO: Circuit = { ...BIDIRECTIONAL, netlist: 'memory-io.cir', subcircuit: 'memory_io' };

export const FAST_INPUT: Circuit = { ...CLAMPED_INPUT, netlist: 'fast-input.cir', subcircuit: 'fast_input' };

export const LVDS_COMMON_MODE = 1.2;

export const CURRENT_STEERING: Circuit = {
  ...PUSH_PULL,
  netlist: 'current-steering.cir',
  subcircuit: 'current_steering',
  summary: 'current-steering output',
  commonMode: LVDS_COMMON_MODE,
};

export function drives(circuit: Circuit): boolean {
  return circuit.pullup || circuit.pulldown;
}
