import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { simulate } from '../../../main/analysis/simulate.ts';
import { held } from '../../../main/models/curve.ts';
import { loadDesignFile } from '../../../main/workbench/design-file.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { traces } from '../../support/simulation.ts';

function simulated(path: string) {
  const { design, library } = loadDesignFile(path);
  return traces(simulate(kernel(), design, library, { keep: true }));
}

// IBIS's fixed C_comp and load-independent switching account for about 1% rms; the solver must add little to that.
test.each(readdirSync('test/truth'))(
  '%s is within 1.5 percent rms and 6 percent peak of its transistors in ngspice',
  (name) => {
    const [[, ...probes], ...rows] = readFileSync(`test/truth/${name}/transistor.csv`, 'utf8')
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    const column = (k) => rows.map((row) => Number(row[k]));
    const result = simulated(`test/truth/${name}/design.json`);
    const swing = Math.max(...probes.map((_, k) => Math.max(...column(k + 1)) - Math.min(...column(k + 1))));
    probes.forEach((probe, k) => {
      const truth = { x: column(0), y: column(k + 1) };
      const { rms, peak } = result.miss(probe, (t) => held(truth, t));
      expect(rms / swing).toBeLessThan(0.015);
      expect(peak / swing).toBeLessThan(0.06);
    });
  },
);

test.each(readdirSync('projects/examples').filter((name) => name.endsWith('.json')))(
  'the example %s switches, with no warning',
  (name) => {
    const { summary } = simulated(`projects/examples/${name}`);
    expect(summary.warnings.filter(({ severity }) => severity !== 'note')).toEqual([]);
    const { receivers, probes } = summary;
    expect(
      receivers.length > 0
        ? receivers.some(({ min, max, vinl, vinh }) => min < vinl && max > vinh)
        : probes.every(({ min, max }) => min < 0 && max > 0),
    ).toBe(true);
  },
);
