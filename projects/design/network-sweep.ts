// The sweep of a drawn net's S-parameters, as people type it.

import { InputError, quote } from './problem.ts';

export const DEFAULT_SWEEP = { top: 10e9, points: 1001, reference: 50 };
export const MOST_SWEEP_POINTS = 20_001;

export function parsePoints(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 2 && Number(text) <= MOST_SWEEP_POINTS) return Number(text);
  throw new InputError(`A sweep has 2 to ${MOST_SWEEP_POINTS} points, not ${quote(text)}.`);
}

export const parseNets = (text: string): string[] => text.split(',').map((net) => net.trim());
