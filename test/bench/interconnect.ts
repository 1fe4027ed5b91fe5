// What lossy lines and Touchstone blocks cost a step, beside an ideal line in the same net.

import { simulate } from '../../main/analysis/simulate.ts';
import { modelFile } from '../../main/workbench/design-file.ts';
import { readBytes } from '../../main/workbench/files.ts';
import { kernel } from '../../main/workbench/installation.ts';
import { validateDesign } from '../../projects/design/validate.ts';
import { buffer, line, resistor } from '../support/simulation.ts';

const [UI, STEP, BITS, REPEATS] = [2e-9, 5e-12, 2500, 5];
const ibis = modelFile('model.ibs', readBytes('projects/examples/models/generic_3v3.ibs'));
const driver = (id, net) => buffer(id, net, { pin: '1', drive: { bits: 'prbs7', ui: UI } });
const receiver = (id, net) => buffer(id, net, { pin: '2' });
const lossy = {
  id: 'T1',
  type: 'line',
  nets: ['a', 'b'],
  length: 0.5,
  rlgc: { l: 3.2e-7, c: 1.26e-10, r0: 4.5, rs: 1.3e-3, tand: 0.02 },
};

/** The best of a few runs, trial included, once any fit is made. */
function seconds(parts, bits: number, library) {
  const design = validateDesign({ format: 1, parts, run: { stop: bits * UI, step: STEP } });
  return Math.min(
    ...Array.from({ length: REPEATS }, () => simulate(kernel(), design, library).summary.stats.solveSeconds),
  );
}

/** `channel` is a 4-port file whose through paths are 1-2 and 3-4. */
export function benchInterconnect(channel: string | undefined) {
  const library = new Map([['model.ibs', ibis]]);
  const ends = [driver('U1', 'a'), receiver('U2', 'b')];
  const nets = { 'Ideal line': [...ends, line('T1', 'a', 'b', 50, '3.2n')], 'Lossy line': [...ends, lossy] };
  if (channel) {
    library.set('channel', modelFile(channel, readBytes(channel)));
    const block = { id: 'S1', type: 'sparam', nets: ['a', 'b', 'c', 'd'], file: 'channel' };
    nets['Touchstone channel'] = [...ends, block, resistor('R1', 'c', '0', 50), resistor('R2', 'd', '0', 50)];
  }
  const rows = Object.entries(nets).map(([net, parts]) => ({
    net,
    once: seconds(parts, BITS, library),
    tenfold: seconds(parts, 10 * BITS, library),
  }));
  return rows.map(({ net, once, tenfold }) => ({
    net,
    'million steps a second': Number(((10 * BITS * UI) / STEP / tenfold / 1e6).toFixed(2)),
    'cost against ideal': Number((tenfold / rows[0].tenfold).toFixed(2)),
    'ten times the bits': Number((tenfold / once).toFixed(1)),
  }));
}
