// What each type of part looks like, in grid units about its origin, and what is written beside it.

import type { Part, PartOf, PartType } from '../../../projects/design/design.ts';
import { evaluate, type Params, type Quantity } from '../../../projects/design/quantity.ts';
import { formatQuantity, type Unit } from '../../../projects/design/units.ts';
import type { Box, Point } from './geometry.ts';

export interface PartSymbol {
  /** A closed outline, filled with the sheet's colour. */
  body?: string;
  strokes: string;
  box: Box;
  /** In the order of the part's nets. */
  pins: Point[];
  /** The lines under the part's name. */
  caption: string[];
}

const box = (halfWidth: number, halfHeight: number): Box => ({
  left: -halfWidth,
  top: -halfHeight,
  right: halfWidth,
  bottom: halfHeight,
});
const across = (reach: number): Point[] => [
  { x: -reach, y: 0 },
  { x: reach, y: 0 },
];

/** The value in engineering notation, or as it was typed if it has none. */
export function shown(quantity: Quantity | undefined, unit: Unit, params: Params): string {
  try {
    return formatQuantity(evaluate(quantity ?? '', unit, params), unit, 4);
  } catch {
    return String(quantity ?? '?');
  }
}

function passive(unit: Unit, strokes: string) {
  return ({ value }: { value: Quantity }, params: Params): PartSymbol => ({
    strokes,
    box: box(2, 1),
    pins: across(3),
    caption: [shown(value, unit, params)],
  });
}

const SYMBOLS: { [T in PartType]: (part: PartOf<T>, params: Params) => PartSymbol } = {
  resistor: passive('Ω', 'M-3 0H-1.8l.3-.7l.6 1.4l.6-1.4l.6 1.4l.6-1.4l.6 1.4l.3-.7H3'),
  capacitor: passive('F', 'M-3 0H-.35M-.35-1.1v2.2M.35-1.1v2.2M.35 0H3'),
  inductor: passive('H', `M-3 0H-2${'a.5 .7 0 0 1 1 0'.repeat(4)}H3`),
  line: ({ z0, delay }, params) => ({
    body: 'M-2.6-.9H2.6a.5 .9 0 0 1 0 1.8H-2.6a.5 .9 0 0 1 0-1.8Z',
    strokes: 'M-4 0H-2.6M-2.6-.9a.5 .9 0 0 1 0 1.8M3.1 0H4',
    box: box(3, 1),
    pins: across(4),
    caption: [`${shown(z0, 'Ω', params)}, ${shown(delay, 's', params)}`],
  }),
  source({ dc, drive }, params) {
    const mark = dc === undefined ? 'M-.9 .7H-.3L.3-.3H.9' : 'M-.35 .75h.7';
    const plus = dc === undefined ? 'M-.25-.95h.5M0-1.2v.5' : 'M-.35-.7h.7M0-1.05v.7';
    return {
      body: 'M0-1.6a1.6 1.6 0 0 1 0 3.2a1.6 1.6 0 0 1 0-3.2Z',
      strokes: `M0-3V-1.6M0 1.6V3${mark}${plus}`,
      box: box(2, 2),
      pins: [
        { x: 0, y: -3 },
        { x: 0, y: 3 },
      ],
      caption: [dc === undefined ? (drive ? 'Pattern' : 'PWL') : shown(dc, 'V', params)],
    };
  },
  buffer: ({ nets, drive, file, component, pin, model }) => ({
    body: 'M-2-2L2 0L-2 2Z',
    strokes: drive ? 'M2 0H3M-1.5 .5h.55v-1h.7v1h.55' : 'M-3 0H-2',
    box: box(2, 2),
    pins: nets.map((_, k) => ({ x: drive ? 3 : -3, y: 2 * k })),
    caption: [model, pin && `${component ?? file} pin ${pin}`].filter((line) => line !== undefined),
  }),
};

export function symbolOf(part: Part, params: Params = {}): PartSymbol {
  return (SYMBOLS[part.type] as (part: Part, params: Params) => PartSymbol)(part, params);
}

/** Hangs downwards from its origin. */
export const GROUND_SYMBOL = 'M0 0v1M-1 1h2M-.62 1.42h1.24M-.24 1.84h.48';
