// One transient run of a design, measured while it is solved.

import type { Design } from '../../projects/design/design.ts';
import { InputError, type Finding } from '../../projects/design/problem.ts';
import { formatQuantity } from '../../projects/design/units.ts';
import { CircuitError } from '../../solver-asm/host/circuit.ts';
import { changeOnHalving, type Deviation } from '../../solver-asm/host/convergence.ts';
import type { Kernel } from '../../solver-asm/host/kernel.ts';
import { chooseStep, STEP_TOLERANCE } from '../../solver-asm/host/step.ts';
import { analyseTopology, type Network } from '../../solver-asm/host/topology.ts';
import { gridFor, runTransient, type Extremes, type Grid } from '../../solver-asm/host/transient.ts';
import { thresholdsAt } from '../models/buffer/thresholds.ts';
import { elaborate, type Elaboration } from './elaborate.ts';
import type { Library } from './library.ts';
import type { BufferSite } from './parts/context.ts';
import type { ReceiverResult, Result, Summary } from './result.ts';

/** Samples, over all probes, that a run may keep in memory. */
export const MOST_KEPT_SAMPLES = 5e7;

export interface SimulateOptions {
  /** Keep the probes' waveforms in the result. */
  keep?: boolean;
  /** Run again at half the step, and report the change at the probes. */
  converge?: boolean;
  /** Receives the probes' voltages as they are solved. The arrays are good only during the call. */
  onSamples?: (samples: readonly Float64Array[], first: number, step: number) => void;
  /** Called often with the share that is done. Throw from it to cancel. */
  onProgress?: (share: number) => void;
}

export function simulate(kernel: Kernel, design: Design, library: Library, options: SimulateOptions = {}): Result {
  const elaboration = elaborate(kernel, design, library);
  return inDesignTerms(design, () => solve(kernel, elaboration, options));
}

/** Runs `action`; a circuit that cannot be solved becomes a refusal of the part at fault. */
export function inDesignTerms<T>(design: Design, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CircuitError)) throw error;
    const index = design.parts.findIndex(({ id }) => id === error.part);
    throw new InputError(error.message, { part: error.part, path: index < 0 ? ['run'] : ['parts', index] });
  }
}

function solve(kernel: Kernel, elaboration: Elaboration, options: SimulateOptions): Result {
  const { circuit, stop, corner, probes, buffers } = elaboration;
  const { converge, onSamples, onProgress = () => {} } = options;
  const began = performance.now();
  const network = analyseTopology(circuit);
  const { step, error } = chooseStep(kernel, network, stop, elaboration.step, () => onProgress(0));
  const grid = gridFor(stop, step);
  const waveforms = options.keep || converge ? allocate(probes.length, grid) : [];

  const probed = probes.map(({ node }) => network.nodeOf[node]);
  const portion = converge ? 1 / 3 : 1;
  const extremes = runTransient(kernel, network, grid, probed, (chunks, first) => {
    waveforms.forEach((waveform, p) => waveform.set(chunks[p], first));
    onSamples?.(chunks, first, step);
    onProgress((portion * first) / grid.steps);
  });
  const convergence = converge
    ? changeOnHalving(kernel, network, grid, probed, waveforms, (share) => onProgress(portion + share * (1 - portion)))
    : undefined;
  const solveSeconds = (performance.now() - began) / 1000;

  const at = (node: number): Extremes => extremes[network.nodeOf[node]];
  const summary: Summary = {
    pass: null,
    corner,
    receivers: buffers.flatMap(({ id, source: { model, component, corner }, pins, dies, driver }): ReceiverResult[] => {
      const location = component?.siLocation ?? 'pin';
      const [node] = location === 'pin' ? pins : dies;
      return driver || !model.type.receives
        ? []
        : [{ id, pass: null, ...at(node), model: model.name, location, ...thresholdsAt(model, corner) }];
    }),
    probes: probes.map(({ name, node }) => ({ name, ...at(node) })),
    warnings: bySeverity([
      ...elaboration.findings,
      ...unbiasedNodes(network),
      ...coarseStep(step, convergence ?? error),
      ...buffers.flatMap((site) => [...beyondTables(site, at(site.dies[0])), ...stuck(site, at(site.pins[0]))]),
    ]),
    stats: { ...grid, solveSeconds, stepError: error, convergence },
  };
  return { summary, waveforms: options.keep ? waveforms : [] };
}

function allocate(probes: number, { steps }: Grid): Float32Array[] {
  if (probes * (steps + 1) > MOST_KEPT_SAMPLES) {
    const [needed, most] = [probes * steps, MOST_KEPT_SAMPLES].map((count) => Math.round(count / 1e6));
    const message = `The waveforms would hold ${needed} million points, and the limit is ${most} million.`;
    throw new InputError(`${message} Shorten the run, or use fewer probes.`, { path: ['run', 'stop'] });
  }
  return Array.from({ length: probes }, () => new Float32Array(steps + 1));
}

function bySeverity(findings: Finding[]): Finding[] {
  const order = ['error', 'warning', 'note'];
  return findings.sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
}

function unbiasedNodes({ nodes, unbiased }: Network): Finding[] {
  return unbiased.map((node) => ({
    severity: 'note',
    code: 'no-dc-path',
    message: `No direct current can reach ${nodes[node]}, so it starts at 0 V.`,
  }));
}

function coarseStep(step: number, { rms, peak }: Deviation): Finding[] {
  if (rms <= STEP_TOLERANCE.rms && peak <= STEP_TOLERANCE.peak) return [];
  const message =
    `The step of ${formatQuantity(step, 's')} leaves an error of about ${(100 * rms).toFixed(1)}% rms and ` +
    `${(100 * peak).toFixed(0)}% peak. Set a shorter step.`;
  return [{ severity: 'warning', code: 'coarse-step', message }];
}

function beyondTables({ id, source, covered: [low, high] }: BufferSite, { min, max }: Extremes): Finding[] {
  const [reached, limit] = min < low - 0.01 ? [min, low] : max > high + 0.01 ? [max, high] : [];
  if (reached === undefined || limit === undefined) return [];
  const message =
    `The die reaches ${formatQuantity(reached, 'V')}, and the I-V tables of ${source.model.name} end at ` +
    `${formatQuantity(limit, 'V')}. Beyond that they are extrapolated.`;
  return [{ severity: 'warning', code: 'extrapolated', part: id, message }];
}

function stuck({ id, driver, source }: BufferSite, { min, max }: Extremes): Finding[] {
  if (!driver?.pattern.edges.length || max - min > 0.02) return [];
  const hint =
    source.model.type.output === 'push-pull' ? 'Is it shorted?' : 'An open output needs a resistor to a source.';
  return [
    { severity: 'warning', code: 'no-swing', part: id, message: `It is driven, but its pin does not move. ${hint}` },
  ];
}
