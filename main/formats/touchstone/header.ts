// Reads the option line and the keywords, and sorts the rows of numbers below them.

import { InputError, quote, type Finding } from '../../../projects/design/problem.ts';
import { numberOf, type Row, type Scan, type Statement } from './scan.ts';
import { FORMATS, MATRIX_FORMS, PARAMETERS, TWO_PORT_ORDERS, UNITS, type Form } from './touchstone.ts';

interface Stated<T> {
  value: T;
  line: number;
}

export interface Header {
  form: Form;
  /** The option line's resistances. */
  resistances?: Stated<number[]>;
  reference?: Stated<number[]>;
  ports?: Stated<number>;
  points?: Stated<number>;
  noisePoints?: Stated<number>;
  modes?: Stated<string[]>;
  /** The line of each keyword that the file has. */
  seen: Map<string, number>;
  networkRows: Row[];
  noiseRows: Row[];
  findings: Finding[];
}

const named = <T extends string>(names: readonly T[], word: string): T | undefined =>
  names.find((name) => name.toLowerCase() === word.toLowerCase());

const titleOf = ({ text }: Statement): string => text.slice(0, text.indexOf(']') + 1);

function choice<T extends string>(names: readonly T[], statement: Statement): T {
  const name = named(names, statement.argument);
  if (name) return name;
  throw new InputError(`${titleOf(statement)} is one of ${names.join(', ')}, not ${quote(statement.argument)}.`, {
    line: statement.line,
  });
}

function ohmsOf(word: string, line: number): number {
  const ohms = numberOf(word);
  if (ohms > 0 && ohms < Infinity) return ohms;
  const message = /\d[ij]|[+-][ij]\d/i.test(word)
    ? `The complex reference impedance ${quote(word)} is not supported. Export the data with a real reference.`
    : `A reference is a resistance above zero, not ${quote(word)}.`;
  throw new InputError(message, { line });
}

const wordsOf = (text: string): string[] => text.split(/\s+/).filter((word) => word !== '');

/** Takes the next row as part of a keyword's argument. */
function takeRow({ rows }: Statement, numbers: Float64Array): string[] {
  const row = rows.shift();
  return row ? Array.from(numbers.subarray(row.start, row.start + row.count), String) : [];
}

function countOf(statement: Statement, numbers: Float64Array): Stated<number> {
  const { argument, line } = statement;
  const word = argument || takeRow(statement, numbers).join(' ');
  if (/^\d+$/.test(word) && Number(word) > 0) return { value: Number(word), line };
  throw new InputError(`${titleOf(statement)} needs a whole number above zero, not ${quote(word)}.`, { line });
}

function readOptions(header: Header, { argument, line }: Statement): void {
  const words = wordsOf(argument);
  const given = new Set<string>();
  const option = <K extends keyof Form>(key: K, names: readonly Form[K][], word: string): boolean => {
    const name = named(names, word);
    if (!name) return false;
    if (given.has(key) && header.form[key] !== name) {
      throw new InputError(`The option line gives both ${header.form[key]} and ${name}.`, { line });
    }
    given.add(key);
    header.form[key] = name;
    return true;
  };
  for (let k = 0; k < words.length; k++) {
    const word = words[k];
    if (option('unit', UNITS, word) || option('parameter', PARAMETERS, word) || option('format', FORMATS, word))
      continue;
    if (word.toUpperCase() !== 'R') {
      const known = [...UNITS, ...PARAMETERS, ...FORMATS].join(', ');
      throw new InputError(`${quote(word)} is not an option. The options are ${known} and R.`, { line });
    }
    const value = [ohmsOf(words[++k] ?? '', line)];
    while (/^[\d.+(-]/.test(words[k + 1] ?? '')) value.push(ohmsOf(words[++k], line));
    header.resistances = { value, line };
  }
}

function readReference(header: Header, statement: Statement, numbers: Float64Array): void {
  const { argument, line, rows } = statement;
  if (!header.ports) throw new InputError('[Number of Ports] must come before [Reference].', { line });
  const value = wordsOf(argument).map((word) => ohmsOf(word, line));
  while (rows.length > 0 && value.length + rows[0].count <= header.ports.value) {
    const at = rows[0].line;
    value.push(...takeRow(statement, numbers).map((word) => ohmsOf(word, at)));
  }
  header.reference = { value, line };
}

type KeywordReader = (header: Header, statement: Statement, numbers: Float64Array) => unknown;

const readPoints: KeywordReader = (header, statement, numbers) => (header.points = countOf(statement, numbers));
const marker: KeywordReader = (_, statement) => {
  if (statement.argument === '') return;
  throw new InputError(`${titleOf(statement)} must have a line to itself.`, { line: statement.line });
};

const READERS = new Map(
  Object.entries<KeywordReader>({
    '#': readOptions,
    version: ({ form }, statement) =>
      (form.version = choice(['2.0', '2.1'], { ...statement, argument: statement.argument.replace(/^2$/, '2.0') })),
    'number of ports': (header, statement, numbers) => (header.ports = countOf(statement, numbers)),
    'number of frequencies': readPoints,
    'number of frequency points': readPoints,
    'number of noise frequencies': (header, statement, numbers) => (header.noisePoints = countOf(statement, numbers)),
    'two port data order': ({ form }, statement) => (form.twoPortOrder = choice(TWO_PORT_ORDERS, statement)),
    'matrix format': ({ form }, statement) => (form.matrix = choice(MATRIX_FORMS, statement)),
    'mixed mode order': (header, { argument, line }) =>
      (header.modes = { value: wordsOf(argument.replace(/ ?, ?/g, ',')), line }),
    reference: readReference,
    'begin information': marker,
    'end information': marker,
    'network data': marker,
    'noise data': marker,
    end: marker,
  }),
);

export function readHeader({ statements, numbers }: Scan): Header {
  const header: Header = {
    form: { version: '1.0', parameter: 'S', format: 'MA', unit: 'GHz', matrix: 'Full', twoPortOrder: '21_12' },
    seen: new Map(),
    networkRows: [],
    noiseRows: [],
    findings: [],
  };
  const { seen, findings } = header;
  const marked = statements.some(({ keyword }) => keyword === 'network data');
  for (const statement of statements) {
    const { keyword, line, rows } = statement;
    const read = READERS.get(keyword);
    if (!read) {
      const message = `The keyword ${quote(titleOf(statement))} is not known, and is ignored.`;
      findings.push({ severity: 'warning', code: 'unknown-keyword', line, message });
      if (marked) continue;
    } else if (!seen.has(keyword)) {
      seen.set(keyword, line);
      read(header, statement, numbers);
    } else if (keyword === '#') {
      const message = `Only the first option line counts, which is line ${seen.get('#')}. This one is ignored.`;
      findings.push({ severity: 'note', code: 'extra-option-line', line, message });
    } else throw new InputError(`${titleOf(statement)} was already given on line ${seen.get(keyword)}.`, { line });

    if (rows.length === 0) continue;
    if (marked && !seen.has('network data')) {
      throw new InputError('These numbers belong to no keyword. The data goes after [Network Data].', {
        line: rows[0].line,
      });
    }
    const target = seen.has('noise data') ? header.noiseRows : header.networkRows;
    for (const row of rows) target.push(row);
  }
  return header;
}
