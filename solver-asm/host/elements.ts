// What the host knows of each kind of element: how it joins nodes, and how it enters the module.

import type { Element, Stimulus } from './circuit.ts';
import { floats, type Kernel, type Pointer } from './kernel.ts';

/**
 * How an element joins two nodes, weakest first. `ac` passes no direct current; `wire` drops no direct voltage;
 * `source` forces the voltage; `short` makes the two nodes one.
 */
export type Bond = 'ac' | 'dc' | 'wire' | 'source' | 'short';
export type Link = readonly [a: number, b: number, bond: Bond];

interface Kind<E extends Element> {
  links(element: E): Link[];
  load(kernel: Kernel, element: E): void;
}

function loadSignal(kernel: Kernel, { shapes, cues }: Stimulus, channel: number, averaged: boolean): Pointer {
  const signal = kernel.addSignal(
    floats(kernel, cues.start),
    floats(kernel, cues.origin),
    floats(kernel, cues.shape),
    averaged,
  );
  for (const { time, channels } of shapes) {
    kernel.addShape(signal, floats(kernel, time), floats(kernel, channels[channel]));
  }
  return signal;
}

const KINDS: { [K in Element['kind']]: Kind<Extract<Element, { kind: K }>> } = {
  resistor: {
    links: ({ nodes, resistance }) => [[...nodes, resistance === 0 ? 'short' : 'dc']],
    load: (kernel, { nodes, resistance }) => kernel.addResistor(...nodes, resistance),
  },
  capacitor: {
    links: ({ nodes, capacitance }) => (capacitance === 0 ? [] : [[...nodes, 'ac']]),
    load: (kernel, { nodes, capacitance }) => kernel.addCapacitor(...nodes, capacitance),
  },
  inductor: {
    links: ({ nodes, inductance, resistance }) => [
      [...nodes, resistance > 0 ? 'dc' : inductance > 0 ? 'wire' : 'short'],
    ],
    load: (kernel, { nodes, inductance, resistance }) => kernel.addInductor(...nodes, inductance, resistance),
  },
  source: {
    links: ({ nodes }) => [[...nodes, 'source']],
    load: (kernel, { nodes, stimulus }) => kernel.addSource(...nodes, loadSignal(kernel, stimulus, 0, false)),
  },
  line: {
    links: ({ nodes, delay }) =>
      delay === 0
        ? [[...nodes, 'short']]
        : [
            [...nodes, 'wire'],
            [nodes[0], 0, 'ac'],
          ],
    load: (kernel, { nodes, z0, delay }) => kernel.addLine(...nodes, z0, delay),
  },
  table: {
    links: ({ nodes }) => [[...nodes, 'dc']],
    load(kernel, { nodes, seed, voltage, fixed, weighted, stimulus }) {
      const table = kernel.addTable(...nodes, seed, floats(kernel, voltage), floats(kernel, fixed, ...weighted));
      if (stimulus) weighted.forEach((_, k) => kernel.addWeight(table, loadSignal(kernel, stimulus, k, true)));
    },
  },
};

export function kindOf(element: Element): Kind<Element> {
  return KINDS[element.kind];
}
