import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detach } from '../../../projects/design/edits.ts';
import { draw } from '../../../renderer/figures/schematic/drawing.ts';
import { buffer, capacitor, line, resistor, supply } from '../../support/simulation.ts';

const net = fc.constantFrom('0', 'a', 'b', 'c', 'd', 'e');
const MAKERS = [
  (id, a, b) => resistor(id, a, b, 33),
  (id, a, b) => line(id, a, b, 50, '1n'),
  (id, a) => capacitor(id, a, '0', '1p'),
  (id, a) => supply(id, a, 1),
  (id, a) => buffer(id, a, { model: 'IN' }),
  (id, a) => buffer(id, a, { model: 'OUT', drive: { bits: '01', ui: 1 } }),
];
const designs = fc
  .array(fc.tuple(fc.constantFrom(...MAKERS), net, net), { minLength: 1, maxLength: 12 })
  .map((picks) => ({ format: 1, parts: picks.map(([make, a, b], k) => make(`P${k}`, a, b)), run: { stop: 1 } }));

/** The pins, grouped as someone tracing the lines would: wires join where one ends on another, or on a pin. */
function traced({ parts, wires }) {
  const key = ({ x, y }) => `${x},${y}`;
  const cellsOf = ({ points }) =>
    points.slice(1).flatMap((to, k) => {
      const from = points[k];
      expect(from.x === to.x || from.y === to.y).toBe(true);
      const length = Math.abs(to.x - from.x + to.y - from.y);
      return Array.from({ length: length + 1 }, (_, s) =>
        key({ x: from.x + s * Math.sign(to.x - from.x), y: from.y + s * Math.sign(to.y - from.y) }),
      );
    });
  const pins = parts.flatMap((part) => part.pins).filter((pin) => pin.net !== '0');
  const items = [
    ...pins.map((pin) => ({ cells: [key(pin)], ends: [key(pin)] })),
    ...wires.map((wire) => ({ cells: cellsOf(wire), ends: wire.points.map(key) })),
  ];
  const groups = items.map((_, k) => k);
  items.forEach((item, i) =>
    items.forEach((other, j) => {
      const [from, to] = [groups[i], groups[j]];
      if (item.ends.some((end) => other.cells.includes(end)))
        groups.forEach((group, k) => group === from && (groups[k] = to));
    }),
  );
  return pins.map((_, k) => groups.indexOf(groups[k]));
}

const byNet = (nets) => nets.map((name) => nets.indexOf(name));

test('any design is laid out without overlaps, and its wires join exactly the pins that share a net', () => {
  fc.assert(
    fc.property(designs, (design) => {
      const drawing = draw(design);
      const boxes = drawing.parts.map(({ box }) => box);
      const overlapping = boxes.filter((a) =>
        boxes.some((b) => a !== b && a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom),
      );
      expect(overlapping).toEqual([]);
      expect(traced(drawing)).toEqual(byNet(design.parts.flatMap(({ nets }) => nets).filter((name) => name !== '0')));
    }),
  );
});

test('cutting a wire parts the pins just as rubbing it out would', () => {
  fc.assert(
    fc.property(designs, fc.nat(), (design, pick) => {
      const drawing = draw(design);
      fc.pre(drawing.wires.length > 0);
      const wire = drawing.wires[pick % drawing.wires.length];
      const nets = detach(design, wire.beyond()).parts.flatMap((part) => part.nets);
      expect(byNet(nets.filter((name) => name !== '0'))).toEqual(
        traced({ ...drawing, wires: drawing.wires.filter((other) => other !== wire) }),
      );
    }),
  );
});
