// A receiver's logic thresholds.

import type { Corner } from '../../../projects/design/design.ts';
import type { Model } from '../../formats/ibis/ibis.ts';
import { atCorner } from './corner.ts';

export interface Thresholds {
  vinl?: number;
  vinh?: number;
}

/** [Model Spec] gives them by corner, and overrides the model's own. */
export function thresholdsAt(model: Model, corner: Corner): Thresholds {
  const [vinl, vinh] = ['vinl', 'vinh'].map((name) => {
    const range = model.spec.get(name);
    return range ? atCorner(range, corner) : model.values.get(name);
  });
  return { vinl, vinh };
}
