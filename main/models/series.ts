// An IBIS series model, or one state of a series switch, as elements between two nodes.

import type { Corner } from '../../projects/design/design.ts';
import { InputError } from '../../projects/design/problem.ts';
import type { Element, Table } from '../../solver-asm/host/circuit.ts';
import { mosfetTable, seriesSections } from '../formats/ibis/connections.ts';
import type { Model, Section } from '../formats/ibis/ibis.ts';
import { keptRange, keptTable } from '../formats/ibis/kept.ts';
import { atCorner, column } from './buffer/corner.ts';
import type { Curve } from './curve.ts';

type Nodes = readonly [number, number];

/** R, the R-L branch, the R-L-C branch, the I-V table and the MOSFET are all in parallel. */
export function seriesElements(
  part: string,
  nodes: Nodes,
  model: Model,
  corner: Corner,
  on: boolean,
  newNode: () => number,
): Element[] {
  const kept = seriesSections(model, on);
  if (kept.length === 0)
    throw new InputError(
      `${model.name} has no series data${model.type.name === 'Series' ? '' : ` for [${on ? 'On' : 'Off'}]`}.`,
      { line: model.line },
    );
  const [r, l, rl, c, lc, rc] = ['r', 'l', 'rl', 'c', 'lc', 'rc'].map((name) => {
    const range = keptRange({ kept }, `${name} series`);
    if (range && atCorner(range, corner) < 0)
      throw new InputError(`A series value of ${model.name} is negative.`, { line: model.line });
    return range && atCorner(range, corner);
  });
  const elements: Element[] = [];
  if (r !== undefined) elements.push({ kind: 'resistor', part, nodes, resistance: r });
  if (l !== undefined) elements.push({ kind: 'inductor', part, nodes, inductance: l, resistance: rl ?? 0 });
  if (c !== undefined) {
    const middle = newNode();
    elements.push(
      { kind: 'inductor', part, nodes: [nodes[0], middle], inductance: lc ?? 0, resistance: rc ?? 0 },
      { kind: 'capacitor', part, nodes: [middle, nodes[1]], capacitance: c },
    );
  }
  const current = keptTable({ kept }, 'series current');
  if (current) elements.push(plainTable(part, nodes, curveOf(current, corner, model)));
  return [...elements, ...mosfet(part, nodes, model, corner, kept)];
}

function curveOf(table: Parameters<typeof column>[0], corner: Corner, { name }: Model): Curve {
  const curve = column(table, corner) ?? column(table, 'typ');
  if (!curve)
    throw new InputError(`This table of ${name} needs at least two rows with a typ current.`, { line: table.line });
  return curve;
}

function plainTable(part: string, nodes: Nodes, { x, y }: Curve): Table {
  return {
    kind: 'table',
    part,
    nodes,
    voltage: Float64Array.from(x),
    fixed: Float64Array.from(y),
    weighted: [],
    seed: 0,
  };
}

/**
 * The switch is symmetric: whichever end is lower is the source. Each table gives the current against the source's
 * voltage at one Vds, and is weighted to be exact there; beyond the last, the current grows in proportion.
 */
function mosfet(part: string, [a, b]: Nodes, model: Model, corner: Corner, kept: readonly Section[]): Table[] {
  const tables = kept
    .filter(({ keyword }) => keyword === 'series mosfet')
    .map(mosfetTable)
    .sort((p, q) => p.vds - q.vds);
  if (tables.length === 0) return [];
  const supply = model.references.powerClamp ?? model.voltageRange ?? model.references.pullup;
  if (!supply) throw new InputError(`Model ${model.name} has no [Voltage Range] for its gate.`, { line: model.line });
  const knots = tables.map(({ vds }) => vds);
  const x = [-1, 0, ...knots, 2 * knots[knots.length - 1]];
  return tables.flatMap((table, k) => {
    const share = {
      x,
      y: x.map((_, knot) => (knot === k + 2 ? 1 : knot === x.length - 1 && k === tables.length - 1 ? 2 : 0)),
    };
    const curve = curveOf(table, corner, model);
    const control = {
      x: Float64Array.from(curve.x, (below) => atCorner(supply, corner) - below).reverse(),
      y: Float64Array.from(curve.y).reverse(),
    };
    return (
      [
        [a, b],
        [b, a],
      ] as const
    ).map((nodes) => ({ ...plainTable(part, nodes, share), sense: [nodes[1], 0] as const, control }));
  });
}
