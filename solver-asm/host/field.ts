// The matrices of a cross-section, per metre, from the module's field solver.

import { CircuitError } from './circuit.ts';
import { cutsOf, edgesOf, heightOf, panelsOf, type CrossSection, type Edge } from './field-mesh.ts';
import { floats, floatView, type Kernel, type Pointer } from './kernel.ts';
import { Matrix } from './numerics/matrix.ts';
import { COPPER_CONDUCTIVITY, LIGHT_SPEED, MU0, type Rlgc } from './rlgc.ts';

interface FieldExports {
  fieldCharges(panels: Pointer, conductors: number, ceiling: number, vacuum: boolean): Pointer;
}

export type FieldSolution = Pick<Rlgc, 'l' | 'c' | 'cLoss' | 'r0' | 'rs'>;

export const EPSILON0 = 1 / (MU0 * LIGHT_SPEED ** 2);
const MOST_PANELS = 3000;

/** Copper of no thickness has no finite resistance, and is given none. Frees the module's heap. */
export function solveField(kernel: Kernel, section: CrossSection): FieldSolution {
  const { conductors, width, setback } = section;
  const { thickness } = section.slabs[section.traceSlab];
  const edges = edgesOf(section);
  const cuts = cutsOf(section, edges);
  const { c, cLoss } = capacitances(kernel, section, edges, cuts, false);
  const inductance = (of: CrossSection): Matrix => {
    const copper = edgesOf(of).filter(({ conductor }) => conductor >= 0);
    return capacitances(kernel, of, copper, cuts, true)
      .c.inverse()
      .scaled(MU0 * EPSILON0);
  };
  const l = inductance(section);
  const zero = new Matrix(conductors);
  let [r0, rs] = [zero, zero];
  if (thickness > 0) {
    r0 = Matrix.identity(conductors).scaled(1 / (COPPER_CONDUCTIVITY * thickness * (width - setback)));
    // Wheeler's rule: R = Rs/µ0 · ∂L/∂n as every surface recedes. The same cuts serve, so their error cancels.
    const depth = 1e-3 * Math.min(thickness, width - 2 * setback, heightOf(section.slabs.slice(0, section.traceSlab)));
    const surface = Math.sqrt((Math.PI * MU0) / COPPER_CONDUCTIVITY);
    rs = inductance(receded(section, depth))
      .plus(l, -1)
      .scaled(surface / (MU0 * depth));
  }
  return { l: symmetric(l), c: symmetric(c), cLoss: symmetric(cLoss), r0: r0.rows(), rs: symmetric(rs) };
}

const symmetric = (matrix: Matrix): number[][] => matrix.plus(matrix.adjoint()).scaled(0.5).rows();

/** With `depth` taken off every surface of the traces and the planes. */
function receded(section: CrossSection, depth: number): CrossSection {
  const { slabs, traceSlab, shielded, width, spacing, setback } = section;
  const { thickness } = slabs[traceSlab];
  const narrowing = (2 * depth * (Math.hypot(thickness, setback) + setback)) / thickness;
  const gain = (k: number): number => (k === traceSlab ? -2 : k === 0 || (shielded && k === slabs.length - 1) ? 2 : 0);
  return {
    ...section,
    slabs: slabs.map((slab, k) => ({ ...slab, thickness: slab.thickness + gain(k) * depth })),
    width: width - narrowing,
    spacing: spacing + narrowing,
    setback: setback * (1 - (2 * depth) / thickness),
  };
}

function capacitances(
  kernel: Kernel,
  { conductors, shielded, slabs }: CrossSection,
  edges: readonly Edge[],
  cuts: readonly (readonly number[])[],
  vacuum: boolean,
): { c: Matrix; cLoss: Matrix } {
  const panels = panelsOf(edges, cuts);
  if (panels.length > MOST_PANELS) {
    throw new CircuitError('The cross-section has too many different dielectrics and traces for the field solver.');
  }
  const half = Math.ceil(conductors / 2);
  kernel.reset();
  const ceiling = shielded ? heightOf(slabs) : 0;
  const pointer = (kernel as Kernel & FieldExports).fieldCharges(floats(kernel, ...panels), half, ceiling, vacuum);
  const charges = floatView(kernel, pointer >>> 0, 4 * half * half);

  /** The whole matrix, from the half's even and odd ones. A trace in the middle is its own reflection. */
  const unfold = (part: number): Matrix =>
    Matrix.of(conductors, (i, j) => {
      const [a, b] = [i, j].map((k) => k - (conductors - 1) / 2);
      const at = Math.floor(Math.abs(a)) * half + Math.floor(Math.abs(b));
      const [even, odd] = [part, part + 2].map((matrix) => EPSILON0 * charges[matrix * half * half + at]);
      if (a === 0 || b === 0) return a === b ? 2 * even : even;
      return (even + Math.sign(a * b) * odd) / 2;
    });
  const [c, cLoss] = [unfold(0), unfold(1)];
  // Between traces that are screened from each other, rounding can leave a coupling of the wrong sign.
  c.re.forEach((value, k) => {
    if (value > 0 && k % (conductors + 1) !== 0) c.re[k] = cLoss.re[k] = 0;
  });
  return { c, cLoss };
}
