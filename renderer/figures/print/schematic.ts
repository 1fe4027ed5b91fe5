// A design's schematic as a picture.

import { GROUND, netsOf, type Design } from '../../../projects/design/design.ts';
import { isAutomaticNet } from '../../../projects/design/edits.ts';
import { probesOf } from '../../../projects/design/probes.ts';
import { draw, labelPoint } from '../schematic/drawing.ts';
import { pathThrough, textAt, type Point } from '../schematic/geometry.ts';
import { GROUND_SYMBOL } from '../schematic/symbols.ts';
import { element, INK, picture, stroke, text, type Picture } from './svg.ts';

/** Pixels to a grid unit, and grid units round the drawing. */
const [SCALE, BORDER] = [14, 2];
const PEN = { 'stroke-width': 0.12, 'stroke-linecap': 'round' };

export function schematicPicture(design: Design): Picture {
  const drawing = draw(design);
  const { left, top, right, bottom } = drawing.bounds;
  const probes = probesOf(design);
  const placed = ({ x, y, rotation = 0 }: Point & { rotation?: number }): string =>
    `translate(${x} ${y}) rotate(${rotation})`;
  const write = (words: string, at: Point, anchor: string, fill: string, weight?: string): string =>
    text(words, 0, 0, anchor, { transform: textAt(at), 'font-size': 17, 'font-weight': weight, fill });
  const parts = drawing.parts.flatMap(({ at, symbol, captions }) => [
    symbol.body ? stroke(symbol.body, INK.text, { ...PEN, transform: placed(at), fill: INK.panel }) : '',
    stroke(symbol.strokes, INK.text, { ...PEN, transform: placed(at) }),
    ...captions.map((each) =>
      write(each.text, each, each.anchor, each.isName ? INK.text : INK.muted, each.isName ? 'bold' : undefined),
    ),
  ]);
  const labels = netsOf(design).flatMap((net) => {
    const at = net !== GROUND && (probes.includes(net) || !isAutomaticNet(net)) && labelPoint(drawing, net);
    return at ? write(net, { x: at.x, y: at.y - 1 }, 'middle', INK.wire) : [];
  });
  return picture(
    Math.ceil(SCALE * (right - left + 2 * BORDER)),
    Math.ceil(SCALE * (bottom - top + 2 * BORDER)),
    element(
      'g',
      { transform: `scale(${SCALE}) translate(${BORDER - left} ${BORDER - top})` },
      parts,
      drawing.wires.map(({ points }) => stroke(pathThrough(points), INK.wire, PEN)),
      drawing.grounds.flatMap((ground) => [
        stroke(pathThrough([ground.pin, ground]), INK.wire, PEN),
        stroke(GROUND_SYMBOL, INK.wire, { ...PEN, transform: placed(ground) }),
      ]),
      drawing.junctions.map(({ x, y }) => element('circle', { cx: x, cy: y, r: 0.27, fill: INK.wire })),
      labels,
    ),
  );
}
