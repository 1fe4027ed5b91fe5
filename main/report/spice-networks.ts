// Lossy lines and fitted networks for ngspice, as the same poles and delays that Ringback steps.

import type { Filter, LossyLine, Scattering } from '../../solver-asm/host/circuit.ts';
import { number, type Deck } from './spice-deck.ts';

/** Σ factor·v(node) */
type Sum = (readonly [factor: number, node: string])[];

const scale = (sum: Sum, by: number): Sum => sum.map(([factor, node]) => [factor * by, node]);

/** Builds signal flow from transconductances, which ngspice keeps linear. */
class Flow {
  private readonly deck: Deck;
  private readonly part: string;

  constructor(deck: Deck, part: string) {
    this.deck = deck;
    this.part = part;
  }

  /** Sends the sum, as a current, into a node. */
  feed(node: string, sum: Sum): void {
    for (const [factor, from] of sum)
      if (factor !== 0) this.deck.element('G', this.part, ['0', node, from, '0'], number(factor));
  }

  /** A node whose voltage is the current fed into it, through a lag of `seconds`. */
  node(sum: Sum = [], seconds = 0): string {
    const node = this.deck.newNode(this.part);
    this.deck.element('R', this.part, [node, '0'], '1');
    if (seconds > 0) this.deck.element('C', this.part, [node, '0'], number(seconds));
    this.feed(node, sum);
    return node;
  }

  delayed(sum: Sum, delay: number): string {
    const ends = [this.node(scale(sum, 2)), this.node()];
    this.deck.line(this.part, ends, 1, delay);
    return ends[1];
  }

  filtered({ poles, terms }: Filter, inputs: readonly string[]): Sum[] {
    const taps = inputs
      .map((input) => [input, ...Array.from(poles, (pole) => this.node([[1, input]], 1 / pole))])
      .flat();
    return inputs.map((_, i) => taps.map((node, k) => [terms[i * taps.length + k], node]));
  }
}

export function writeLossyLine({ part, nodes, fit }: LossyLine, deck: Deck): void {
  const { modes, delays, admittance, after, before } = fit;
  const n = delays.length;
  const flow = new Flow(deck, part);
  const arriving = [0, 1].map(() => Array.from(delays, () => flow.node()));
  [nodes.slice(0, n), nodes.slice(n)].forEach((end, side) => {
    const pins = deck.nodes(end);
    const voltages = pins.map((_, m) => flow.node(pins.map((pin, c) => [modes[c * n + m], pin])));
    const drawn = flow.filtered(admittance, voltages).map((sum) => flow.node(sum));
    const currents = drawn.map((node, m): Sum => [
      [1, node],
      [-1, arriving[side][m]],
    ]);
    pins.forEach((pin, c) =>
      flow.feed(
        pin,
        currents.flatMap((current, m) => scale(current, -modes[c * n + m])),
      ),
    );

    const leaving = currents.map((current, m) => flow.node([[2, drawn[m]], current[1]]));
    const far = arriving[1 - side];
    flow
      .filtered(
        after,
        leaving.map((wave, m) => flow.delayed([[1, wave]], delays[m])),
      )
      .forEach((sum, m) => flow.feed(far[m], sum));
    if (before.terms.every((term) => term === 0)) return;
    flow.filtered(before, leaving).forEach((sum, m) => flow.feed(far[m], [[1, flow.delayed(sum, delays[m])]]));
  });
}

export function writeScattering({ part, nodes, fit }: Scattering, deck: Deck): void {
  const { reference, impulses, poles, residues } = fit;
  const pins = deck.nodes(nodes);
  pins.forEach((pin, port) => deck.element('R', part, [pin, '0'], number(reference[port])));
  if (impulses[0].length > 1) {
    const message = 'ngspice has no element for its impulse response. It is left out, and its ports are terminated.';
    return deck.leftOut(part, message);
  }
  const flow = new Flow(deck, part);
  const outgoing = pins.map(() => flow.node());
  pins.forEach((pin, j) => {
    const root = Math.sqrt(reference[j]);
    const incoming = flow.node([
      [1 / root, pin],
      [-1, outgoing[j]],
    ]);
    flow.feed(pin, [[2 / root, outgoing[j]]]);
    // x′ = p·(x − input), in its real and imaginary parts.
    const states = poles.map((pole) => {
      const [re, ratio] = [flow.node([[1, incoming]], -1 / pole.re), pole.im / pole.re];
      if (pole.im === 0) return [re];
      const im = flow.node(
        [
          [ratio, incoming],
          [-ratio, re],
        ],
        -1 / pole.re,
      );
      flow.feed(re, [[ratio, im]]);
      return [re, im];
    });
    outgoing.forEach((wave, i) => {
      const entry = i * pins.length + j;
      const terms = states.flatMap((parts, k): Sum =>
        parts.map((node, p) => [p ? -residues[entry][k].im : residues[entry][k].re, node]),
      );
      flow.feed(wave, [[impulses[entry][0], incoming], ...terms]);
    });
  });
}
