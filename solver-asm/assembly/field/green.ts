// The field of a panel's charge over a grounded plane at y = 0, or between that and a second one.
// exp(πz/b) maps the space between two planes onto the space over one, so a single image serves both.

import { Panel } from './panel';

const GAUSS: f64 = 0.28867513459481287;
/** The squares of length over distance below which one point, or Gauss's two, integrate a piece of a panel. */
const ONE_POINT: f64 = 0.0011;
const TWO_POINTS: f64 = 0.17;
const MOST_HALVINGS = 14;
/** Between planes a field dies as exp(−πx/b); beyond this exponent it is nothing. */
const FADED: f64 = 30;

/** A point at which the field is wanted. Between planes it also holds its direction in the mapped space. */
class Point {
  x: f64 = 0;
  y: f64 = 0;
  cos: f64 = 0;
  sin: f64 = 0;

  move(x: f64, y: f64, k: f64): void {
    this.x = x;
    if (k == 0 || y == this.y) {
      this.y = y;
      return;
    }
    this.y = y;
    this.cos = Math.cos(k * y);
    this.sin = Math.sin(k * y);
  }
}

/** What a unit charge, with ε0 = 1, does at a target panel: its potential at the middle, or its flux to the left. */
export class Green {
  /** π/b, or zero over one plane. */
  private k: f64;
  private a: Point = new Point();
  private b: Point = new Point();
  private source: Point = new Point();
  private wantsFlux: bool = false;
  private onTarget: bool = false;

  constructor(ceiling: f64) {
    this.k = ceiling > 0 ? Math.PI / ceiling : 0;
  }

  aim(target: Panel, wantsFlux: bool): void {
    const inset = wantsFlux ? 0.0 : 0.5;
    const dx = inset * (target.x1 - target.x0);
    const dy = inset * (target.y1 - target.y0);
    this.a.move(target.x0 + dx, target.y0 + dy, this.k);
    this.b.move(target.x1 - dx, target.y1 - dy, this.k);
    this.wantsFlux = wantsFlux;
  }

  /** `side` is −1 for the panel's reflection in x = 0. On the target itself, the flux is its principal value. */
  of(panel: Panel, side: f64, onTarget: bool): f64 {
    this.onTarget = onTarget;
    const x = 0.5 * side * (panel.x0 + panel.x1);
    return this.mean(x, 0.5 * (panel.y0 + panel.y1), side * (panel.x1 - panel.x0), panel.y1 - panel.y0, 0);
  }

  /** Over the piece with its middle at (x, y). Both integrands are smooth but at the points a and b. */
  private mean(x: f64, y: f64, dx: f64, dy: f64, depth: i32): f64 {
    const a = this.a;
    const b = this.b;
    const k = this.k;
    const clear = max(min(a.x, b.x) - x, x - max(a.x, b.x)) - 0.5 * abs(dx);
    if (k * clear > FADED) return 0;
    const toA = (x - a.x) * (x - a.x) + (y - a.y) * (y - a.y);
    const toB = (x - b.x) * (x - b.x) + (y - b.y) * (y - b.y);
    const nearest = min(toA, toB);
    // Between planes the field varies on the scale of their spacing, however far away its source is.
    const ratio = (dx * dx + dy * dy) * max(1 / nearest, k * k * nearest < 100 ? 0.1 * k * k : 0);
    if (ratio < ONE_POINT) return this.at(x, y);
    if (ratio < TWO_POINTS || depth == MOST_HALVINGS) {
      return 0.5 * (this.at(x - GAUSS * dx, y - GAUSS * dy) + this.at(x + GAUSS * dx, y + GAUSS * dy));
    }
    const first = this.mean(x - 0.25 * dx, y - 0.25 * dy, 0.5 * dx, 0.5 * dy, depth + 1);
    return 0.5 * (first + this.mean(x + 0.25 * dx, y + 0.25 * dy, 0.5 * dx, 0.5 * dy, depth + 1));
  }

  private at(x: f64, y: f64): f64 {
    const a = this.a;
    const b = this.b;
    const k = this.k;
    if (k == 0) return this.wantsFlux ? this.flux(a.x - x, a.y, b.x - x, b.y, y, 0) : potential(a.x - x, a.y, y);
    const source = this.source;
    source.move(x, y, k);
    const toA = Math.exp(min(k * (a.x - x), FADED));
    if (!this.wantsFlux) return potential(toA * a.cos - source.cos, toA * a.sin, source.sin);
    const toB = Math.exp(min(k * (b.x - x), FADED));
    const hand = this.onTarget ? 0 : (a.y - y) * (b.x - x) - (a.x - x) * (b.y - y);
    return this.flux(toA * a.cos - source.cos, toA * a.sin, toB * b.cos - source.cos, toB * b.sin, source.sin, hand);
  }

  /** The angle that the target fills as seen from the charge at (0, height), less that from its image, over 2π. */
  private flux(ax: f64, ay: f64, bx: f64, by: f64, height: f64, hand: f64): f64 {
    // From on the target the angle is half a turn either way, which the principal value leaves out.
    const turn = this.onTarget ? -1.0 : 1.0;
    const directRe = turn * (ax * bx + (ay - height) * (by - height));
    const directIm = turn * ((ay - height) * bx - ax * (by - height));
    const imageRe = ax * bx + (ay + height) * (by + height);
    const imageIm = ax * (by + height) - (ay + height) * bx;
    let angle = Math.atan2(directRe * imageIm + directIm * imageRe, directRe * imageRe - directIm * imageIm);
    // One arctangent serves for the sum of two angles, if a sum beyond half a turn is put back.
    if (directIm * imageIm > 0 && angle * directIm < 0) angle += Math.sign(directIm) * 2 * Math.PI;
    // The map bends the target, so a charge can change hands with its chord. `hand` has the sign from before the map.
    if (directRe < 0 && directIm * hand < 0) angle += Math.sign(hand) * 2 * Math.PI;
    return angle / (2 * Math.PI);
  }
}

/** At (x, y), of a charge at (0, height) and its image. */
function potential(x: f64, y: f64, height: f64): f64 {
  return Math.log(1 + (4 * y * height) / (x * x + (y - height) * (y - height))) / (4 * Math.PI);
}
