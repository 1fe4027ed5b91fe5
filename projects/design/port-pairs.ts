// Differential pairs of ports as people type them: "1,3 2,4". Ports count from one.

import { InputError, quote } from './problem.ts';

export type PortPair = [plus: number, minus: number];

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
