// Generic FR-4 builds of about 1.6 mm, to start from until the fabricator's own arrives.

import type { Layer, Stackup } from './stackup.ts';

const FOIL = { etchAngle: 70, roughness: '4 µm' };
const outer = (name: string): Layer => ({ name, type: 'signal', thickness: '1.7 mil', ...FOIL });
const inner = (name: string): Layer => ({ name, type: 'signal', thickness: '0.6 mil', er: 4.1, tand: 0.02, ...FOIL });
const plane = (name: string, thickness = '1.2 mil'): Layer => ({ name, type: 'plane', thickness });
const laminate =
  (kind: string, er: number) =>
  (number: number, mils: number): Layer => ({
    name: `${kind} ${number}`,
    type: 'dielectric',
    thickness: `${mils} mil`,
    er,
    tand: 0.02,
  });
const [core, prepreg] = [laminate('Core', 4.4), laminate('Prepreg', 4.1)];
const mask = (name: string): Layer => ({
  name,
  type: 'dielectric',
  thickness: '0.7 mil',
  er: 3.6,
  tand: 0.025,
  conformal: true,
});
const masked = (...layers: Layer[][]): Stackup => ({
  layers: [mask('Top mask'), ...layers.flat(), mask('Bottom mask')],
});

export const STACKUP_PRESETS = {
  '2-layer': masked([outer('Top'), core(1, 59), plane('Bottom', '1.7 mil')]),
  '4-layer': masked(
    [outer('Top'), prepreg(1, 5), plane('Ground')],
    [core(1, 47)],
    [plane('Power'), prepreg(2, 5), outer('Bottom')],
  ),
  '6-layer': masked(
    [outer('Top'), prepreg(1, 4), plane('Ground')],
    [core(1, 6), inner('Inner 1'), prepreg(2, 35), inner('Inner 2'), core(2, 6)],
    [plane('Power'), prepreg(3, 4), outer('Bottom')],
  ),
  '8-layer': masked(
    [outer('Top'), prepreg(1, 4), plane('Ground 1')],
    [core(1, 6), inner('Inner 1'), prepreg(2, 10), plane('Power')],
    [core(2, 12)],
    [plane('Ground 2'), prepreg(3, 10), inner('Inner 2'), core(3, 6)],
    [plane('Ground 3'), prepreg(4, 4), outer('Bottom')],
  ),
} satisfies Record<string, Stackup>;

export type PresetName = keyof typeof STACKUP_PRESETS;
export const DEFAULT_STACKUP: Stackup = STACKUP_PRESETS['4-layer'];
