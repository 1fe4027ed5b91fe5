// A cross-section, and its boundaries cut into panels that shrink towards the corners of the copper.

export interface Material {
  readonly er: number;
  readonly tand: number;
}

export interface Slab extends Material {
  readonly thickness: number;
}

/** Equal traces side by side, over a plane. */
export interface CrossSection {
  /** From the plane upwards. One of them is as thick as the traces, and is the fill beside them. */
  readonly slabs: readonly Slab[];
  readonly traceSlab: number;
  /** A second plane lies on the last slab. Otherwise air does. */
  readonly shielded: boolean;
  /** A coat of even thickness over the traces and the slab under them, in place of their own slab, the last. */
  readonly coat?: Slab;
  readonly conductors: number;
  /** At the face towards the first plane. */
  readonly width: number;
  readonly spacing: number;
  /** How far each edge of the other face is set back. */
  readonly setback: number;
}

type Point = readonly [x: number, y: number];

/** A straight boundary, with what lies on each hand. `conductor` counts from the middle outwards. */
export interface Edge {
  from: Point;
  to: Point;
  conductor: number;
  left: Material;
  right: Material;
}

const AIR: Material = { er: 1, tand: 0 };
const COPPER: Material = { er: 0, tand: 0 };
const NO_CONDUCTOR = -1;
/** A panel at a corner is this share of the smallest dimension there, and grows by this share of its distance. */
const [FINEST, GROWTH] = [0.008, 0.45];
const STEPS_A_PANEL = 8;

export const heightOf = (slabs: readonly Slab[]): number => slabs.reduce((sum, slab) => sum + slab.thickness, 0);

/** The middles of the traces that reach into x > 0. */
function middles({ conductors, width, spacing }: CrossSection): number[] {
  const first = conductors % 2 === 0 ? 0.5 : 0;
  return Array.from({ length: Math.ceil(conductors / 2) }, (_, k) => (first + k) * (width + spacing));
}

/** The boundaries in x > 0, with those of copper first. */
export function edgesOf(section: CrossSection): Edge[] {
  const { slabs, traceSlab, shielded, coat, width, setback } = section;
  const base = heightOf(slabs.slice(0, traceSlab));
  const top = base + slabs[traceSlab].thickness;
  const flat = top === base;
  const under = slabs[traceSlab - 1];
  const over = coat ?? slabs.slice(traceSlab + 1).find(({ thickness }) => thickness > 0) ?? AIR;
  const beside = flat ? over : (coat ?? slabs[traceSlab]);
  const centres = middles(section);
  const height = heightOf(slabs) + (coat?.thickness ?? 0);
  const outermost = centres[centres.length - 1] + width / 2;
  const far = outermost + (shielded ? 6 * height : 30 * height + 3 * outermost);

  const edges: Edge[] = [];
  const add = (from: Point, to: Point, left: Material, right: Material, conductor = NO_CONDUCTOR): void => {
    const differ = conductor !== NO_CONDUCTOR || left.er !== right.er || left.tand !== right.tand;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (differ && length > 1e-9 * width) edges.push({ from, to, conductor, left, right });
  };
  centres.forEach((x, k) => {
    const [baseLeft, baseRight]: Point[] = [Math.max(0, x - width / 2), x + width / 2].map((at) => [at, base]);
    if (flat) return add(baseLeft, baseRight, over, under, k);
    const half = width / 2 - setback;
    const [topLeft, topRight]: Point[] = [Math.max(0, x - half), x + half].map((at) => [at, top]);
    add(baseLeft, baseRight, COPPER, under, k);
    add(topLeft, topRight, over, COPPER, k);
    add(baseRight, topRight, COPPER, beside, k);
    if (x > 0) add(baseLeft, topLeft, beside, COPPER, k);
  });

  /** A level boundary, broken by traces that are `half` wide to each side. */
  const between = (y: number, half: number, above: Material, below: Material): void => {
    if (centres[0] > 0) add([0, y], [centres[0] - half, y], above, below);
    centres.forEach((x, k) =>
      add([x + half, y], [k + 1 < centres.length ? centres[k + 1] - half : far, y], above, below),
    );
  };
  between(base, width / 2, beside, under);
  if (!flat) between(top, width / 2 - setback, over, beside);
  slabs.forEach((slab, k) => {
    const above = slabs.slice(k + 1).find(({ thickness }) => thickness > 0) ?? (shielded ? slab : AIR);
    const y = heightOf(slabs.slice(0, k + 1));
    if (slab.thickness > 0 && y !== base && y !== top) add([0, y], [far, y], above, slab);
  });
  if (coat) {
    const outline = coatOutline(section, coat.thickness, base, far);
    outline.slice(1).forEach((point, k) => add(outline[k], point, AIR, coat));
  }
  return edges;
}

/** From x = 0 outwards. In a narrow gap the coats of two traces meet, part of the way up or at the top. */
function coatOutline(section: CrossSection, coat: number, base: number, far: number): Point[] {
  const { width, spacing, setback } = section;
  const { thickness } = section.slabs[section.traceSlab];
  const [low, high] = [base + coat, base + coat + thickness];
  const foot = width / 2 + coat * Math.tan(Math.atan2(thickness, setback) / 2);
  const shoulder = foot - setback;
  const reach = (width + spacing) / 2;
  const valley = foot <= reach ? low : shoulder >= reach ? high : low + (thickness * (foot - reach)) / setback;
  const centres = middles(section);
  const points: Point[] = [[0, centres[0] > 0 ? valley : high]];
  centres.forEach((x, k) => {
    if (x > 0) points.push([x - Math.min(foot, reach), valley], [x - Math.min(shoulder, reach), high]);
    if (k + 1 < centres.length) points.push([x + Math.min(shoulder, reach), high], [x + Math.min(foot, reach), valley]);
    else points.push([x + shoulder, high], [x + foot, low], [far, low]);
  });
  return points;
}

const along = ({ from, to }: Edge, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** For each edge, the shares of its length at which panels meet, from 0 to 1. */
export function cutsOf(section: CrossSection, edges: readonly Edge[]): number[][] {
  const { slabs, traceSlab, shielded, conductors, width, spacing } = section;
  const clearances = [slabs.slice(0, traceSlab), ...(shielded ? [slabs.slice(traceSlab + 1)] : [])].map(heightOf);
  const smallest = Math.min(width, conductors > 1 ? spacing : Infinity, ...clearances);
  const { thickness } = slabs[traceSlab];
  // A knife edge needs finer panels than a corner does, and thin copper needs a few up its side.
  const finest = Math.min(FINEST * smallest, Math.max(thickness / 12, (FINEST * smallest) / 4));
  const corners = edges
    .filter(({ conductor }) => conductor !== NO_CONDUCTOR)
    .flatMap(({ from, to }) => [from, to])
    .filter(([x]) => x > 0);
  const sizeAt = ([x, y]: Point): number => {
    let nearest = Infinity;
    for (const corner of corners) nearest = Math.min(nearest, (x - corner[0]) ** 2 + (y - corner[1]) ** 2);
    return finest + GROWTH * Math.sqrt(nearest);
  };

  return edges.map((edge) => {
    const length = Math.hypot(edge.to[0] - edge.from[0], edge.to[1] - edge.from[1]);
    // Walks the edge in fractions of a panel, then shares the walk out among a whole number of panels.
    const walk = [0];
    for (let share = 0; share < 1;) walk.push((share += sizeAt(along(edge, share)) / (STEPS_A_PANEL * length)));
    const last = walk.length - 2;
    const steps = last + (1 - walk[last]) / (walk[last + 1] - walk[last]);
    const count = Math.max(2, Math.ceil(steps / STEPS_A_PANEL));
    return Array.from({ length: count + 1 }, (_, k) => {
      const place = (k * steps) / count;
      const step = Math.min(last, Math.floor(place));
      return walk[step] + (place - step) * (walk[step + 1] - walk[step]);
    });
  });
}

/** As the module reads them, nine numbers each. */
export function panelsOf(edges: readonly Edge[], cuts: readonly (readonly number[])[]): number[][] {
  return edges.flatMap((edge, k) => {
    const sides = [edge.left, edge.right].flatMap(({ er, tand }) => [er, er * tand]);
    return cuts[k].slice(1).map((to, j) => [...along(edge, cuts[k][j]), ...along(edge, to), edge.conductor, ...sides]);
  });
}
