import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { solveTrace, type Goal } from '../../../main/analysis/stackup.ts';
import { traceRlgc } from '../../../main/models/stackup/trace.ts';
import { kernel } from '../../../main/workbench/installation.ts';
import { readTrace, thicknessOf } from '../../../projects/design/board-trace.ts';
import { readBoard } from '../../../projects/design/board.ts';
import { emptyDesign, type Design } from '../../../projects/design/design.ts';
import * as edits from '../../../projects/design/stackup-edits.ts';
import { DEFAULT_STACKUP, STACKUP_PRESETS } from '../../../projects/design/stackup-presets.ts';
import { sectionFigure } from '../../../renderer/figures/cross-section.ts';
import { ringback, scratch } from '../../support/command.ts';
import { refusal } from '../../support/simulation.ts';
import { dielectric, figures, H, mask, microstrip, MIL, miss, model, plane, signal, stripline } from './boards.ts';
import { cohn, cohnCoupled } from './formulas.ts';

describe('an impossible stackup is refused at its field', () => {
  const good = [signal(0.3 * H), dielectric(H, 4), plane];
  test.each([
    [0, 'thickness', '-1 mil', /cannot be negative/],
    [1, 'thickness', 0, /above zero/],
    [1, 'thickness', 5, /Give its unit/],
    [1, 'thickness', '1 nm', /too small/],
    [1, 'thickness', '3 pF', /where a length is needed/],
    [1, 'thickness', '{h}', /no parameter "h"/],
    [1, 'er', 0.9, /from 1 to/],
    [1, 'er', undefined, /missing/],
    [1, 'tand', -0.01, /from 0 to/],
    [1, 'tand', 2, /from 0 to/],
    [1, 'name', 'S', /Two layers are named "S"/],
    [1, 'type', 'plane', /touches "S"/],
    [1, 'conformal', true, /first or last/],
    [0, 'etchAngle', 110, /to 90°/],
    [0, 'roughness', '4 mil', /50 µm/],
  ])('layer %i with %s %s', (index, field, value, message) => {
    const error = refusal(() => model(good.with(index, { ...good[index], [field]: value }), H));
    expect(error.message).toMatch(message);
    expect(error.place.path).toEqual(['stackup', 'layers', index, field]);
  });

  const many = Array.from({ length: 190 }, (_, k) => dielectric(H / 100, 3 + (k % 2)));
  const named = good.with(2, { ...plane, name: 'P' });
  test.each([
    ['no stackup', undefined, {}, 1, 'stackup', /no stackup/],
    ['no plane', { layers: good.slice(0, 2) }, {}, 1, 'stackup.layers', /no plane/],
    ['too many dielectrics', { layers: [good[0], ...many, plane] }, { spacing: H }, 8, 'stackup.layers', /too many/],
    ['a frequency of 1 Hz', { layers: good, frequency: 1 }, {}, 1, 'stackup.frequency', /100 kHz/],
    ['an unknown layer', { layers: good }, { layer: 'X' }, 1, 'trace.layer', /no layer "X". Choose from "S"/],
    ['a trace on a plane', { layers: named }, { layer: 'P' }, 1, 'trace.layer', /"P" is a plane/],
    ['no width', { layers: good }, { width: 0 }, 1, 'trace.width', /above zero/],
    ['a hair', { layers: good.with(1, dielectric(10 * H, 4)) }, { width: H / 200 }, 1, 'trace.width', /factor of 1000/],
    [
      'etched away',
      { layers: good.with(0, signal(H, { etchAngle: 45 })) },
      {},
      1,
      'trace.width',
      /Etching takes 200 µm/,
    ],
    ['a film', { layers: good.with(0, signal(2e-7)) }, { width: 500 * H }, 1, 'trace.width', /100,000 times/],
    ['no spacing', { layers: good }, {}, 2, 'trace.spacing', /missing/],
    ['traces that touch', { layers: good }, { spacing: 0 }, 2, 'trace.spacing', /above zero/],
    ['17 conductors', { layers: good }, { spacing: H }, 17, 'nets', /1 to 16/],
  ])('%s', (_name, stackup, fields, conductors, path, message) => {
    const error = refusal(() => traceRlgc(kernel(), stackup, { layer: 'S', width: H, ...fields }, conductors, {}));
    expect(error.message).toMatch(message);
    expect(error.place.path.join('.')).toBe(path);
  });
});

describe('reading a stackup', () => {
  const fill = (layers) => readBoard({ layers }, {}).layers.find(({ name }) => name === 'S').er;
  const codes = (layers) => model(layers, H).findings.map(({ code }) => code);

  test('fills a signal layer with air outside, its cover under one, and its neighbours inside', () => {
    expect(fill(microstrip(4))).toBe(1);
    expect(fill([dielectric(H, 3), ...microstrip(4)])).toBe(3);
    expect(fill(stripline(4))).toBe(4);
    expect(fill([plane, dielectric(H, 3), ...microstrip(4)])).toBe(3.5);
    expect(fill(stripline(4).with(2, signal(0, { er: 2 })))).toBe(2);
  });

  test('says what it assumes or ignores', () => {
    const thick = microstrip(4, H / 4);
    expect(codes(thick)).toEqual([]);
    expect(codes(microstrip(4))).toEqual(['stackup-no-copper-loss']);
    expect(codes([dielectric(H, 3), ...thick])).toEqual(['stackup-fill']);
    expect(codes(thick.with(1, dielectric(H, 4)).with(2, { ...plane, er: 4 }))).toEqual(['stackup-ignored']);
    expect(codes([mask(H, 3), ...thick.with(0, signal(H / 4, { er: 2 }))])).toEqual(['stackup-ignored']);
    expect(codes(thick.with(1, { type: 'dielectric', thickness: H, er: 4 }))).toEqual(['stackup-lossless']);
    expect(codes([signal(H, { name: 'T' }), dielectric(H, 4), ...thick])).toEqual(['stackup-unscreened']);
  });

  test('takes parameters, and solves again when one changes', () => {
    const layers = stripline('{er}');
    for (const er of [3, 5]) {
      const { l, c } = traceRlgc(kernel(), { layers }, { layer: 'S', width: '{2*w}' }, 1, { er, w: '50 um' }).rlgc;
      expect(miss(Math.sqrt(l[0][0] / c[0][0]), cohn(1, 2, er))).toBeLessThan(0.002);
    }
  });

  test.each(Object.entries(STACKUP_PRESETS))('the %s preset has that much copper in about 1.6 mm', (name, stackup) => {
    const { layers } = readBoard(stackup, {});
    expect(layers.filter(({ type }) => type !== 'dielectric')).toHaveLength(parseInt(name));
    expect(miss(thicknessOf(layers), 1.6e-3)).toBeLessThan(0.05);
  });
});

describe('figures and targets', () => {
  const solve = (goal: Omit<Goal, 'unit'>, conductors = 2) =>
    solveTrace(
      kernel(),
      { stackup: { layers: stripline(4) }, trace: { layer: 'S', width: H, spacing: H }, conductors },
      { ...goal, unit: 'mm' },
    );

  test('a pair’s figures follow from its two modes', () => {
    const { odd, even } = cohnCoupled(1, 0.5, 2, 4);
    const { impedance, nearEnd } = figures(stripline(4), H, H / 2);
    expect(miss(impedance.differential, 2 * odd)).toBeLessThan(0.002);
    expect(miss(impedance.common, even / 2)).toBeLessThan(0.002);
    expect(miss(impedance.single, (odd + even) / 2)).toBeLessThan(0.002);
    // Each mode reflects from the geometric mean of the two, and the quiet trace gets half of the difference.
    const matched = Math.sqrt(odd * even);
    expect(miss(nearEnd, (even - matched) / (even + matched))).toBeLessThan(0.005);
  });

  test('a solved width or spacing has the target in Cohn’s formulas', () => {
    const lone = solve({ solve: 'width', impedance: 'single', target: '50 Ω' }, 1);
    expect(miss(cohn(lone.width / H, 2, 4), 50)).toBeLessThan(0.002);
    const pair = solve({ solve: 'spacing', impedance: 'differential', target: 85 });
    expect(miss(2 * cohnCoupled(1, pair.spacing / H, 2, 4).odd, 85)).toBeLessThan(0.002);
    const even = solve({ solve: 'width', impedance: 'even', target: 90 });
    expect(miss(cohnCoupled(even.width / H, 1, 2, 4).even, 90)).toBeLessThan(0.002);
    expect(even.findings.map(({ code }) => code)).toContain('stackup-too-fine');
  });

  test('a target out of reach is refused with what can be had', () => {
    const { message } = refusal(() => solve({ solve: 'spacing', impedance: 'differential', target: 120 }));
    expect(Number(/to ([\d.]+) Ω/.exec(message)[1])).toBeCloseTo(2 * cohn(1, 2, 4), 0);
    expect(refusal(() => solve({ solve: 'spacing', impedance: 'single', target: 50 }, 1)).message).toMatch(
      /lone trace/,
    );
    expect(refusal(() => solve({ solve: 'width', impedance: 'odd', target: -5 })).message).toMatch(/above zero/);
  });
});

describe('editing', () => {
  const parts = [
    { id: 'T1', type: 'line', nets: ['a', 'b'], trace: { layer: 'Top', width: '5 mil' } },
    { id: 'V1', type: 'via', nets: ['b', 'c'], from: 'Bottom', to: 'Top', span: ['Top', 'Bottom'] },
  ];
  const design = { ...emptyDesign('Board'), stackup: DEFAULT_STACKUP, parts } as Design;

  test('lines and vias follow a layer’s new name, and keep it from being removed', () => {
    const renamed = edits.renameLayer(design, 1, 'L1');
    expect(renamed.parts).toMatchObject([
      { trace: { layer: 'L1' } },
      { from: 'Bottom', to: 'L1', span: ['L1', 'Bottom'] },
    ]);
    expect(edits.strandedParts(renamed)).toEqual([]);
    expect(edits.strandedParts({ ...renamed, stackup: DEFAULT_STACKUP })).toEqual(['T1', 'V1']);
    expect(refusal(() => edits.renameLayer(design, 1, 'Ground')).message).toMatch(/already/);
    expect(refusal(() => edits.removeLayer(design, 1)).message).toMatch(/in use by T1, V1/);
  });

  test('a layer added anywhere leaves a board that can be built', () => {
    for (const type of ['signal', 'dielectric'] as const) {
      DEFAULT_STACKUP.layers.forEach((_, index) => {
        const added = edits.addLayer(design, index, type);
        expect(readBoard(added.design.stackup, {}).layers[added.index].label).toMatch(/"(Signal|Dielectric) 1"/);
      });
    }
  });

  test('the drawing is to scale, and hangs from the plane on the bottom of the board', () => {
    const board = readBoard(DEFAULT_STACKUP, {});
    const trace = readTrace(board, { layer: 'Bottom', width: '8 mil', spacing: '4 mil' }, 2, {});
    const { scale, traces, bands } = sectionFigure(trace, 400, 200);
    const mils = (pixels) => pixels / scale / MIL;
    const power = bands.find(({ layer }) => layer.name === 'Power');
    expect(mils(traces[0][3][0] - traces[0][0][0])).toBeCloseTo(8);
    expect(mils(traces[1][0][0] - traces[0][3][0])).toBeCloseTo(4);
    expect(mils(traces[0][1][1] - traces[0][0][1])).toBeCloseTo(1.7);
    expect(mils(traces[0][0][1] - power.y - power.height)).toBeCloseTo(5);
  });
});

describe('ringback stackup', () => {
  function designFile(layers) {
    const path = scratch()('board.json');
    const rest = JSON.stringify(emptyDesign('Board')).slice(1);
    writeFileSync(
      path,
      `{"stackup": {"layers": [\n${layers.map((layer) => JSON.stringify(layer)).join(',\n')}]},\n${rest}`,
    );
    return path;
  }

  test('lists a 50 Ω width for each layer, and works out or solves a pair', () => {
    const file = designFile(stripline(4));
    const { layers } = ringback('stackup', file, '--json').json();
    expect(miss(cohn(layers[2].trace.width / H, 2, 4), 50)).toBeLessThan(0.002);
    const pair = ['stackup', file, '--layer', 'S', '--width', '0.1mm'];
    const differential = 2 * cohnCoupled(1, 1, 2, 4).odd;
    const printed = /Differential +([\d.]+) Ω/.exec(ringback(...pair, '--spacing', '0.1mm').stdout)[1];
    expect(miss(Number(printed), differential)).toBeLessThan(0.002);
    const solved = ringback(...pair, '--solve', 'spacing', '--target', String(differential), '--json').json();
    expect(miss(solved.spacing, H)).toBeLessThan(0.01);
  });

  test('knows the presets, and lists their layers even where the target is out of reach', () => {
    expect(ringback('stackup', '6-layer', '--unit', 'mm').stdout).toMatch(/Inner 1 +stripline +[\d.]+ mm +50.0 Ω/);
    const { status, stdout, stderr } = ringback('stackup', '4-layer', '--target', '300');
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/Core 1/),
      expect.stringMatching(/No width on "Top"/),
    ]);
  });

  test('refuses a bad layer at its line', () => {
    const { status, stderr } = ringback('stackup', designFile(microstrip(0.5)));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/board.json:3: The er of layer 2 is 0.5/)]);
  });

  test.each([
    ['5-layer', /The presets are 2-layer/],
    ['4-layer --layer Top --width 5', /Give its unit/],
    ['4-layer --layer Top --width 5mil --target 50', /both given and solved for/],
    ['4-layer --layer Top --solve spacing', /needs --width/],
    ['4-layer --layer Top --conductors 1 --spacing 5mil', /two conductors/],
    ['4-layer --layer Top --target 300', /No width on "Top" gives 300 Ω/],
    ['4-layer --layer Top --frequency 5THz', /1 THz/],
    ['4-layer --design Board', /needs a project/],
  ])('refuses %s', (call, message) => {
    const { status, stderr } = ringback('stackup', ...call.split(' '));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
