// Watches one side of one pin for overshoot: its peak, its time beyond the static limit, and its area beyond the rail.

import type { Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Limit, Spread } from '../../../projects/design/verdict.ts';
import { atCorner } from '../../models/buffer/corner.ts';
import { railRange, type LimitSet, type ModelAt } from '../../models/buffer/limits.ts';
import type { BufferSite } from '../parts/context.ts';
import type { Tally } from './tally.ts';

export interface Watcher {
  /** `before` is the sample ahead of the chunk, which starts at sample `first`. */
  feed(samples: Float64Array, first: number, before: number): void;
  finish(): void;
}

interface Excursion {
  peak: number;
  peakAt: number;
  duration: number;
  area: number;
}

/** Finds each stretch in which sign·v is above `level`, and the highest value of all. */
class Excursions implements Watcher {
  private readonly sign: number;
  private readonly level: number;
  private readonly step: number;
  private readonly skip: number;
  private readonly report: (excursion: Excursion) => void;
  /** In samples, like the times and the area. NaN while outside. */
  private began = NaN;
  private area = 0;
  private peak = -Infinity;
  private peakAt = 0;
  private last = 0;
  private found = false;

  constructor(sign: number, level: number, step: number, from: number, report: (excursion: Excursion) => void) {
    [this.sign, this.level, this.step, this.report] = [sign, sign * level, step, report];
    this.skip = Math.ceil(from / step);
  }

  feed(samples: Float64Array, first: number, before: number): void {
    const { sign, level, skip } = this;
    const count = samples.length;
    for (let k = Math.max(0, skip - first); k < count; k++) {
      if (Number.isNaN(this.began)) {
        const bar = this.found ? level : this.peak;
        while (k < count && sign * samples[k] <= bar) k++;
        if (k === count) break;
      }
      const at = first + k;
      const now = sign * samples[k] - level;
      const then = at === skip ? now : sign * (k > 0 ? samples[k - 1] : before) - level;
      if (now > 0 && Number.isNaN(this.began)) {
        const share = at === skip ? 0 : now / (now - then);
        [this.began, this.area, this.peak, this.found] = [at - share, (share * now) / 2, -Infinity, true];
      } else if (now > 0) this.area += (now + then) / 2;
      else if (this.found) {
        const share = then / (then - now);
        this.area += (share * then) / 2;
        this.close(at - 1 + share);
        continue;
      }
      if (sign * samples[k] > this.peak) {
        this.peak = sign * samples[k];
        this.peakAt = at;
      }
    }
    this.last = first + count - 1;
  }

  finish(): void {
    if (!Number.isNaN(this.began) || (!this.found && this.peak > -Infinity)) this.close(this.last);
  }

  private close(at: number): void {
    const { sign, step } = this;
    const duration = this.found ? (at - this.began) * step : 0;
    this.report({ peak: sign * this.peak, peakAt: this.peakAt * step, duration, area: this.area * step });
    this.began = NaN;
  }
}

export function overshootWatchers(limits: LimitSet, { model, corner }: ModelAt, step: number, tally: Tally): Watcher[] {
  const side = (high: boolean, steady?: Limit, dynamic?: Limit, area?: Limit): Watcher[] => {
    const [kind, sign] = high ? (['overshoot', 1] as const) : (['undershoot', -1] as const);
    const [timeKind, areaKind] = [`${kind}-time`, `${kind}-area`] as const;
    // The static limit may be passed only where something says for how long.
    const time = dynamic && steady && limits.dynamicTime;
    const ceiling = time || area ? (dynamic ?? steady) : stricter(sign, steady, dynamic);
    const watchers: Watcher[] = [];
    if (ceiling) {
      const level = time ? stricter(sign, steady, ceiling) : ceiling;
      watchers.push(
        new Excursions(sign, (level ?? ceiling).value, step, tally.from, ({ peak, peakAt, duration }) => {
          tally.add(kind, peak, ceiling, peakAt);
          tally.add(timeKind, duration, time, peakAt);
        }),
      );
    }
    if (area) {
      const rail = atCorner(railRange(model, high ? 'powerClamp' : 'gndClamp'), corner);
      watchers.push(
        new Excursions(sign, rail, step, tally.from, (each) => tally.add(areaKind, each.area, area, each.peakAt)),
      );
    }
    return watchers;
  };
  return [
    ...side(true, limits.staticHigh, limits.dynamicHigh, limits.areaHigh),
    ...side(false, limits.staticLow, limits.dynamicLow, limits.areaLow),
  ];
}

export function isLimited(limits: LimitSet, side: 'High' | 'Low'): boolean {
  return Boolean(limits[`static${side}`] ?? limits[`dynamic${side}`] ?? limits[`area${side}`]);
}

/** Volts beyond a rail that data sheets commonly give as the absolute maximum. */
const USUAL_MAXIMUM = 0.5;

/** What cannot be failed for want of a limit must still not go by unremarked. */
export function unlimitedOvershoot(
  { id, source: { model, corner } }: BufferSite,
  limits: LimitSet,
  legs: Spread[],
): Finding[] {
  const [top, bottom] = (['powerClamp', 'gndClamp'] as const).map((rail) => atCorner(railRange(model, rail), corner));
  const [max, min] = [Math.max(...legs.map((leg) => leg.max)), Math.min(...legs.map((leg) => leg.min))];
  const peaks = [
    ...(!isLimited(limits, 'High') && max > top + USUAL_MAXIMUM ? [max] : []),
    ...(!isLimited(limits, 'Low') && min < bottom - USUAL_MAXIMUM ? [min] : []),
  ];
  if (peaks.length === 0 || top <= bottom || model.type.ecl) return [];
  const volts = (value: number): string => formatQuantity(value, 'V');
  const message =
    `It reaches ${peaks.map(volts).join(' and ')} on rails of ${volts(bottom)} and ${volts(top)}. ${model.name} sets no ` +
    'limit there, so the verdict leaves that out. Set the limits from the data sheet.';
  return [{ severity: 'warning', code: 'unlimited-overshoot', part: id, message }];
}

function stricter(sign: number, a?: Limit, b?: Limit): Limit | undefined {
  return a && b ? (sign * a.value <= sign * b.value ? a : b) : (a ?? b);
}
