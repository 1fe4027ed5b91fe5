// What a project holds for the report of one design: its models, its latest sweeps, and whether those still stand.

import { circuitKey, type Design } from '../../projects/design/design.ts';
import { variablesOf, withValue } from '../../projects/design/variables.ts';
import type { StoredDesign } from '../../projects/store/designs.ts';
import type { Project } from '../../projects/store/project.ts';
import type { StoredSweep } from '../../projects/store/sweeps.ts';
import type { Subject } from '../report/evidence.ts';
import { libraryOf } from './exchange.ts';
import { VERSION } from './installation.ts';
import { storedTable } from './sweep-table.ts';

/** A sweep sets its own variables, so their values in the design play no part. Nor do the probes. */
function keyBesides(design: Design, { plan }: StoredSweep): string {
  const swept = variablesOf(design).filter(({ name }) => plan.axes.some(({ variable }) => variable.name === name));
  const bare: Design = { ...design, probes: undefined, run: { ...design.run, showTurn: undefined } };
  return circuitKey(swept.reduce((each, { path }) => withValue(each, path, 0), bare));
}

function changesSince(sweep: StoredSweep, project: Project, design: Design): string[] {
  const hashes = new Map(project.models.all().map(({ name, hash }) => [name, hash]));
  return [
    ...(keyBesides(design, sweep) === keyBesides(sweep.design, sweep) ? [] : ['the design']),
    ...Object.entries(sweep.models).flatMap(([name, hash]) => (hashes.get(name) === hash ? [] : name)),
    ...(sweep.version === VERSION ? [] : ['the version of Ringback']),
  ];
}

/** With the latest grid, which gives rules, and the latest sampled sweep, which gives a yield. */
export function subjectOf(project: Project, { id, design }: StoredDesign): Subject {
  const all = project.sweeps.of(id);
  const latest = [true, false].flatMap((grid) => all.find(({ plan }) => (plan.sampling === 'grid') === grid) ?? []);
  const sweeps = latest.map((sweep) => ({
    table: storedTable(project, sweep).table,
    spec: sweep.spec,
    seed: sweep.plan.seed,
    created: sweep.created,
    design: sweep.design,
    changes: changesSince(sweep, project, design),
  }));
  return { design, library: libraryOf(project, design), findings: [], sweeps, olderSweeps: all.length - latest.length };
}
