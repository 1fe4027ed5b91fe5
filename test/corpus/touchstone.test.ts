import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { parsed } from '../../main/analysis/library.ts';
import { networkCatalogue } from '../../main/analysis/network/catalogue.ts';
import { networkOfFile } from '../../main/analysis/network/source.ts';
import { plotNetwork } from '../../main/analysis/network/view.ts';
import { isTouchstone } from '../../main/formats/touchstone/read.ts';
import { writeTouchstone } from '../../main/formats/touchstone/write.ts';
import { touchstoneOf } from '../../main/models/network/to-touchstone.ts';
import { readNetwork } from '../support/networks.ts';
import { corpusFile } from './corpus.ts';

const root = process.env.RINGBACK_CORPUS;
const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.([syzgh]\d+p|ts)$/i.test(path))
  .sort();
/** Samples at 50 Ω, as scikit-rf reads the files. */
const samples = JSON.parse(readFileSync(join(root, '../reference/touchstone-values.json'), 'utf8'));

const REFUSED = {
  'shortLine-ts1.s1p': [4, /2 numbers/],
  'tooFewNetworkDataLines.s2p': [5, /is 11, but the data has 10/],
  'ex_1.ts': [5, /No network data/],
  'double_option_line.s2p': [2, /complex reference/],
};

test('every file with reference values is there', () => {
  expect(paths).toEqual(expect.arrayContaining(Object.keys(samples)));
});

test.each(paths.filter((path) => basename(path) in REFUSED))('%s is refused by line', (file) => {
  const [line, message] = REFUSED[basename(file)];
  expect(() => networkCatalogue(corpusFile(file))).toThrow(
    expect.objectContaining({ place: { file, line }, message: expect.stringMatching(message) }),
  );
});

test.each(paths.filter((path) => !(basename(path) in REFUSED)))(
  '%s loads, plots and converts to the reference values',
  (path) => {
    const file = corpusFile(path);
    expect(parsed(file, isTouchstone)).toBe(true);
    const subject = networkOfFile(file);
    expect(plotNetwork(subject, {}).traces[0].y.every(Number.isFinite)).toBe(true);
    const { network } = readNetwork(writeTouchstone(touchstoneOf(subject.network, {}, subject.extras).data));
    expect(network.frequency).toEqual(subject.network.frequency);
    if (!(path in samples)) return;

    const { ports, point, hz, s } = samples[path];
    expect(network.reference).toEqual(Array(ports).fill(50));
    expect(Math.abs(network.frequency[point] - hz)).toBeLessThanOrEqual(1e-12 * hz);
    for (const [i, j, re, im] of s) {
      const entry = network.entries[(i - 1) * ports + j - 1];
      expect(Math.hypot(entry.re[point] - re, entry.im[point] - im), `S${i},${j}`).toBeLessThan(1e-6);
    }
  },
);
