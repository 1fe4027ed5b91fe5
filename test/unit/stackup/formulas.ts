// Published closed forms for strips of no thickness, to judge the field solver by.

export const ETA0 = 376.730313;

/** K(k′)/K(k), by the arithmetic-geometric mean. Both moduli are given, as either may be too near 1 to derive the other. */
function ellipticRatio(k: number, complement: number): number {
  const mean = (b: number) => {
    let a = 1;
    for (let round = 0; round < 40; round++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
    return a;
  };
  return mean(complement) / mean(k);
}

/** Cohn's exact impedance of a strip midway between planes b apart. */
export function cohn(w: number, b: number, er: number): number {
  const x = (Math.PI * w) / (2 * b);
  return (ETA0 / 4 / Math.sqrt(er)) * ellipticRatio(Math.tanh(x), 1 / Math.cosh(x));
}

export function cohnCoupled(w: number, s: number, b: number, er: number) {
  const [own, both] = [w, w + s].map((x) => Math.tanh((Math.PI * x) / (2 * b)));
  const [even, odd] = [own * both, own / both].map(
    (k) => (ETA0 / 4 / Math.sqrt(er)) * ellipticRatio(k, Math.sqrt(1 - k * k)),
  );
  return { even, odd };
}

/** Hammerstad and Jensen's microstrip, with u = w/h. Its permittivity is good to 0.2% for u from 0.01 to 100. */
export function hammerstadJensen(u: number, er: number) {
  const f = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
  const inAir = (ETA0 / (2 * Math.PI)) * Math.log(f / u + Math.sqrt(1 + 4 / u ** 2));
  const a = 1 + Math.log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + Math.log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053;
  const effective = (er + 1) / 2 + ((er - 1) / 2) * (1 + 10 / u) ** (-a * b);
  return { impedance: inAir / Math.sqrt(effective), effective };
}
