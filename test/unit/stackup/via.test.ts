import { expect, test } from 'vitest';
import { viaModel } from '../../../main/models/stackup/via.ts';
import { refusal } from '../../support/simulation.ts';
import { dielectric, miss, plane, signal } from './boards.ts';
import { ETA0 } from './formulas.ts';

const LIGHT = 299_792_458;
const MM = 1e-3;
const copper = (name) => signal(0, { name });
/** A at the top, B 0.4 mm down, C 1.4 mm down and D at 3.4 mm. */
const board = (lastEr = 4) => ({
  layers: [
    ...[copper('A'), dielectric(0.2 * MM, 4), { ...plane, name: 'P' }, dielectric(0.2 * MM, 4), copper('B')],
    ...[dielectric(MM, 4), copper('C'), dielectric(2 * MM, lastEr), copper('D')],
  ],
});
const via = (fields, stackup = board()) =>
  viaModel(
    stackup,
    { from: 'A', to: 'B', drill: '0.25 mm', pad: '0.5 mm', antipad: '0.75 mm', ...fields },
    { left: '0.2 mm' },
  );
const PADLESS = { pad: '0.25 mm' };

test('the barrel is a coaxial line, and has no stub if it is all used', () => {
  const { sections, from, to, stubResonance } = via({ to: 'D' });
  expect(sections).toHaveLength(1);
  expect(miss(sections[0].z0, (ETA0 / (4 * Math.PI)) * Math.log(3))).toBeLessThan(1e-6);
  expect(miss(sections[0].delay, (2 * 3.4 * MM) / LIGHT)).toBeLessThan(1e-6);
  expect([from.stub, to.stub, stubResonance]).toEqual([undefined, undefined, undefined]);
});

test('a stub resonates at a quarter wave, and lower with a pad at its tip', () => {
  expect(miss(via(PADLESS).stubResonance, LIGHT / (4 * 3 * MM * 2))).toBeLessThan(1e-6);
  const { sections, tip, resonance } = via({}).to.stub;
  const omega = 2 * Math.PI * resonance;
  expect(miss(omega * tip * sections[0].z0 * Math.tan(omega * sections[0].delay), 1)).toBeLessThan(1e-6);
  expect(resonance).toBeLessThan(via(PADLESS).stubResonance);
});

test('a stub through two dielectrics resonates where their reactances cancel', () => {
  const wave = (2 * Math.PI * via(PADLESS, board(9)).stubResonance * MM) / LIGHT;
  expect(miss(Math.tan(2 * wave) / 2, 1 / Math.tan(2 * 3 * wave) / 3)).toBeLessThan(1e-6);
  expect(6 * wave).toBeLessThan(Math.PI / 2);
});

test('an inner via has a stub each way, whichever end it starts from', () => {
  const [down, up] = [via({ from: 'B', to: 'C' }), via({ from: 'C', to: 'B' })];
  expect(down.from.stub.length).toBeCloseTo(0.4 * MM, 9);
  expect(down.to.stub.length).toBeCloseTo(2 * MM, 9);
  expect([up.to, up.from, up.stubResonance]).toEqual([down.from, down.to, down.to.stub.resonance]);
});

test('back-drilling leaves a short stub with no pad, and a blind hole leaves none', () => {
  const drilled = via({ backdrill: '{left}' });
  expect(drilled.to.stub.tip).toBe(0);
  expect(miss(drilled.stubResonance, LIGHT / (4 * 0.2 * MM * 2))).toBeLessThan(1e-6);
  expect(via({ backdrill: 0 }).to.stub).toBeUndefined();
  expect(via({ span: ['B', 'A'] }).to.stub).toBeUndefined();
});

test('says what it assumes, and what has no effect', () => {
  const codes = (fields) => via(fields).findings.map(({ code }) => code);
  expect(codes({})).toEqual(['via-return']);
  expect(codes({ returnDistance: MM, backdrill: '5 mm' })).toEqual(['via-backdrill']);
  expect(codes({ returnDistance: MM, from: 'C', span: ['B', 'C'] })).toEqual(['via-no-plane']);
});

test('a distant ground via gives the inductance of two wires, and leaves the capacitance', () => {
  const [[near], [far]] = [via({}), via({ returnDistance: '2.5 mm' })].map(({ sections }) => sections);
  expect(miss(far.z0 * far.delay, 4e-7 * Math.log(20) * 0.4 * MM)).toBeLessThan(0.002);
  expect(miss(far.delay / far.z0, near.delay / near.z0)).toBeLessThan(1e-9);
});

/** What a thin disc adds to a coaxial line in vacuum, by finite differences in r and z. Radii and the answer are in cells. */
function discCapacitance(inner: number, disc: number, outer: number): number {
  const length = 3 * (outer - inner);
  const bare = (r) => Math.log(outer / r) / Math.log(outer / inner);
  const v = Array.from({ length: length + 1 }, (_, z) =>
    Array.from({ length: outer + 1 }, (_, r) => (r <= (z === 0 ? disc : inner) ? 1 : bare(r))),
  );
  for (let sweep = 0; sweep < 600; sweep++) {
    for (let z = 0; z < length; z++) {
      for (let r = (z === 0 ? disc : inner) + 1; r < outer; r++) {
        const sum = (r + 0.5) * v[z][r + 1] + (r - 0.5) * v[z][r - 1] + r * (v[z + 1][r] + v[Math.abs(z - 1)][r]);
        v[z][r] += 1.9 * (sum / (4 * r) - v[z][r]);
      }
    }
  }
  let energy = 0;
  for (let z = 0; z < length; z++) {
    for (let r = inner; r < outer; r++) {
      const radial = (v[z][r + 1] - v[z][r]) ** 2 - (bare(r + 1) - bare(r)) ** 2;
      energy += (z === 0 ? 1 : 2) * (r + 0.5) * radial + 2 * r * (v[z + 1][r] - v[z][r]) ** 2;
    }
  }
  return 2 * Math.PI * energy;
}

test.each([
  [30, 60, 90],
  [24, 54, 84],
  [36, 66, 120],
  [30, 75, 90],
])('the pad of a via with radii %i, %i and %i has the capacitance of a disc in a coaxial line', (...radii) => {
  const cell = 4e-6;
  const [drill, pad, antipad] = radii.map((radius) => 2 * radius * cell);
  const truth = (4 * cell * discCapacitance(...radii)) / (ETA0 * LIGHT);
  expect(miss(via({ drill, pad, antipad }).to.pad, truth)).toBeLessThan(0.1);
});

test.each([
  [{ from: 'X' }, 'from', /no layer "X"/],
  [{ to: 'P' }, 'to', /is a plane/],
  [{ to: 'A' }, 'to', /starts and ends/],
  [{ drill: 0 }, 'drill', /above zero/],
  [{ pad: '0.2 mm' }, 'pad', /smaller than the drill/],
  [{ antipad: '0.4 mm' }, 'antipad', /larger than the pad/],
  [{ backdrill: '-1 mil' }, 'backdrill', /negative/],
  [{ span: ['A', 'P'] }, 'span', /does not reach/],
  [{ span: ['A', 'X'] }, 'span', /no layer "X"/],
  [{ returnDistance: '0.3 mm' }, 'returnDistance', /touch/],
])('%j is refused', (fields, field, message) => {
  const error = refusal(() => via(fields));
  expect(error.message).toMatch(message);
  expect(error.place.path).toEqual([field]);
});
