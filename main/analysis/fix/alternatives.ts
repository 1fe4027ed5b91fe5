// The other entries of a buffer's model selector that differ in drive, or in on-die termination.

import type { Design, PartOf } from '../../../projects/design/design.ts';
import type { Model } from '../../formats/ibis/ibis.ts';
import { readIbis } from '../../formats/ibis/read.ts';
import { stageOf } from '../../models/buffer/prepared.ts';
import { select } from '../../models/buffer/select.ts';
import { parsed, type Library, type ModelFile } from '../library.ts';
import { choicesOf } from '../sweep.ts';
import { padCurrents } from './pad.ts';

/** Amps. Leakage and clamps between the rails draw less, and so are no termination. */
const RESOLUTION = 2e-4;
/** Entries for a supply further off than this share belong to another I/O standard. */
const SAME_SUPPLY = 0.05;

export function alternativesOf(design: Design, library: Library, id: string, role: 'drive' | 'odt'): string[] {
  const index = design.parts.findIndex((part) => part.id === id);
  const part = design.parts[index] as PartOf<'buffer'>;
  const ibis = parsed(library.get(part.file) as ModelFile, readIbis);
  const own = select(ibis, part).model;
  const { gndClamp: bottom, powerClamp: top, pullup } = stageOf(own, 'typ').rails;
  const currents = (model: Model, level?: 0 | 1): number[] =>
    [0.25, 0.5, 0.75].map((share) => {
      const flows = padCurrents(ibis, model, 'typ', level, bottom + share * (top - bottom));
      return Math.round(flows.reduce((sum, { amps }) => sum + amps, 0) / RESOLUTION);
    });
  const bothWays = design.run.turns === true && part.otherModel === undefined;
  const signature = (model: Model): string =>
    JSON.stringify([
      (role === 'odt' || bothWays) && currents(model),
      role === 'drive' && [currents(model, 0), currents(model, 1), model.ramp?.rising?.dt.typ],
    ]);
  const fits = (model: Model): boolean => {
    const { rails } = stageOf(model, 'typ');
    const supply = role === 'drive' ? rails.pullup - pullup : rails.powerClamp - top;
    const able = role === 'drive' ? model.type.output === own.type.output : model.type.receives;
    return Boolean(able) && Math.abs(supply) <= SAME_SUPPLY * Math.abs(top - bottom);
  };
  const seen = new Set([signature(own)]);
  return choicesOf(design, library, { name: `${id}.model`, path: ['parts', index, 'model'] }).filter((name) => {
    const { model } = select(ibis, { ...part, model: name });
    return fits(model) && seen.size < seen.add(signature(model)).size;
  });
}
