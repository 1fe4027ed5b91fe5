import { afterAll, describe, expect, test } from 'vitest';
import { catalogueOf } from '../../main/analysis/catalogue.ts';
import { parsed } from '../../main/analysis/library.ts';
import { readIbis } from '../../main/formats/ibis/read.ts';
import { atCorner, column } from '../../main/models/buffer/corner.ts';
import { held } from '../../main/models/curve.ts';
import { CORNERS } from '../../projects/design/design.ts';
import { buffer, capacitor, resistor, run, supply, textFile } from '../support/simulation.ts';
import { corpusFile, ibisPaths } from './corpus.ts';

const errors: number[] = [];
const withoutData: string[] = [];

describe.each(ibisPaths)('%s', (path) => {
  const file = corpusFile(path);
  // A model's own V-T tables are measured without its submodels.
  const alone = textFile(
    Buffer.from(file.bytes)
      .toString('latin1')
      .replace(/^\[Add[ _]Submodel\][^[]*/gim, (rows) => rows.replace(/^/gm, '|').replace(/\|$/, '')),
  );

  test('loads every component and model, and each driver reproduces its V-T tables within 1% rms of the supply', () => {
    const count = (keyword) =>
      Buffer.from(file.bytes)
        .toString('latin1')
        .match(new RegExp(`^\\[${keyword}\\]`, 'gim'))?.length ?? 0;
    const { components, models } = catalogueOf(file);
    expect([components.length, models.length]).toEqual([count('component'), count('model')]);

    for (const model of parsed(file, readIbis).models.filter(({ type }) => type.output)) {
      for (const [start, table] of [
        ...model.rising.map((each) => [0, each]),
        ...model.falling.map((each) => [1, each]),
      ]) {
        for (const corner of CORNERS) {
          const where = `${path}:${table.line} ${model.name} ${corner}`;
          const wave = column(table, corner);
          if (!wave) {
            withoutData.push(where);
            continue;
          }
          const stop = wave.x[wave.x.length - 1];
          const fixture = [
            resistor('R1', 'a', 'f', table.rFixture),
            supply('V1', 'f', atCorner(table.vFixture, corner)),
            capacitor('C1', 'a', '0', table.cFixture),
          ];
          const result = run(
            [buffer('U1', 'a', { model: model.name, drive: { start, edges: [0] } }), ...fixture],
            { stop, corner, probes: ['a'] },
            alone,
          );
          errors.push(
            result.miss('a', (t) => held(wave, t), stop).rms /
              Math.abs(atCorner(model.voltageRange ?? model.references.pullup, corner)),
          );
          expect.soft(errors.at(-1), where).toBeLessThan(0.01);
        }
      }
    }
  });
});

afterAll(() => {
  expect(errors.length).toBeGreaterThan(0);
  console.log(
    `${ibisPaths.length} files, ${errors.length} V-T columns, worst ${(100 * Math.max(...errors)).toFixed(2)}% rms of the supply.`,
  );
  console.log(`Not compared, because the column is NA:\n${withoutData.join('\n')}`);
});
