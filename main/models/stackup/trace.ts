// Traces on a stackup, as the matrices of a line.

import { readTrace, type BoardTrace } from '../../../projects/design/board-trace.ts';
import { note, readBoard, type BoardLayer } from '../../../projects/design/board.ts';
import { InputError, listNames, type Finding } from '../../../projects/design/problem.ts';
import type { Params } from '../../../projects/design/quantity.ts';
import type { Stackup, Trace } from '../../../projects/design/stackup.ts';
import { CircuitError } from '../../../solver-asm/host/circuit.ts';
import type { CrossSection, Slab } from '../../../solver-asm/host/field-mesh.ts';
import { solveField, type FieldSolution } from '../../../solver-asm/host/field.ts';
import type { Kernel } from '../../../solver-asm/host/kernel.ts';
import type { Rlgc } from '../../../solver-asm/host/rlgc.ts';
import { Recent } from '../recent.ts';

export interface TraceModel {
  rlgc: Rlgc;
  findings: Finding[];
}

const solved = new Recent<FieldSolution>(500);

/** Simonovich's cannonball stack: 14 spheres of radius 0.06·Rz on a tile six radii square. */
const RADIUS_PER_RZ = 0.06;
const EXCESS = (1.5 * 14 * 4 * Math.PI) / 36;

/** A refusal's path starts at the design for a field of the stackup, and else at the part. Frees the kernel's heap. */
export function traceRlgc(
  kernel: Kernel,
  stackup: Stackup | undefined,
  trace: Trace,
  conductors: number,
  params: Params | undefined,
): TraceModel {
  const board = readBoard(stackup, params);
  return traceModel(kernel, readTrace(board, trace, conductors, params), board.frequency);
}

export function traceModel(kernel: Kernel, trace: BoardTrace, f0: number): TraceModel {
  const field = solveOnce(kernel, crossSection(trace));
  const { roughness } = trace.layer;
  const rough = roughness > 0 ? { roughness: { radius: RADIUS_PER_RZ * roughness, excess: EXCESS } } : {};
  return { rlgc: { ...field, g0: field.l.map((row) => row.map(() => 0)), f0, ...rough }, findings: findingsOf(trace) };
}

function crossSection({ layer, under, over, structure, conductors, width, spacing }: BoardTrace): CrossSection {
  const slab = ({ thickness, er, tand }: BoardLayer): Slab => ({ thickness, er, tand });
  const coated = structure === 'coated microstrip';
  // Where an outer layer has no copper, its mask lies on the laminate.
  const cover = coated ? [] : over.filter((_, k) => !over[k + 1]?.conformal);
  return {
    slabs: [...under.toReversed(), layer, ...cover].map(slab),
    traceSlab: under.length,
    shielded: structure === 'stripline',
    coat: coated ? slab(over[0]) : undefined,
    conductors,
    width,
    spacing,
    setback: layer.setback,
  };
}

function solveOnce(kernel: Kernel, section: CrossSection): FieldSolution {
  try {
    return solved.get(JSON.stringify(section), () => solveField(kernel, section));
  } catch (error) {
    throw error instanceof CircuitError ? new InputError(error.message, { path: ['stackup', 'layers'] }) : error;
  }
}

function findingsOf({ layer, under, over, planes }: BoardTrace): Finding[] {
  const findings = [layer, ...under, ...over, ...planes].flatMap((each) => each.findings);
  const others = [...under, ...over].filter(({ type }) => type === 'signal').map(({ label }) => label);
  if (others.length > 0) {
    const message = `Any copper on ${listNames(others)} is left out, though no plane screens it.`;
    findings.push(note('stackup-unscreened', message));
  }
  if (layer.thickness === 0) {
    const message = `The copper of ${layer.label} has no thickness, so the loss in copper is left out.`;
    findings.push({ severity: 'warning', code: 'stackup-no-copper-loss', message });
  }
  return findings;
}
