// What has been worked out for a model at a corner, kept for as long as the model is.

import type { Corner } from '../../../projects/design/design.ts';
import type { Model } from '../../formats/ibis/ibis.ts';
import { driverAt, type Driver } from './driver.ts';
import { stageAt, type Stage } from './stage.ts';

export function perModel<T>(make: (model: Model, corner: Corner) => T): (model: Model, corner: Corner) => T {
  const kept = new WeakMap<Model, Partial<Record<Corner, T>>>();
  return (model, corner) => {
    const corners = kept.get(model) ?? {};
    kept.set(model, corners);
    return (corners[corner] ??= make(model, corner));
  };
}

export const stageOf: (model: Model, corner: Corner) => Stage = perModel(stageAt);
export const driverOf: (model: Model, corner: Corner) => Driver = perModel((model, corner) =>
  driverAt(model, stageOf(model, corner), corner),
);
