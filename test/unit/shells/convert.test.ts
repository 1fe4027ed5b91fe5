import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ringback, scratch } from '../../support/command.ts';
import { even, lineAt, scattering, twoPortFile } from '../../support/frequency-domain.ts';
import { pwl, resistor } from '../../support/simulation.ts';

function converted(design) {
  const at = scratch();
  writeFileSync(at('d.json'), JSON.stringify({ format: 1, run: { stop: '5n' }, ...design }));
  writeFileSync(
    at('x.s2p'),
    twoPortFile(even(0, 1e10, 201), (s) => scattering(lineAt({ l: 3e-7, c: 1e-10, r0: 9, tand: 0.02 }, 0.5, s))),
  );
  return {
    ...ringback('convert', at('d.json'), at('d.cir')),
    cards: readFileSync(at('d.cir'), 'utf8').trim().split('\n'),
  };
}

test('names cannot become cards, and stay distinct where SPICE would not tell them apart', () => {
  const parts = [
    pwl('V1', 'A', [
      [0, 0],
      ['1n', 1],
    ]),
    resistor('R 1;', 'A', 'a', 50),
    resistor('r_1_', 'a', 'gnd', 50),
    resistor('R3', 'gnd', '0', 50),
  ];
  const { cards } = converted({ name: 'x\n.control\nshell ls\n.endc', parts });
  expect(cards.filter((card) => /^(\.control|shell)/.test(card))).toEqual([]);
  const resistors = cards.filter((card) => card.startsWith('R')).map((card) => card.toLowerCase().split(' '));
  expect(resistors.map((fields) => fields.length)).toEqual([4, 4, 4]);
  expect(new Set(resistors.flatMap((fields) => fields.slice(0, 3))).size).toBe(7);
  expect(resistors.flat()).not.toContain('gnd');
});

test('says what could not be carried over, there and in the netlist', () => {
  const { status, stderr, cards } = converted({
    parts: [
      pwl('V1', 'a', [
        [0, 0],
        ['1n', 1],
      ]),
      { id: 'S1', type: 'sparam', nets: ['a', 'b'], file: 'x.s2p' },
    ],
  });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: S1: ngspice has no element/)]);
  expect(cards).toContainEqual(expect.stringMatching(/^\* NOT CARRIED OVER: S1/));
});
