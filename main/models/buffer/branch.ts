// The I-V curves that hang on a pad, gathered into tables.

import type { Stimulus, Table } from '../../../solver-asm/host/circuit.ts';
import type { Structure } from '../../formats/ibis/ibis.ts';
import { extended, mergeGrids, type Curve } from '../curve.ts';
import type { Stage } from './stage.ts';

export interface Branch {
  /** Whose rail it returns to. */
  structure: Structure;
  /** The current into the pad against the pad's voltage, with that rail at its nominal value. */
  curve: Curve;
  weight?: { stimulus: Stimulus; channel: number };
}

export function branchOf(stage: Stage, structure: Structure, weight?: Branch['weight']): Branch[] {
  return stage[structure].some((current) => current !== 0)
    ? [{ structure, curve: { x: stage.voltage, y: stage[structure] }, weight }]
    : [];
}

/** One table, from the pad to a node that is nominally at `rail` volts. Nothing, if there are no branches. */
export function tableOf(
  part: string,
  nodes: readonly [number, number],
  branches: readonly Branch[],
  rail: number,
  seed: number,
): Table[] {
  if (branches.length === 0) return [];
  const grids = [...new Set(branches.map(({ curve }) => curve.x))];
  const pad = grids.length === 1 ? Float64Array.from(grids[0]) : mergeGrids(grids, 1e-9);
  const sampled = ({ curve }: Branch): Float64Array =>
    grids.length === 1 ? Float64Array.from(curve.y) : pad.map((v) => extended(curve, v));
  const fixed = new Float64Array(pad.length);
  for (const branch of branches) if (!branch.weight) sampled(branch).forEach((current, k) => (fixed[k] += current));
  const weighted = branches.flatMap((branch) =>
    branch.weight ? [{ current: sampled(branch), ...branch.weight }] : [],
  );
  return [
    {
      kind: 'table',
      part,
      nodes,
      voltage: rail === 0 ? pad : pad.map((v) => v - rail),
      fixed,
      weighted,
      seed: seed - rail,
    },
  ];
}
