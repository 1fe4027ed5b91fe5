// A trace in numbers, and the layers of the board that its field reaches.

import { Fields, findLayer, type Board, type BoardLayer } from './board.ts';
import { InputError } from './problem.ts';
import type { Params } from './quantity.ts';
import { MOST_CONDUCTORS, type Trace } from './stackup.ts';
import { formatQuantity } from './units.ts';

export type Structure = 'microstrip' | 'coated microstrip' | 'embedded microstrip' | 'stripline';

export interface Surroundings {
  layer: BoardLayer;
  /** From the trace to the nearer plane, on the side of its wide base, without that plane. */
  under: BoardLayer[];
  /** From the trace the other way, to a plane or to the air. */
  over: BoardLayer[];
  /** The nearer first. */
  planes: BoardLayer[];
  /** The base faces the top of the board. */
  inverted: boolean;
  structure: Structure;
}

export interface BoardTrace extends Surroundings {
  conductors: number;
  width: number;
  /** Zero for a lone trace. */
  spacing: number;
}

/** Of a width or a spacing to the distance from the nearer plane, and the reverse. */
const MOST_RATIO = 1000;

export const thicknessOf = (layers: readonly BoardLayer[]): number =>
  layers.reduce((sum, { thickness }) => sum + thickness, 0);

export function surroundingsOf({ layers }: Board, index: number): Surroundings {
  const [up, down] = [layers.slice(0, index).reverse(), layers.slice(index + 1)].map((side) => {
    const end = side.findIndex(({ type }) => type === 'plane');
    const between = end < 0 ? side : side.slice(0, end);
    return { between, planes: end < 0 ? [] : [side[end]], distance: end < 0 ? Infinity : thicknessOf(between) };
  });
  const inverted = up.distance < down.distance * (1 - 1e-9);
  const [near, far] = inverted ? [up, down] : [down, up];
  const open = far.between.length === 0 ? 'microstrip' : far.between[0].conformal ? 'coated microstrip' : undefined;
  return {
    layer: layers[index],
    under: near.between,
    over: far.between,
    planes: [...near.planes, ...far.planes],
    inverted,
    structure: far.planes.length > 0 ? 'stripline' : (open ?? 'embedded microstrip'),
  };
}

export function readTrace(board: Board, trace: Trace, conductors: number, params: Params | undefined): BoardTrace {
  if (!Number.isInteger(conductors) || conductors < 1 || conductors > MOST_CONDUCTORS) {
    throw new InputError(`A line has from 1 to ${MOST_CONDUCTORS} conductors, not ${conductors}.`, { path: ['nets'] });
  }
  const fields = new Fields(params, ['trace']);
  const around = surroundingsOf(board, findLayer(board, fields, 'layer', trace.layer));
  const height = thicknessOf(around.under);
  const read = (field: 'width' | 'spacing'): number => {
    const value = fields.length(field, trace[field], `The ${field}`);
    if (value <= height * MOST_RATIO && value >= height / MOST_RATIO) return value;
    const [length, distance] = [value, height].map((each) => formatQuantity(each, 'm'));
    const message = `The ${field} of ${length} is not within a factor of ${MOST_RATIO} of the ${distance} to the plane.`;
    throw fields.refusal(field, message);
  };
  const width = read('width');
  const { setback, label, thickness } = around.layer;
  if (thickness > 0 && width > 1e5 * thickness) {
    throw fields.refusal('width', `The trace is over 100,000 times as wide as the copper of ${label} is thick.`);
  }
  if (width <= 2.02 * setback) {
    const lost = formatQuantity(2 * setback, 'm');
    throw fields.refusal(
      'width',
      `Etching takes ${lost} off a trace on ${label}, and leaves this one no top. Widen it.`,
    );
  }
  return { ...around, conductors, width, spacing: conductors > 1 ? read('spacing') : 0 };
}
