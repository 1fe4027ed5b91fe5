// A plot's axis: a scale, with ticks that share one engineering prefix.

import { scaleLinear, type ScaleLinear } from 'd3';
import { engineeringScale, type Unit } from '../../projects/design/units.ts';

export type Interval = [from: number, to: number];

export interface Axis {
  scale: ScaleLinear<number, number>;
  ticks: { at: number; label: string }[];
  /** With its prefix, such as `ns`. */
  unit: string;
}

/** `spacing` is about how many pixels apart the ticks should be. */
export function axis(domain: Interval, pixels: Interval, unit: Unit, spacing: number): Axis {
  const scale = scaleLinear(domain, pixels);
  const values = scale.ticks(Math.max(2, Math.abs(pixels[1] - pixels[0]) / spacing));
  const { factor, prefix } = engineeringScale(Math.max(...domain.map(Math.abs)));
  const step = (values.length > 1 ? values[1] - values[0] : domain[1] - domain[0]) / factor;
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-6)));
  const ticks = values.map((value) => ({
    at: scale(value),
    label: (value / factor).toFixed(decimals).replace('-', '−'),
  }));
  return { scale, ticks, unit: prefix + unit };
}

/** Scales an interval about a point inside it. */
export function zoomed([from, to]: Interval, about: number, factor: number): Interval {
  return [about + (from - about) * factor, about + (to - about) * factor];
}

/** Slides, and if need be shrinks, an interval to lie within another. */
export function confined([from, to]: Interval, [least, most]: Interval): Interval {
  const width = Math.min(to - from, most - least);
  const start = Math.min(Math.max(from, least), most - width);
  return [start, start + width];
}
