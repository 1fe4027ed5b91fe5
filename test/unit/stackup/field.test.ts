import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hermitianEigen } from '../../../solver-asm/host/numerics/eigen.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';
import atlc from './atlc.json' with { type: 'json' };
import { dielectric, figures, H, mask, microstrip, MIL, miss, model, plane, signal, stripline } from './boards.ts';
import { cohn, cohnCoupled, ETA0, hammerstadJensen } from './formulas.ts';
import { oddCapacitance } from './volumes.ts';

const LIGHT = 299_792_458;
const EPSILON0 = 1 / (ETA0 * LIGHT);
const SIGMA = 5.8e7;
/** Copper's surface resistance at 1 Hz. */
const SURFACE = Math.sqrt((Math.PI * 4e-7 * Math.PI) / SIGMA);
const DECIBELS = 8.685889638;

describe('impedance', () => {
  test.each([0.001, 0.01, 0.1, 0.3, 1, 3, 10, 100, 300])('of a stripline %f heights wide is Cohn’s', (u) => {
    const { impedance, single } = figures(stripline(4), u * H);
    expect(miss(impedance.single, cohn(u, 2, 4))).toBeLessThan(0.002);
    expect(miss(single.delay, 2 / LIGHT)).toBeLessThan(1e-6);
  });

  test.each([0.01, 0.1, 1, 3, 10])('of coupled striplines %f heights wide is Cohn’s', (u) => {
    for (const gap of [0.001, 0.01, 0.1, 1, 3, 10]) {
      const { impedance } = figures(stripline(4), u * H, gap * H);
      const { odd, even } = cohnCoupled(u, gap, 2, 4);
      expect(miss(impedance.odd, odd)).toBeLessThan(0.002);
      expect(miss(impedance.even, even)).toBeLessThan(0.002);
    }
  });

  test.each([0.01, 0.1, 0.3, 1, 3, 10, 100])('of a microstrip %f heights wide is Hammerstad and Jensen’s', (u) => {
    for (const er of [1, 2.2, 4.3, 10, 100]) {
      const { impedance, single } = figures(microstrip(er), u * H);
      expect(miss(impedance.single, hammerstadJensen(u, er).impedance)).toBeLessThan(0.003);
      expect(miss(single.effectiveEr, hammerstadJensen(u, er).effective)).toBeLessThan(0.005);
    }
  });

  function coated(pair) {
    const etchAngle = (Math.atan2(pair.thickness, pair.setback) * 180) / Math.PI;
    const layers = [
      mask(pair.mask * MIL, pair.maskEr),
      signal(pair.thickness * MIL, { etchAngle }),
      dielectric(pair.height * MIL, pair.er),
      plane,
    ];
    return figures(layers, pair.width * MIL, pair.spacing * MIL);
  }

  test.each(atlc)('of a thick, coated, $pair.name pair is atlc’s', ({ pair, limits }) => {
    expect(miss(coated(pair).impedance.odd, limits.odd)).toBeLessThan(0.02);
    expect(miss(coated(pair).impedance.even, limits.even)).toBeLessThan(0.02);
  });

  // atlc's own effective er for this mode is 2% above that of finite volumes, so it cannot be the judge of ours.
  test('of the rectangular pair’s odd mode, and its effective er, are those of finite volumes', () => {
    const { pair } = atlc[0];
    const [filled, empty] = [pair, { ...pair, er: 1, maskEr: 1 }].map((each) => oddCapacitance(each, 8));
    expect(miss(coated(pair).odd.effectiveEr, filled / empty)).toBeLessThan(0.002);
    expect(miss(coated(pair).impedance.odd, ETA0 / Math.sqrt(filled * empty))).toBeLessThan(0.01);
  });

  test.each([0.001, 0.05, 0.3, 1])('of a wide stripline %f heights thick has Cohn’s fringing', (t) => {
    const x = (2 + t) / 2;
    const fringe = (2 * x * Math.log(x + 1) - (x - 1) * Math.log(x * x - 1)) / Math.PI;
    expect(miss(figures(stripline(1, t * H), 3 * H).impedance.single, ETA0 / (6 + 4 * fringe))).toBeLessThan(0.002);
  });

  test('of a strip midway between two dielectrics is that in their mean', () => {
    const layers = [plane, dielectric(H, 2, 0.03), signal(), dielectric(H, 8, 0.01), plane];
    const { c, cLoss } = model(layers, H).rlgc;
    expect(miss(figures(layers, H).impedance.single, cohn(1, 2, 5))).toBeLessThan(0.002);
    expect(miss(cLoss[0][0] / c[0][0], (2 * 0.03 + 8 * 0.01) / 10)).toBeLessThan(0.002);
  });

  test('widening an offset strip among four dielectrics adds the capacitance and loss of plates in series', () => {
    const sides = [
      [dielectric(2 * H, 3, 0.002), dielectric(0.5 * H, 6, 0.03)],
      [dielectric(0.3 * H, 2.2, 0.01), dielectric(H, 9, 0.02)],
    ];
    const layers = [plane, ...sides[0], signal(0.2 * H), ...sides[1], plane];
    const [narrow, wide] = [15, 25].map((u) => model(layers, u * H).rlgc);
    let [c, loss] = [0, 0];
    for (const side of sides) {
      const sum = (weight) => side.reduce((total, layer) => total + (weight(layer) * +layer.thickness) / +layer.er, 0);
      c += (EPSILON0 * 10 * H) / sum(() => 1);
      loss += (EPSILON0 * 10 * H * sum(({ tand }) => tand)) / sum(() => 1) ** 2;
    }
    expect(miss(wide.c[0][0] - narrow.c[0][0], c)).toBeLessThan(0.005);
    expect(miss(wide.cLoss[0][0] - narrow.cLoss[0][0], loss)).toBeLessThan(0.005);
  });

  test('the odd mode of tall traces across a slit runs in the fill between them', () => {
    const layers = [plane, dielectric(3 * H, 2), signal(10 * H, { er: 5 }), dielectric(H, 3), plane];
    expect(miss(figures(layers, H, H / 500).odd.effectiveEr, 5)).toBeLessThan(0.002);
  });

  test('a deep cover, flat or conformal, leaves a microstrip in one dielectric', () => {
    for (const cover of [dielectric(100 * H, 4), mask(100 * H, 4)]) {
      const { odd, even } = figures([cover, ...microstrip(4, 0.3 * H)], H, H);
      expect(miss(odd.effectiveEr, 4)).toBeLessThan(0.001);
      expect(miss(even.effectiveEr, 4)).toBeLessThan(0.001);
    }
  });

  test('a conformal mask slows a pair more than air does, and less than a flat layer as thick', () => {
    for (const gap of [0.05, 0.25, 1]) {
      const [bare, coated, buried] = [[], [mask(0.2 * H, 3.5)], [dielectric(0.2 * H, 3.5)]].map((cover) =>
        figures([...cover, signal(0.4 * H, { etchAngle: 60 }), dielectric(H, 4), plane], H, gap * H),
      );
      expect([bare, coated, buried].map(({ structure }) => structure)).toEqual([
        'microstrip',
        'coated microstrip',
        'embedded microstrip',
      ]);
      expect(coated.odd.delay).toBeGreaterThan(bare.odd.delay);
      expect(coated.odd.delay).toBeLessThan(buried.odd.delay);
    }
  });

  test.each([3, 4, 16])('a bus of %i fine wires has the inductances of wires and their images', (count) => {
    const side = H / 100;
    const { l } = model([signal(side), dielectric(H - side / 2, 1), plane], side, H - side, count).rlgc;
    // A square's capacity is that of a circle of 0.59017 times its side.
    const truth = (apart) => 2e-7 * Math.log(apart === 0 ? (2 * H) / (0.59017 * side) : Math.hypot(apart, 2) / apart);
    l.forEach((row, i) => row.forEach((value, j) => expect(miss(value, truth(Math.abs(i - j)))).toBeLessThan(0.002)));
  });
});

describe('loss', () => {
  test('at DC is that of the trapezoid', () => {
    const { r0 } = model([signal(0.4 * H, { etchAngle: 45 }), dielectric(H, 4), plane], 2 * H, H).rlgc;
    expect(miss(r0[1][1], 1 / (SIGMA * 0.4 * H * 1.6 * H))).toBeLessThan(1e-12);
    expect(r0[0][1]).toBe(0);
  });

  test.each([0.001, 0.01, 0.1, 0.5])('in the skin of a wide stripline %f heights thick is Cohn’s', (thickness) => {
    const [w, t, b] = [3 * H, thickness * H, (2 + thickness) * H];
    const { l, rs } = model(stripline(1, t), w).rlgc;
    const shape = 1 + (2 * w) / (b - t) + ((b + t) / (b - t) / Math.PI) * Math.log((2 * b - t) / t);
    const truth = (8 * SURFACE * ((l[0][0] * LIGHT) / ETA0) ** 2 * shape) / (b - t);
    expect(miss(rs[0][0], truth)).toBeLessThan(0.005);
  });

  test('in the skin of square wires has the wire’s part, and the plane’s, which they share', () => {
    const side = H / 200;
    const { rs } = model([signal(side), dielectric(H - side / 2, 1), plane], side, 2 * H - side).rlgc;
    expect(miss(rs[0][0], SURFACE / (Math.PI * side) + SURFACE / (2 * Math.PI * H))).toBeLessThan(0.01);
    expect(miss(rs[0][1], SURFACE / (4 * Math.PI * H))).toBeLessThan(0.02);
  });

  test('in copper rises as a pair closes up and its currents crowd together', () => {
    const odd = (gap) => model(stripline(4, 0.3 * H), H, gap * H).rlgc.rs[0].reduce((own, mutual) => own - mutual);
    expect(odd(0.1)).toBeGreaterThan(1.2 * odd(10));
  });

  test.each([0.1, 1, 10])('in the dielectric of a microstrip %f heights wide follows its filling', (u) => {
    const effective = (er) => hammerstadJensen(u, er).effective;
    const filling = (4.3 * (effective(4.31) - effective(4.29))) / 0.02 / effective(4.3);
    const truth = (DECIBELS * Math.PI * 1e9 * Math.sqrt(effective(4.3)) * 0.02 * filling) / LIGHT;
    expect(miss(figures(microstrip(4.3, 0, 0.02), u * H).single.loss.dielectric, truth)).toBeLessThan(0.005);
  });

  test('per length is R/2Z in copper and π·tand a wavelength in the dielectric', () => {
    const layers = stripline(4, 0.3 * H, 0.01);
    const { l, c, r0, rs } = model(layers, 2 * H).rlgc;
    const { copper, dielectric: inside, total } = figures(layers, 2 * H).single.loss;
    const skin = rs[0][0] * Math.sqrt(1e9);
    // The skin has as much reactance as resistance.
    const inductance = l[0][0] + skin / (2 * Math.PI * 1e9);
    expect(miss(copper, (DECIBELS * (r0[0][0] + skin)) / (2 * Math.sqrt(inductance / c[0][0])))).toBeLessThan(0.001);
    expect(miss(inside, DECIBELS * Math.PI * 0.01 * 1e9 * Math.sqrt(inductance * c[0][0]))).toBeLessThan(0.001);
    expect(copper + inside).toBeCloseTo(total, 9);
  });

  test('in rough copper is higher by Huray’s factor for a cannonball stack', () => {
    const [smooth, rough] = [0, 5e-6].map(
      (roughness) =>
        figures([signal(5 * H, { roughness }), dielectric(10 * H, 1), plane], 20 * H, undefined, 1e10).single,
    );
    const depths = 1 / Math.sqrt(Math.PI * 1e10 * 4e-7 * Math.PI * SIGMA) / (0.06 * 5e-6);
    const factor = 1 + (84 * Math.PI) / 36 / (1 + depths + depths ** 2 / 2);
    expect(miss(rough.loss.copper / smooth.loss.copper, factor)).toBeLessThan(0.01);
  });
});

describe('any cross-section', () => {
  const ratio = (least: number, most: number) =>
    fc.integer({ min: 0, max: 1000 }).map((k) => least * (most / least) ** (k / 1000));
  const material = fc.record({ thickness: ratio(0.1, 5), er: ratio(1, 12), tand: ratio(0.001, 0.05) });
  const sections = fc.record({
    under: fc.array(material, { minLength: 1, maxLength: 2 }),
    over: fc.array(material, { minLength: 1, maxLength: 2 }),
    cover: fc.constantFrom('air', 'mask', 'laminate', 'plane'),
    copper: fc.oneof(fc.constant(0), ratio(0.002, 0.5)),
    etchAngle: fc.integer({ min: 50, max: 90 }),
    width: ratio(1, 30),
    spacing: ratio(0.05, 30),
    conductors: fc.integer({ min: 1, max: 3 }),
  });
  function solve(section, { scale = H, flip = false, widen = 1 } = {}) {
    const { under, over, cover, copper, etchAngle, width, spacing, conductors } = section;
    const slabs = (all, make = dielectric) => all.map(({ thickness, er, tand }) => make(thickness * scale, er, tand));
    const covers = { air: [], mask: slabs([over[0]], mask), laminate: slabs(over), plane: [plane, ...slabs(over)] };
    // With planes equally far, nothing tells which face of a trace is its base.
    const layers = [
      ...covers[cover],
      signal(copper * scale, { etchAngle }),
      ...slabs(under),
      dielectric(scale / 97, 3),
      plane,
    ];
    return model(flip ? layers.toReversed() : layers, widen * width * scale, spacing * scale, conductors).rlgc;
  }
  const apart = (a, b, factor = 1) =>
    Matrix.real(a).plus(Matrix.real(b), -factor).norm() / (Matrix.real(a).norm() || 1);
  const least = (rows) => hermitianEigen(Matrix.real(rows)).values[0];

  test('is passive, in Maxwell form, and no faster than light', () =>
    fc.assert(
      fc.property(sections, (section) => {
        const { l, c, cLoss, rs } = solve(section);
        c.forEach((row, i) => {
          expect(row.every((value, j) => (i === j ? value > 0 : value <= 0 && value === c[j][i]))).toBe(true);
          expect(row.reduce((sum, value) => sum + value)).toBeGreaterThan(0);
        });
        for (const rows of [l, cLoss, ...(section.copper > 0 ? [rs] : [])]) expect(least(rows)).toBeGreaterThan(0);
        const vacuum = Matrix.real(l)
          .scaled(LIGHT ** 2)
          .inverse();
        expect(least(Matrix.real(c).plus(vacuum, -0.999).rows())).toBeGreaterThan(0);
      }),
    ));

  test('keeps its L and C when enlarged or turned upside down, and its skin loss goes inversely as its size', () =>
    fc.assert(
      fc.property(sections, (section) => {
        const [plain, other] = [solve(section), solve(section, { scale: 7 * H, flip: true })];
        for (const key of ['l', 'c', 'cLoss']) expect(apart(plain[key], other[key])).toBeLessThan(1e-4);
        expect(apart(plain.rs, other.rs, 7)).toBeLessThan(0.005);
      }),
    ));

  test('has more capacitance and less inductance when wider', () =>
    fc.assert(
      fc.property(sections, (section) => {
        const [narrow, wide] = [1, 1.05].map((widen) => solve(section, { widen }));
        expect(wide.c[0][0]).toBeGreaterThan(narrow.c[0][0]);
        expect(wide.l[0][0]).toBeLessThan(narrow.l[0][0]);
      }),
    ));
});
