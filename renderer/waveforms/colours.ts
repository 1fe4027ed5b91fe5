// How each probe's trace is told from the others.

const COLOURS = 6;

export function traceColour(index: number): string {
  return `var(--trace-${index % COLOURS})`;
}

/** Once the colours run out, they come round again in dashes. */
export function traceDashes(index: number): string | undefined {
  return [undefined, '6 3', '2 2'][Math.floor(index / COLOURS) % 3];
}
