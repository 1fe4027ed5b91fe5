// Values beside a plot.

/** To the millivolt, so that a column lines up. */
export function volts(value: number): string {
  return `${(Math.abs(value) < 5e-4 ? 0 : value).toFixed(3).replace('-', '−')} V`;
}
