import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { networkCatalogue } from '../../main/analysis/network/catalogue.ts';
import { modelFile } from '../../main/workbench/design-file.ts';
import { readBytes } from '../../main/workbench/files.ts';
import { buffer, run } from '../support/simulation.ts';
import { corpusFile } from './corpus.ts';

const CHANNELS = readdirSync(process.env.RINGBACK_CORPUS, { recursive: true, encoding: 'utf8' }).filter((path) =>
  /channels.*\.s4p$/i.test(path),
);
const MODELS = modelFile('model.ibs', readBytes('projects/examples/models/generic_3v3.ibs'));
const [UI, BITS, PERIOD] = [2e-9, 10_000, 127];

test('there are channels to try', () => expect(CHANNELS.length).toBeGreaterThan(0));

// A 12 Ω driver and open receivers absorb almost nothing, and with no upper clamp, nothing hides growth.
test.each(CHANNELS)('%s is stable for 10,000 bits between IBIS buffers', (path) => {
  const file = corpusFile(path);
  const nets = ['p1', 'p2', 'p3', 'p4'];
  const driven = networkCatalogue(file).throughPaths.map(([near]) => near);
  const buffers = nets.map((net, k) =>
    k === 0 || driven.includes(k + 1)
      ? buffer(`U${k}`, net, { pin: '1', model: 'OUT_3V3_24MA', drive: { bits: 'prbs7', ui: UI, delay: k * UI } })
      : buffer(`U${k}`, net, { pin: '2', model: 'IN_3V3_TOLERANT' }),
  );
  const { at, summary } = run(
    [...buffers, { id: 'S1', type: 'sparam', nets, file: path }],
    { stop: BITS * UI, probes: nets },
    MODELS,
    file,
  );
  for (const { name, min, max } of summary.probes) {
    expect([min > -3.3, max < 9]).toEqual([true, true]);
    // The pattern repeats, so a stable net's last period is the same as one half way through.
    const power = (first) =>
      Math.hypot(...Array.from({ length: 40 * PERIOD }, (_, k) => at(name, (first * PERIOD + k / 40) * UI)));
    expect(Math.abs(power(77) - power(38))).toBeLessThan(0.01 * Math.max(power(38), Math.sqrt(40 * PERIOD)));
  }
});
