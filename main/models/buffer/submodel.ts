// What a model's submodels add to its pad: clamps and terminations, bus hold, and fall back.

import type { Corner } from '../../../projects/design/design.ts';
import type { Pattern } from '../../../projects/design/pattern.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import type { Shape, Stimulus, Trigger } from '../../../solver-asm/host/circuit.ts';
import type { IbisFile, Model } from '../../formats/ibis/ibis.ts';
import { keptTable, submodelsOf, type Submodel } from '../../formats/ibis/kept.ts';
import { logicStimulus } from '../drive/source.ts';
import { branchOf, type Branch } from './branch.ts';
import { atCorner, column } from './corner.ts';
import type { Drive } from './output.ts';
import { driverOf, stageOf } from './prepared.ts';

export interface Addition {
  branch: Branch;
  /** Volts by which a pulse shifts the branch's rail. */
  shift?: Stimulus;
  /** From 0 to 1, if the branch has a weight of its own and acts only some of the time. */
  gate?: Stimulus;
}

/** Seconds in which a submodel comes and goes with the enable. IBIS has no figure for it. */
const MODE_CHANGE = 5e-10;
const parsedSubmodels = new WeakMap<Model, Submodel[]>();

export function submodelAdditions(
  ibis: IbisFile,
  top: Model,
  corner: Corner,
  drive: Drive | undefined,
): { additions: Addition[]; findings: Finding[] } {
  const submodels = parsedSubmodels.get(top) ?? submodelsOf(ibis, top);
  parsedSubmodels.set(top, submodels);
  const driving: Pattern = drive?.enable ?? { start: drive ? 1 : 0, edges: [] };
  const findings: Finding[] = [];
  const additions = submodels.flatMap((submodel): Addition[] => {
    const mode = submodel.type === 'fall_back' ? 'driving' : submodel.mode;
    const changes = mode !== 'all' && driving.edges.length > 0;
    if (!changes && mode === (driving.start ? 'non-driving' : 'driving')) return [];
    findings.push(...stageOf(submodel.model, corner).findings.filter(({ code }) => code !== 'no-c-comp'));
    const gate = changes
      ? logicStimulus(driving, Number(mode !== 'driving'), Number(mode === 'driving'), MODE_CHANGE)
      : undefined;
    const own = [
      ...clamps(submodel, corner),
      ...(submodel.type === 'dynamic_clamp' ? [] : switched(submodel, corner, drive)),
    ];
    return own.map(({ branch, shift }) =>
      branch.weight
        ? { branch, gate }
        : { branch: { ...branch, weight: gate && { stimulus: gate, channel: 0 } }, shift },
    );
  });
  return { additions, findings };
}

function triggered(shapes: readonly Shape[], trigger: Trigger): Stimulus {
  return { shapes, cues: { start: [0], origin: [0], shape: [0] }, trigger };
}

function clamps({ model, spec }: Submodel, corner: Corner): Addition[] {
  return (['gndClamp', 'powerClamp'] as const).flatMap((structure) => {
    const isGround = structure === 'gndClamp';
    const table = keptTable(model, isGround ? 'gnd pulse table' : 'power pulse table');
    const [pulse, level] = [
      table && (column(table, corner) ?? column(table, 'typ')),
      spec.get(isGround ? 'v_trigger_f' : 'v_trigger_r'),
    ];
    if (table && !(pulse && level))
      throw new InputError(`This pulse table of ${model.name} needs two rows and its trigger voltage.`, {
        line: table.line,
      });
    const branches = branchOf(stageOf(model, corner), structure);
    if (!pulse || !level) return branches.map((branch) => ({ branch }));
    const shape = {
      time: Float64Array.from(pulse.x),
      channels: [Float64Array.from(pulse.y)],
      settled: pulse.x[pulse.x.length - 1],
    };
    const [rising, falling] = isGround ? [Infinity, atCorner(level, corner)] : [atCorner(level, corner), -Infinity];
    return branches.map((branch) => ({
      branch,
      shift: triggered([shape], { behaviour: 'pulse', rising, falling, first: 0 }),
    }));
  });
}

function switched({ type, model, spec }: Submodel, corner: Corner, drive: Drive | undefined): Addition[] {
  const { name, line } = model;
  const [rising, falling, offDelay] = ['v_trigger_r', 'v_trigger_f', 'off_delay'].map((key) => {
    const range = spec.get(key);
    return range && atCorner(range, corner);
  });
  if (rising === undefined || falling === undefined)
    throw new InputError(`Submodel ${name} needs V_trigger_r and V_trigger_f.`, { line });
  const { output } = model.type;
  const timed = type === 'fall_back' || offDelay !== undefined;
  if (!output || (timed && output === 'push-pull')) {
    throw new InputError(`Submodel ${name} needs a [Pullup] or a [Pulldown]${timed ? ', and not both' : ''}.`, {
      line,
    });
  }
  const stimulus = triggered(transitions(model, corner), {
    behaviour: type === 'fall_back' ? 'fall back' : 'hold',
    rising,
    falling,
    first: timed ? (output === 'sink' ? 1 : 0) : undefined,
    offDelay,
    driver: type === 'fall_back' ? drive?.pattern : undefined,
  });
  const stage = stageOf(model, corner);
  return [
    ...branchOf(stage, 'pullup', { stimulus, channel: 0 }),
    ...branchOf(stage, 'pulldown', { stimulus, channel: 1 }),
  ].map((branch) => ({ branch }));
}

/** A keeper is far too weak to move C_comp as its [Ramp] says, so there the ramp is that of the weights themselves. */
function transitions(model: Model, corner: Corner): Shape[] {
  if (model.rising.length > 0 && model.falling.length > 0) {
    const { rising, falling } = driverOf(model, corner);
    return [rising, falling];
  }
  return (['rising', 'falling'] as const).map((direction, k) => {
    const rate = model.ramp?.[direction];
    const duration = rate ? atCorner(rate.dt, corner) / 0.6 : 0;
    if (!(duration > 0))
      throw new InputError(`Submodel ${model.name} needs a [Ramp] with a time above zero.`, { line: model.line });
    const channels = [Float64Array.of(k, 1 - k), Float64Array.of(1 - k, k)];
    return { time: Float64Array.of(0, duration), channels, edge: { at: 0, duration }, settled: duration };
  });
}
