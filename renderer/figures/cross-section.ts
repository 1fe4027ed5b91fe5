// A trace among its layers, to scale and the right way up, in pixels.

import { thicknessOf, type BoardTrace } from '../../projects/design/board-trace.ts';
import type { Board, BoardLayer } from '../../projects/design/board.ts';

export interface Band {
  layer: BoardLayer;
  kind: 'copper' | 'laminate' | 'mask' | 'air';
  y: number;
  height: number;
}

export type Polygon = [x: number, y: number][];

export interface SectionFigure {
  /** Pixels a metre, the same both ways. */
  scale: number;
  bands: Band[];
  /** The mask over each trace, and then the traces, are drawn over the bands. */
  coats: Polygon[];
  traces: Polygon[];
}

function kindOf({ type, conformal, er }: BoardLayer): Band['kind'] {
  return type === 'plane' ? 'copper' : conformal ? 'mask' : er === 1 ? 'air' : 'laminate';
}

function stacked(layers: readonly BoardLayer[], top: number, scale: number): Band[] {
  return layers.map((layer, k) => ({
    layer,
    kind: kindOf(layer),
    y: top + scale * thicknessOf(layers.slice(0, k)),
    height: scale * layer.thickness,
  }));
}

/** The whole board in a strip of that height, with every copper layer shown as copper. */
export function boardBands({ layers }: Board, height: number): Band[] {
  return stacked(layers, 0, height / thicknessOf(layers)).map((band) =>
    band.layer.type === 'signal' ? { ...band, kind: 'copper' } : band,
  );
}

export function sectionFigure(trace: BoardTrace, width: number, height: number): SectionFigure {
  const { layer, under, over, planes, inverted, conductors, spacing } = trace;
  const downwards = [...planes.slice(1), ...over.toReversed(), layer, ...under, planes[0]];
  const pitch = trace.width + spacing;
  const tall = thicknessOf(downwards);
  const scale = Math.min(height / tall, width / (conductors * pitch - spacing + 3 * thicknessOf(under)));
  const bands = stacked(downwards, (height - scale * tall) / 2, scale);

  // Away from the traces, a conformal mask drops onto the laminate.
  const [first, second] = bands;
  if (first.layer.conformal && second.layer.type === 'signal') {
    first.y += second.height;
    second.kind = 'air';
  }

  const own = bands[downwards.indexOf(layer)];
  const upright = (y: number): number => (inverted ? height - y : y);
  const trapezoids = (margin: number): Polygon[] =>
    Array.from({ length: conductors }, (_, k) => {
      const x = width / 2 + scale * pitch * (k - (conductors - 1) / 2);
      const foot = scale * (trace.width / 2 + margin * Math.tan(Math.atan2(layer.thickness, layer.setback) / 2));
      const shoulder = foot - scale * layer.setback;
      const [base, top] = [own.y + own.height, own.y].map((y) => upright(y - scale * margin));
      return [
        [x - foot, base],
        [x - shoulder, top],
        [x + shoulder, top],
        [x + foot, base],
      ];
    });
  return {
    scale,
    bands: bands.map((band) => ({ ...band, y: Math.min(upright(band.y), upright(band.y + band.height)) })),
    coats: trace.structure === 'coated microstrip' ? trapezoids(over[0].thickness) : [],
    traces: trapezoids(0),
  };
}

/** The longest of 1, 2 and 5 times a power of ten that is no more than `most`. */
export function roundLength(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((step) => step * power <= most) ?? 1);
}
