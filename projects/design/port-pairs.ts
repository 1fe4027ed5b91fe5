// Differential pairs of ports as people type them: "1,3 2,4". Ports count from one.

import { InputError, quote } from './problem.ts';

export type PortPair = [plus: number, minus: number];

type Couple = readonly [number, number];

/** Between the numbers that people use and the indices of a matrix. */
export const fromOne = (indices: readonly Couple[]): PortPair[] => indices.map(([a, b]) => [a + 1, b + 1]);
export const fromZero = (ports: readonly Couple[]): Couple[] => ports.map(([a, b]) => [a - 1, b - 1]);

export const formatPairs = (pairs: readonly PortPair[]): string => pairs.map((pair) => pair.join(',')).join(' ');

export function checkPairs(pairs: readonly PortPair[], ports: number): void {
  pairs.flat().forEach((port, k, all) => {
    if (!Number.isInteger(port) || port < 1 || port > ports) {
      throw new InputError(`There is no port ${port} to pair: the ports are 1 to ${ports}.`);
    }
    if (all.indexOf(port) < k) throw new InputError(`Port ${port} is paired twice.`);
  });
}

export function parsePairs(text: string, ports: number): PortPair[] {
  const pairs = text
    .trim()
    .split(/\s*,\s*/)
    .join(',')
    .split(/[\s;]+/)
    .map((word): PortPair => {
      const match = /^(\d+),(\d+)$/.exec(word);
      if (!match)
        throw new InputError(`${quote(word)} is not a pair. Write pairs like 1,3 2,4, with the true port first.`);
      return [Number(match[1]), Number(match[2])];
    });
  checkPairs(pairs, ports);
  return pairs;
}
