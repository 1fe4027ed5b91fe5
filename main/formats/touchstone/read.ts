// Reads a Touchstone file of any version.

import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { mixedModeHints, readPortImpedances } from './comments.ts';
import { readHeader, type Header } from './header.ts';
import { readModes } from './modes.ts';
import { entriesOf, frequenciesOf, groupRows, noisePointsOf, noiseStart, portsInData } from './points.ts';
import { scan, type Scan } from './scan.ts';
import { hasKeywords, isHybrid, MOST_PORTS, portsInName, type Touchstone } from './touchstone.ts';

const DEFAULT_OHMS = 50;

/** Goes by the first line that is not a comment. */
export function isTouchstone(text: string): boolean {
  const first = /^[ \t]*([^!\s].{0,80})/m.exec(text)?.[1] ?? '';
  return /^(\[(version|number of ports)[\] ]|#\s*($|!|([a-z]?hz|[syzghr]|ri|ma|db)(\s|!|$)))/i.test(first);
}

/** `file` names the text in messages, and its extension may give the port count. Malformed data is refused. */
export function readTouchstone(text: string, file: string): Touchstone {
  try {
    const touchstone = interpret(scan(text), file);
    const findings = touchstone.findings.map((finding) => ({ ...finding, file }));
    return { ...touchstone, findings: findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { ...error.place, file }) : error;
  }
}

function interpret(scanned: Scan, file: string): Touchstone {
  const { numbers, statements, information } = scanned;
  const header = readHeader(scanned);
  const { form, seen, resistances, networkRows, noiseRows, findings } = header;
  if (!seen.has('#')) throw new InputError('There is no option line, such as "# GHz S MA R 50".', { line: 1 });
  if (networkRows.length === 0) throw new InputError('No network data follows.', { line: statements.at(-1)?.line });
  settleVersion(header);
  const ports = portCount(header, file);
  const reference = referenceOf(header, ports);
  if (isHybrid(form.parameter) && (ports !== 2 || header.modes)) {
    throw new InputError(`${form.parameter}-parameters are defined only for two single-ended ports.`, {
      line: seen.get('#'),
    });
  }
  const modes = header.modes && readModes(header.modes.value, reference, header.modes.line);

  if (noiseRows.length > 0 && ports !== 2) {
    throw new InputError('Noise data is defined only for two ports.', { line: seen.get('noise data') });
  }
  const unmarkedNoise = ports === 2 && !seen.has('noise data') && (!hasKeywords(form) || header.noisePoints);
  const noisy = unmarkedNoise
    ? networkRows.splice(noiseStart(networkRows, numbers, header.noisePoints?.value))
    : noiseRows;
  const starts = groupRows(networkRows, ports, form);
  const frequency = frequenciesOf(starts, numbers, form);
  const noiseReference = resistances?.value[0] ?? DEFAULT_OHMS;
  const noisePoints = noisePointsOf(noisy, numbers, noiseReference, form);
  requireCount('[Number of Frequencies]', header.points, starts.length);
  requireCount('[Number of Noise Frequencies]', header.noisePoints, noisy.length);

  const comments = scanned.comments.filter(({ line }) => line < starts[0].line);
  const solver = readPortImpedances(scanned.comments, ports, starts.length);
  return {
    ...form,
    file,
    reference,
    referenceStated: (header.reference ?? resistances) !== undefined,
    frequency,
    entries: entriesOf(starts, numbers, reference, form),
    lines: starts.map(({ line }) => line),
    modes,
    noise: noisy.length > 0 ? { reference: noiseReference, points: noisePoints } : undefined,
    comments: comments.map(({ text }) => text),
    information,
    portImpedances: solver.portImpedances,
    findings: [
      ...findings,
      ...omissions(header, ports, scanned),
      ...solver.findings,
      ...(modes || ports < 2 ? [] : mixedModeHints(comments, file)),
    ],
  };
}

function settleVersion({ form, seen, ports, resistances }: Header): void {
  if (seen.has('version')) return;
  const keyword = [...seen].find(([name]) => name !== '#' && name !== 'end');
  // The version decides whether Y and Z are normalised, so it is not guessed.
  if (keyword)
    throw new InputError('Keywords need [Version] 2.0 or 2.1 at the top of the file.', {
      line: ports?.line ?? keyword[1],
    });
  if (resistances && resistances.value.length > 1) form.version = '1.1';
}

function portCount({ form, seen, ports: stated, networkRows, findings }: Header, file: string): number {
  const [named, shown] = [portsInName(file), form.matrix === 'Full' ? portsInData(networkRows) : undefined];
  const line = stated?.line ?? networkRows[0].line;
  const ports = stated?.value ?? named ?? shown;
  if (hasKeywords(form) && !stated)
    throw new InputError('[Number of Ports] is missing.', { line: seen.get('version') });
  if (!ports) {
    throw new InputError(
      'The port count shows neither in the name nor in the data. End the name like .s4p, and check these rows.',
      { line },
    );
  }
  if (ports > MOST_PORTS)
    throw new InputError(`The file has ${ports} ports, and the limit is ${MOST_PORTS}.`, { line });
  if (!stated && shown !== undefined && shown !== ports) {
    throw new InputError(
      `The name says ${ports} ports, but the data is laid out for ${shown}. Rename the file, or mend the data.`,
      { line },
    );
  }
  if (named !== undefined && named !== ports) {
    const message = `The name says ${named} ports. The file says ${ports}, which is used.`;
    findings.push({ severity: 'note', code: 'port-count', line, message });
  } else if (!stated && named === undefined) {
    const message = `The name gives no port count. It is taken as ${ports}, from the layout of the data.`;
    findings.push({ severity: 'note', code: 'port-count', line, message });
  }
  return ports;
}

function referenceOf({ reference, resistances }: Header, ports: number): number[] {
  const given = reference ?? resistances;
  if (given?.value.length === ports) return given.value;
  if (!given || (!reference && given.value.length === 1))
    return new Array<number>(ports).fill(given?.value[0] ?? DEFAULT_OHMS);
  const source = reference ? '[Reference]' : 'The option line';
  throw new InputError(`${source} gives ${given.value.length} references for ${ports} ports.`, { line: given.line });
}

function requireCount(title: string, stated: Header['points'], found: number): void {
  if (!stated || stated.value === found) return;
  throw new InputError(`${title} is ${stated.value}, but the data has ${found}.`, { line: stated.line });
}

/** What version 2 calls for and the file lacks, where it can be read all the same. */
function omissions({ form, seen, points }: Header, ports: number, { afterEnd }: Scan): Finding[] {
  const findings: Finding[] = [];
  const lack = (severity: Finding['severity'], message: string): void =>
    void findings.push({ severity, code: 'missing-keyword', line: seen.get('version'), message });
  if (afterEnd)
    findings.push({
      severity: 'warning',
      code: 'after-end',
      line: afterEnd,
      message: 'What follows [End] is ignored.',
    });
  if (!hasKeywords(form)) return findings;
  const draft = !seen.has('network data');
  if (draft) lack('note', 'There is no [Network Data], so this is read as a draft of version 2.0.');
  else if (!seen.has('end')) lack('note', 'There is no [End].');
  if (!points) lack('warning', 'There is no [Number of Frequencies], so a file cut short would go unnoticed.');
  if (ports === 2 && form.matrix === 'Full' && !seen.has('two port data order')) {
    lack(
      draft ? 'note' : 'warning',
      'There is no [Two-Port Data Order]. The order of version 1 is used: 11, 21, 12, 22.',
    );
  }
  return findings;
}
