// Rail bounce of eight starter buffers, against their transistors in ngspice.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../support/simulation.ts';

const MODEL = readFileSync('projects/examples/models/generic_3v3.ibs', 'utf8');
const PLAIN_MODEL = MODEL.replace(/^\[(ISSO P[UD]|Composite Current)\][^[]*/gm, '');
const design = JSON.parse(readFileSync('test/truth-ssn/design.json', 'utf8'));
const [heading, ...rows] = readFileSync('test/truth-ssn/transistor.csv', 'utf8')
  .trim()
  .split('\n')
  .map((row) => row.split(','));
const column = (name: string) => rows.map((row) => Number(row[heading.indexOf(name)]));

function simulated(model: string) {
  const parts = design.parts.map((part) => (part.file ? { ...part, file: 'model.ibs' } : part));
  return run(parts, { ...design.run, probes: design.probes }, model);
}

/** The furthest that a rail strays from its level at rest, either way. */
function bounce(time: Iterable<number>, volts: ArrayLike<number>, from: number, to: number): number {
  return Math.max(...Array.from(time, (t, k) => (t >= from && t < to ? Math.abs(volts[k] - volts[0]) : 0)));
}

const [rise, fall] = design.parts.find(({ drive }) => drive).drive.edges;

test.each([
  ['P1.vdd', 'rise', rise, fall],
  ['P1.vss', 'rise', rise, fall],
  ['P1.vdd', 'fall', fall, Infinity],
  ['P1.vss', 'fall', fall, Infinity],
])(
  '%s bounces within 15 percent of the transistors as the outputs %s, and closer for the tables',
  (rail, _, from, to) => {
    const truth = bounce(column('time'), column(rail), from, to);
    const [aware, plain] = [MODEL, PLAIN_MODEL].map((model) => {
      const { time, wave } = simulated(model);
      return Math.abs(bounce(time, wave(rail), from, to) / truth - 1);
    });
    expect(aware).toBeLessThan(0.15);
    expect(aware).toBeLessThan(plain);
  },
);
