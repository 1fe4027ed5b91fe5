// Time-domain reflectometry: the impedance that a step with a Gaussian edge sees, against its round-trip time.

import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { nextPowerOfTwo, signalOf, type Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import { BEFORE_ZERO, evenSpacing, onEvenGrid } from '../../models/network/resample.ts';

/** A Gaussian edge's 10 to 90% time, in standard deviations. */
const RISE_IN_SIGMAS = 2.5631;
/** Times the top frequency. The edge's spectrum has by then fallen to 15%, and to 5%. */
const [FASTEST_RISE, USUAL_RISE] = [0.8, 1];
const LEAST_BINS = 16;
/** The most of the band that may be missing at its low end. */
const WIDEST_GAP = 0.1;
const SAMPLES_PER_RISE = 8;
/** An open circuit reads as 1 MΩ in a 50 Ω system. */
const MOST_REFLECTION = 0.9999;

export interface Reflectometer {
  rise: number;
  /** Zero is when the middle of the edge reaches the port. */
  time: Float64Array;
  findings: Finding[];
  impedance: (reflection: Spectrum, reference: number) => Float64Array;
}

const hertz = (value: number): string => formatQuantity(value, 'Hz');
const seconds = (value: number): string => formatQuantity(value, 's');

export function reflectometer(network: SParameters, wantedRise?: number): Reflectometer {
  const { frequency } = network;
  const [first, top] = [frequency[0], frequency[frequency.length - 1]];
  if (frequency.length < LEAST_BINS) {
    throw new InputError(`TDR needs at least ${LEAST_BINS} frequencies, and the data has ${frequency.length}.`);
  }
  if (first > WIDEST_GAP * top) {
    throw new InputError(`TDR needs data from near DC, and this runs from ${hertz(first)} to ${hertz(top)}.`);
  }
  const spacing = evenSpacing(network);
  const period = 1 / spacing;
  const rise = wantedRise ?? Number((USUAL_RISE / top).toPrecision(2));
  if (rise > period / 10) {
    throw new InputError(
      `Steps of ${hertz(spacing)} show only ${seconds(period)} of time. Use a rise of ${seconds(period / 10)} or less.`,
    );
  }

  // What the data can resolve, whatever is asked for.
  const edge = Math.max(rise, FASTEST_RISE / top);
  const bins = Math.floor(top / spacing) + 2;
  const n = nextPowerOfTwo(Math.max(2 * bins, (SAMPLES_PER_RISE * period) / edge));
  const step = period / n;
  const lead = Math.floor(Math.min(BEFORE_ZERO * period, 10 * edge) / step);
  const shownLead = Math.min(lead, Math.ceil((3 * edge) / step));
  const time = new Float64Array(shownLead + Math.floor((1 - BEFORE_ZERO) * n)).map((_, k) => (k - shownLead) * step);

  function impedance(reflection: Spectrum, reference: number): Float64Array {
    const [even] = onEvenGrid({ reference: [reference], frequency, entries: [reflection] }, spacing).entries;
    const filtered = (values: Float64Array): Float64Array => {
      const padded = new Float64Array(n / 2 + 1);
      values.forEach(
        (value, k) => (padded[k] = value * Math.exp(-2 * ((Math.PI * k * spacing * rise) / RISE_IN_SIGMAS) ** 2)),
      );
      return padded;
    };
    const impulse = signalOf({ re: filtered(even.re), im: filtered(even.im) });
    const ohms = new Float64Array(time.length);
    for (let k = -lead, sum = 0; k + shownLead < time.length; k++) {
      const sample = impulse[(k + n) % n];
      // The trapezoidal rule with its end correction, without which the edge would be slowed.
      const slope = (impulse[(k + n + 1) % n] - impulse[(k + n - 1) % n]) / 2;
      const rho = Math.min(sum + sample / 2 - slope / 12, MOST_REFLECTION);
      if (k >= -shownLead) ohms[k + shownLead] = (reference * (1 + rho)) / (1 - rho);
      sum += sample;
    }
    return ohms;
  }

  return { rise, time, impedance, findings: caveats(first, top, spacing, rise) };
}

function caveats(first: number, top: number, spacing: number, rise: number): Finding[] {
  const findings: Finding[] = [];
  const fastest = Number((FASTEST_RISE / top).toPrecision(3));
  if (rise < fastest) {
    const message = `A rise of ${seconds(rise)} is too fast for data that ends at ${hertz(top)}, so the trace rings. Use ${seconds(fastest)} or more.`;
    findings.push({ severity: 'warning', code: 'rise-too-fast', message });
  }
  if (first > 0) {
    const wide = first > 2.1 * spacing;
    const message = `The data starts at ${hertz(first)}, so DC is extrapolated.${wide ? ' The impedance may drift at late times.' : ''}`;
    findings.push({ severity: wide ? 'warning' : 'note', code: 'dc-extrapolated', message });
  }
  return findings;
}
