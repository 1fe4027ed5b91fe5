// Writes a Touchstone file of any version.

import { InputError } from '../../../projects/design/problem.ts';
import { cellsOf, hasKeywords, hertzPer, modeName, normalisers, type Form, type TouchstoneData } from './touchstone.ts';

const PAIRS_PER_LINE = 4;
/** Stands for zero, which has no value in decibels. */
const LEAST_DECIBELS = -999;

const digits = (value: number, count = 12): string => String(Number(value.toPrecision(count)));

function pair(re: number, im: number, format: Form['format']): string {
  if (format === 'RI') return `${digits(re)} ${digits(im)}`;
  const size = Math.hypot(re, im);
  const first = format === 'MA' ? size : Math.max(LEAST_DECIBELS, 20 * Math.log10(size));
  return `${digits(first)} ${digits((Math.atan2(im, re) * 180) / Math.PI)}`;
}

/** What only version 2 can hold, if the data has any. */
function beyondVersion1({
  matrix,
  modes,
  reference,
  twoPortOrder,
  version,
  noise,
  frequency,
}: TouchstoneData): string | undefined {
  if (matrix !== 'Full') return `the ${matrix} matrix form`;
  if (modes) return 'mixed-mode data';
  if (reference.length === 2 && twoPortOrder !== '21_12') return 'the 12_21 order';
  if (version === '1.0' && reference.some((ohms) => ohms !== reference[0])) return 'a reference for each port';
  if (noise && noise.reference !== reference[0]) return 'noise data with a reference of its own';
  if (noise && noise.points[0].frequency > frequency[frequency.length - 1])
    return 'noise data above the last frequency';
  return undefined;
}

function headerLines(data: TouchstoneData): string[] {
  const { version, unit, parameter, format, reference, noise, modes, information } = data;
  const resistances = version === '1.1' ? reference.join(' ') : (noise?.reference ?? reference[0]);
  const options = `# ${unit} ${parameter} ${format} R ${resistances}`;
  if (!hasKeywords(data)) return [options];
  return [
    `[Version] ${version}`,
    options,
    `[Number of Ports] ${reference.length}`,
    ...(reference.length === 2 ? [`[Two-Port Data Order] ${data.twoPortOrder}`] : []),
    `[Number of Frequencies] ${data.frequency.length}`,
    ...(noise ? [`[Number of Noise Frequencies] ${noise.points.length}`] : []),
    `[Reference] ${reference.join(' ')}`,
    `[Matrix Format] ${data.matrix}`,
    ...(modes ? [`[Mixed-Mode Order] ${modes.map(modeName).join(' ')}`] : []),
    ...(information.length > 0 ? ['[Begin Information]', ...information, '[End Information]'] : []),
    '[Network Data]',
  ];
}

/** Values keep 12 digits. In version 1 an information block becomes comments. */
export function writeTouchstone(data: TouchstoneData): string {
  const { reference, entries, noise } = data;
  const keywords = hasKeywords(data);
  const beyond = keywords ? undefined : beyondVersion1(data);
  if (beyond) throw new InputError(`Touchstone ${data.version} cannot hold ${beyond}. Write version 2.`);

  const comments = [...data.comments, ...(keywords ? [] : data.information)].flatMap((text) => text.split(/[\r\n]/));
  const lines = [...comments.map((text) => `! ${text}`.trimEnd()), ...headerLines(data)];
  const ports = reference.length;
  const cells = cellsOf(ports, data);
  const factors = normalisers(keywords ? 'S' : data.parameter, reference);
  const frequencyText = (hertz: number): string =>
    data.unit === 'Hz' ? String(hertz) : digits(hertz / hertzPer(data.unit), 15);
  data.frequency.forEach((hertz, point) => {
    let [line, pairs] = [frequencyText(hertz), 0];
    cells.forEach(([i, j], cell) => {
      if (ports > 2 && cell > 0 && (pairs === PAIRS_PER_LINE || i !== cells[cell - 1][0])) {
        lines.push(line);
        [line, pairs] = [' ', 0];
      }
      const at = i * ports + j;
      line += ` ${pair(entries[at].re[point] / factors[at], entries[at].im[point] / factors[at], data.format)}`;
      pairs++;
    });
    lines.push(line);
  });
  if (noise) {
    lines.push(keywords ? '[Noise Data]' : '! Noise data');
    for (const { frequency, figure, magnitude, angle, resistance } of noise.points) {
      const values = [figure, magnitude, angle, resistance / (keywords ? 1 : noise.reference)];
      lines.push([frequencyText(frequency), ...values.map((value) => digits(value))].join(' '));
    }
  }
  if (keywords) lines.push('[End]');
  return `${lines.join('\n')}\n`;
}
