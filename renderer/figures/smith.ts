// The grid of a Smith chart, in the plane of the reflection: the unit circle, with the imaginary part upwards.

const STEPS = [0.2, 0.5, 1, 2, 5];

/** Circles of constant resistance, normalised. `at` is where each crosses the real axis. */
export const RESISTANCES = STEPS.map((r) => ({
  value: r,
  centre: r / (1 + r),
  radius: 1 / (1 + r),
  at: (r - 1) / (r + 1),
}));

/** Arcs of constant reactance, from the open circuit to (re, im) on the rim. */
export const REACTANCES = [...STEPS, ...STEPS.map((x) => -x)].map((x) => ({
  value: x,
  radius: 1 / Math.abs(x),
  re: (x * x - 1) / (x * x + 1),
  im: (2 * x) / (x * x + 1),
}));
