import { expect, test } from 'vitest';
import { circuitKey } from '../../../projects/design/design.ts';
import * as edits from '../../../projects/design/edits.ts';
import { buffer, refusal, resistor } from '../../support/simulation.ts';

const design = {
  format: 1,
  params: { R: '10', R2: '{2*R}' },
  parts: [buffer('U1', 'clk', { model: 'M' }), resistor('R1', 'n1', 'n2', '{R2+R}')],
  probes: ['U1.die', 'n1'],
  run: { stop: 1 },
  layout: { parts: { U1: { x: 1, y: 2 } } },
};

test('a joined net keeps the name that a person gave, and its probe', () => {
  const joined = edits.joinNets(design, 'n1', 'clk');
  expect(joined.parts.map(({ nets }) => nets)).toEqual([['clk'], ['clk', 'n2']]);
  expect(joined.probes).toEqual(['U1.die', 'clk']);
  expect(edits.joinNets(design, 'clk', '0').parts[0].nets).toEqual(['0']);
});

test('probes, places and expressions follow a new name', () => {
  expect(edits.renamePart(design, 'U1', 'CPU')).toMatchObject({
    probes: ['CPU.die', 'n1'],
    layout: { parts: { CPU: { x: 1, y: 2 } } },
  });
  expect(edits.renameParam(design, 'R', 'Rs')).toMatchObject({
    params: { Rs: '10', R2: '{2*Rs}' },
    parts: [{}, { value: '{R2+Rs}' }],
  });
});

test('a name in use is refused, so that renaming never joins nets', () => {
  expect(refusal(() => edits.renameNet(design, 'n1', 'clk')).message).toMatch(/already a net/);
  expect(refusal(() => edits.renamePart(design, 'U1', 'R1')).message).toMatch(/already a part/);
});

test('a removed part takes its probes with it', () => expect(edits.removeParts(design, ['U1']).probes).toEqual(['n1']));

test('moving a part leaves a result standing, and changing a value does not', () => {
  expect(circuitKey(edits.place(design, { R1: { x: 9, y: 9 } }))).toBe(circuitKey(design));
  expect(circuitKey(edits.setParam(design, 'R', '11'))).not.toBe(circuitKey(design));
});
