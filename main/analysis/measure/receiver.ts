// Everything that is measured at one receiver while the run goes, and its verdict at the end.

import { formatQuantity } from '../../../projects/design/units.ts';
import type { Density, ReceiverResult, Spread } from '../../../projects/design/verdict.ts';
import type { BufferSite } from '../parts/context.ts';
import type { Criteria } from './criteria.ts';
import type { Expectation, Transition } from './expectation.ts';
import { EyeFolder } from './eye.ts';
import { Follower, type Following } from './follower.ts';
import { isLimited, overshootWatchers, type Watcher } from './overshoot.ts';
import type { Route } from './routes.ts';
import { setupAndHold, type Requirement, type TimedEdge } from './setup-hold.ts';
import type { Tap, Taps } from './taps.ts';
import { score, Tally } from './tally.ts';
import type { Arrival } from './timetable.ts';
import type { Launch, Launches } from './test-load.ts';

export interface Listening {
  site: BufferSite;
  criteria: Criteria;
  routes: (Route & { launches: Launches })[];
  expected: Expectation;
  /** How long the run must be for the edges that matter here to arrive and settle. 0 if nothing switches. */
  needs: number;
  from: number;
  clock?: Requirement;
  /** Its edges are wanted for setup and hold. */
  logged: boolean;
}

/** A line's delay is only known roughly ahead of the run. */
const DELAY = { least: 0.8, doubt: 0.25 };
/** Volts. An undriven net that moves less is not coupled to anything. */
const LEAST_NOISE = 1e-4;

function widened(spread: Spread | undefined, min: number, max: number): Spread {
  return spread ? { min: Math.min(spread.min, min), max: Math.max(spread.max, max) } : { min, max };
}

export class Receiver {
  readonly log: TimedEdge[] = [];
  readonly plan: Listening;
  private readonly step: number;
  private readonly tally: Tally;
  private readonly signal: Tap;
  private readonly watchers: [Tap, Watcher][] = [];
  private readonly arrivals: Arrival[][];
  private readonly flights: (Spread | undefined)[] = [];
  private readonly slews: (Spread | undefined)[] = [];
  private follower: Follower | undefined;
  private eye: EyeFolder | undefined;
  private started = false;
  private rest = NaN;
  private noise = { volts: 0, at: 0 };
  private settling: number | undefined;
  private edges = 0;
  private readonly drawn: boolean;
  private readonly legs: Tap[];
  private readonly timed: Tap;

  constructor(plan: Listening, taps: Taps, step: number, drawn: boolean) {
    const { site, criteria, routes } = plan;
    [this.plan, this.step, this.drawn] = [plan, step, drawn];
    this.tally = new Tally(plan.from);
    const [nodes, timedNodes] = [criteria.location, criteria.timingLocation].map((at) =>
      at === 'pin' ? site.pins : site.dies,
    );
    this.signal = taps.between(nodes[0], nodes[1]);
    this.timed = taps.between(timedNodes[0], timedNodes[1]);
    this.legs = nodes.map((node) => taps.between(node));
    for (const leg of this.legs) {
      for (const watcher of overshootWatchers(criteria.limits, site.source, step, this.tally))
        this.watchers.push([leg, watcher]);
    }
    this.arrivals = routes.map(({ sender, delay, span, launches, inverted }) =>
      [inverted, !inverted].map((rises) => ({
        earliest: DELAY.least * delay - sender.early,
        nominal: delay + (rises ? launches.rising : launches.falling).delay,
        slack: DELAY.doubt * span + sender.duration,
      })),
    );
  }

  /** An undriven net is expected to stay as the operating point finds it. */
  private start(): void {
    const { criteria, routes, from } = this.plan;
    const { thresholds, limits } = criteria;
    const { step, tally, signal, timed } = this;
    this.started = true;
    this.rest = signal.samples[0];
    if (!thresholds) return;
    const resting = this.rest >= thresholds.high.reach.value ? 1 : this.rest <= thresholds.low.reach.value ? -1 : 0;
    const expected: Expectation = routes.length > 0 ? this.plan.expected : { ...this.plan.expected, start: resting };
    if (this.uncharged() || (expected.start === 0 && expected.times.length === 0)) return;

    const senders = routes
      .filter(({ sender }) => sender.opening.length > 0 && sender.id !== this.plan.site.id)
      .map(({ sender }) => sender);
    const ui = senders.length === 1 ? senders[0].ui : undefined;
    if (ui !== undefined && ui >= 2 * step) this.eye = new EyeFolder(expected, ui, step, thresholds.middle, this.drawn);
    const arrivalOf = (change: number): Arrival =>
      this.arrivals[expected.routeAt(change)][expected.signAt(change) > 0 ? 1 : 0];
    const task: Following = { expected, arrivalOf, thresholds, limits, step, tally };
    this.follower = new Follower({
      ...task,
      onCrossing: (change, time) => this.cross(change, time),
      onTransition: (transition) => {
        this.shape(transition);
        if (timed === signal) this.time(transition);
      },
    });
    this.watchers.push([signal, this.follower]);
    if (timed === signal) return;
    this.watchers.push([
      timed,
      new Follower({ ...task, tally: new Tally(from), onTransition: (each) => this.time(each) }),
    ]);
  }

  /** Behind a blocking capacitor, the operating point is not where the signal will ride. */
  private uncharged(): boolean {
    const { routes, from, expected, criteria } = this.plan;
    const level = expected.start > 0 ? criteria.thresholds?.high : criteria.thresholds?.low;
    const valid = level && expected.start * (this.rest - level.reach.value) >= 0;
    return from === 0 && !valid && routes.some(({ blocked }) => blocked);
  }

  /** Once the taps hold a chunk that starts at sample `first`. */
  feed(first: number): void {
    if (!this.started) this.start();
    const { samples, before } = this.signal;
    for (const [tap, watcher] of this.watchers) watcher.feed(tap.samples, first, tap.before);
    this.eye?.feed(samples, first, before);
    if (this.plan.expected.times.length > 0) return;
    for (let k = Math.max(0, Math.ceil(this.plan.from / this.step) - first); k < samples.length; k++) {
      const volts = Math.abs(samples[k] - this.rest);
      if (volts > this.noise.volts) this.noise = { volts, at: (first + k) * this.step };
    }
  }

  private cross(change: number, time: number): void {
    this.eye?.cross(change, time);
    if (this.legs.length < 2) return;
    const { limits } = this.plan.criteria;
    const volts = this.legs[0].at(time / this.step);
    this.tally.add('cross-high', volts, limits.crossHigh, time);
    this.tally.add('cross-low', volts, limits.crossLow, time);
  }

  private shape({ sign, left, crossed, valid, duration, swing }: Transition): void {
    const { limits } = this.plan.criteria;
    const side = sign > 0 ? 1 : 0;
    if (duration > 0 && swing > 0) this.slews[side] = widened(this.slews[side], swing / duration, swing / duration);
    this.settling = Math.max(this.settling ?? 0, valid - left);
    this.tally.add('transition', duration, limits.transition, crossed);
    this.tally.add('settling', valid - left, limits.settling, valid);
  }

  private time({ change, sign, left, crossed, valid }: Transition): void {
    const { expected, routes, criteria, logged, clock } = this.plan;
    const { sender, launches, inverted } = routes[expected.routeAt(change)];
    const launch: Launch = sign > 0 !== inverted ? launches.rising : launches.falling;
    const sent = expected.times[change];
    const [min, max] = [left - sent - launch.delay, valid - sent - launch.delay];
    const side = sign > 0 ? 1 : 0;
    this.flights[side] = widened(this.flights[side], min, max);
    this.edges++;
    this.tally.add('flight-min', min, criteria.limits.flightMin, left);
    this.tally.add('flight-max', max, criteria.limits.flightMax, valid);
    if (!logged) return;
    // A differential clock is timed where its pins cross.
    const [earliest, latest] = this.legs.length > 1 && !clock ? [crossed, crossed] : [left, valid];
    this.log.push({ sign, sent, sender: sender.id, launch, earliest, latest });
  }

  /** Before any receiver's `result`, which may need another's edges. */
  finish(): void {
    for (const [, watcher] of this.watchers) watcher.finish();
  }

  result(
    stop: number,
    extremes: (tap: Tap) => Spread,
    clock?: Receiver,
  ): { result: ReceiverResult; density?: Density } {
    const { site, criteria, routes, expected, clock: required } = this.plan;
    const { thresholds, limits, location, timingLocation } = criteria;
    const { tally, follower, noise } = this;
    const { id } = site;
    const quiet = expected.times.length === 0 && routes.every(({ sender }) => sender.opening.length === 0);
    if (quiet) tally.add('noise', noise.volts, limits.noise, noise.at);
    let reason = this.obstacle(stop, quiet);
    const folded = reason === undefined ? this.eye?.finish(criteria, (follower?.missed ?? 0) > 0, tally) : undefined;
    const timing = required && {
      clock: required.part,
      ...setupAndHold(id, this.log, clock?.log ?? [], required, tally),
    };
    if (timing && !quiet && !(timing.setup && timing.hold)) {
      reason ??= `Setup and hold need clean edges at ${timing.clock} both before and after one here, and the run has none.`;
    }
    if (!folded && !quiet && (criteria.mask ?? limits.eyeHeight ?? limits.eyeWidth ?? limits.jitter)) {
      reason ??= 'It has limits on its eye, but no eye: that needs one driver of bits, and a whole one and zero.';
    }

    const checks = tally.checks();
    const violations = checks.filter(({ margin }) => margin < 0);
    const pass = violations.length > 0 ? false : reason === undefined ? true : null;
    const differing = (side: 'high' | 'low'): number | undefined =>
      thresholds?.[side].stay.value === thresholds?.[side].reach.value ? undefined : thresholds?.[side].stay.value;
    const unlimited = [!isLimited(limits, 'High') && 'overshoot', !isLimited(limits, 'Low') && 'undershoot'].filter(
      Boolean,
    );
    const result: ReceiverResult = {
      id,
      pass,
      reason,
      margin: pass === null ? undefined : score(checks[0]),
      ...extremes(this.signal),
      model: site.source.model.name,
      location,
      timingLocation,
      differential: this.legs.length > 1,
      drivers: routes.map(({ sender }) => sender.id).filter((other) => other !== id),
      vinl: thresholds?.low.reach.value,
      vinh: thresholds?.high.reach.value,
      vinlDc: differing('low'),
      vinhDc: differing('high'),
      edges: this.edges,
      flightRise: this.flights[1] ?? null,
      flightFall: this.flights[0] ?? null,
      slewRise: this.slews[1],
      slewFall: this.slews[0],
      settling: this.settling,
      noise: quiet ? noise.volts : undefined,
      eyeHeight: folded ? folded.eye.top - folded.eye.bottom : null,
      eyeWidth: folded?.width ?? null,
      eye: folded?.eye,
      timing,
      checks,
      violations,
      unchecked: unlimited.length > 0 ? [`${site.source.model.name} sets no limit on ${unlimited.join(' or ')}.`] : [],
    };
    return { result, density: folded?.density && { id, ...folded.density } };
  }

  private obstacle(stop: number, quiet: boolean): string | undefined {
    const { criteria, routes, needs } = this.plan;
    const atLeast = (time: number): string => {
      const unit = 10 ** (Math.floor(Math.log10(time)) - 1);
      return formatQuantity(Math.ceil(time / unit) * unit, 's');
    };
    if (criteria.lack) return criteria.lack;
    if (needs === 0) return 'Nothing in the design switches.';
    if (stop < needs)
      return `The run is too short for the edges to arrive and settle. It must last at least ${atLeast(needs)}.`;
    if (this.uncharged()) {
      return 'It is AC-coupled, and starts off its working level. Run for several time constants, and judge from then on.';
    }
    if (routes.length === 0 && (!this.follower || this.noise.volts < LEAST_NOISE)) return 'No driver reaches it.';
    const unfinished = this.follower?.unfinished ?? NaN;
    if (unfinished > 0) {
      return `The run is too short: it ends during an edge. It must last at least ${atLeast(Math.max(unfinished, 1.1 * stop))}.`;
    }
    if (!this.follower || (!quiet && this.edges === 0 && !this.tally.checks().some(({ margin }) => margin < 0))) {
      return 'It receives no edge while exactly one level is driven.';
    }
    return undefined;
  }
}
