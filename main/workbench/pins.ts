// Pinned runs as the window and the command line see them.

import type { Project } from '../../projects/store/project.ts';
import { unpackSamples } from '../../projects/store/samples.ts';
import { keptResult, type KeptResult } from './results.ts';

export interface Pin extends KeptResult {
  name: string;
  designId: number | null;
}

export function pinsOf(project: Project): Pin[] {
  return project.pins.all().map((stored) => {
    const { summary, ...kept } = keptResult(project, stored);
    return { ...kept, summary: { ...summary, densities: undefined }, name: stored.name, designId: stored.designId };
  });
}

export function pinnedWaveforms(project: Project, { id, summary }: Pin): Float32Array[] {
  return unpackSamples(
    project.pins.samples(id),
    summary.probes.map(() => summary.stats.steps + 1),
  );
}
