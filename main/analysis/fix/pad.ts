// The steady currents of a buffer's pad, for its power and for telling its models apart.

import type { Corner } from '../../../projects/design/design.ts';
import type { IbisFile, Model } from '../../formats/ibis/ibis.ts';
import { keptRange } from '../../formats/ibis/kept.ts';
import { branchOf } from '../../models/buffer/branch.ts';
import { atCorner } from '../../models/buffer/corner.ts';
import { stageOf } from '../../models/buffer/prepared.ts';
import { submodelAdditions } from '../../models/buffer/submodel.ts';
import { extended } from '../../models/curve.ts';

/** Into the pad, and on to each rail. With no `level`, the buffer receives. Switched submodels are left out. */
export function padCurrents(
  ibis: IbisFile,
  model: Model,
  corner: Corner,
  level: 0 | 1 | undefined,
  volts: number,
): { amps: number; rail: number }[] {
  const stage = stageOf(model, corner);
  const drive = level === undefined ? undefined : { pattern: { start: level, edges: [] } };
  const tables = [
    ...branchOf(stage, 'gndClamp'),
    ...branchOf(stage, 'powerClamp'),
    ...(drive ? branchOf(stage, level ? 'pullup' : 'pulldown') : []),
    ...submodelAdditions(ibis, model, corner, drive).additions.flatMap(({ branch }) => (branch.weight ? [] : [branch])),
  ].map(({ structure, curve }) => ({ amps: extended(curve, volts), rail: stage.rails[structure] }));
  const resistors = Object.entries({ rgnd: stage.rails.gndClamp, rpower: stage.rails.powerClamp }).flatMap(
    ([keyword, rail]) => {
      const range = keptRange(model, keyword);
      return range ? [{ amps: (volts - rail) / Math.max(atCorner(range, corner), 1e-6), rail }] : [];
    },
  );
  return [...tables, ...resistors];
}
