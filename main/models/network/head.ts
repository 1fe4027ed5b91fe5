// Cutting a response off at time zero harms the band, because data that stops at some frequency rings before time
// zero. The true response above the band would have cancelled that. This finds the first few impulses that do.

import { nextPowerOfTwo, signalOf, spectrumOf, type Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { Matrix } from '../../../solver-asm/host/numerics/matrix.ts';

/** In periods of the band's top frequency. */
const HEAD = 8;
/** How much what lies above the band counts, from nearly free to held down. */
const RESTRAINTS = [1e-5, 1e-4, 1e-3, 1e-2, 1e-1];
/** Far above the band, a port looks matched, open or shorted. */
const LIMITS = [0, 1, -1];

export class HeadFitter {
  private readonly weights: Float64Array;
  private readonly inBand: number;
  private readonly length: number;
  private readonly inverses: number[][][];
  /** The impulse response of a constant that is there only above the band. */
  private readonly above: Float64Array;

  /** For bins 0 to n/2, of which the first `inBand` hold data. */
  constructor(weights: Float64Array, inBand: number) {
    const real = (of: (k: number) => number): Float64Array =>
      signalOf({ re: weights.map((_, k) => of(k)), im: new Float64Array(weights.length) });
    this.weights = weights;
    this.inBand = inBand;
    this.length = Math.min(Math.round((2 * HEAD * weights.length) / inBand), weights.length >> 1);
    this.above = real((k) => Number(k >= inBand));
    const within = real((k) => (k < inBand ? weights[k] : 0));
    this.inverses = RESTRAINTS.map((restraint) =>
      Matrix.of(this.length, (i, j) => within[Math.abs(i - j)] + restraint * this.above[Math.abs(i - j)])
        .inverse()
        .rows(),
    );
  }

  /** The train with the least restraint at which its head's gain above the band stays within `most`. */
  fitted(train: Float64Array, target: Spectrum, most: number): Float64Array {
    const { weights, inBand, length, above } = this;
    const now = spectrumOf(train, 2 * (weights.length - 1));
    const pull = (of: (part: 're' | 'im', k: number) => number): Float64Array =>
      signalOf({ re: weights.map((_, k) => of('re', k)), im: weights.map((_, k) => of('im', k)) });
    const towardsData = pull((part, k) => (k < inBand ? weights[k] * (target[part][k] - now[part][k]) : 0));
    const towardsZero = pull((part, k) => (k < inBand ? 0 : -now[part][k]));

    let best = { head: train.slice(0, length), peak: Infinity };
    for (let r = 0; r < RESTRAINTS.length && best.peak > most; r++) {
      const candidates = LIMITS.map((limit) => {
        const right = best.head.map((_, j) => towardsData[j] + RESTRAINTS[r] * (towardsZero[j] + limit * above[j]));
        const head = right.map((_, i) => this.inverses[r][i].reduce((sum, each, j) => sum + each * right[j], train[i]));
        const { re, im } = spectrumOf(head, nextPowerOfTwo(4 * length));
        return {
          head,
          peak: Math.max(
            ...re.map((value, k) => (k * weights.length < inBand * re.length ? 0 : Math.hypot(value, im[k]))),
          ),
        };
      });
      best = candidates.reduce((a, b) => (b.peak < a.peak ? b : a));
    }
    const result = train.slice();
    result.set(best.head);
    return result;
  }
}
