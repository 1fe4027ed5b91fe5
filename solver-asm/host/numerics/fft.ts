// The fast Fourier transform, for lengths that are a power of two.

const tables = new Map<number, { cos: Float64Array; sin: Float64Array }>();

function twiddles(n: number): { cos: Float64Array; sin: Float64Array } {
  const turn = (of: (angle: number) => number): Float64Array =>
    new Float64Array(n / 2).map((_, k) => of((2 * Math.PI * k) / n));
  const table = tables.get(n) ?? { cos: turn(Math.cos), sin: turn(Math.sin) };
  tables.set(n, table);
  return table;
}

export function nextPowerOfTwo(least: number): number {
  return 2 ** Math.max(1, Math.ceil(Math.log2(least) - 1e-9));
}

/** In place: X[k] = Σ x[t]·e^(−2πj·kt/n). */
export function fft(re: Float64Array, im: Float64Array): void {
  const n = re.length;
  const { cos, sin } = twiddles(n);
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i >= j) continue;
    const a = re[i];
    const b = im[i];
    re[i] = re[j];
    im[i] = im[j];
    re[j] = a;
    im[j] = b;
  }
  for (let half = 1, stride = n >> 1; half < n; half *= 2, stride >>= 1) {
    for (let start = 0; start < n; start += 2 * half) {
      for (let i = start, j = start + half, w = 0; i < start + half; i++, j++, w += stride) {
        const a = re[j] * cos[w] + im[j] * sin[w];
        const b = im[j] * cos[w] - re[j] * sin[w];
        re[j] = re[i] - a;
        im[j] = im[i] - b;
        re[i] += a;
        im[i] += b;
      }
    }
  }
}

/** In place, with the factor 1/n. */
export function inverseFft(re: Float64Array, im: Float64Array): void {
  fft(im, re);
  for (let k = 0; k < re.length; k++) {
    re[k] /= re.length;
    im[k] /= re.length;
  }
}

export interface Spectrum {
  re: Float64Array;
  im: Float64Array;
}

/** Bins 0 to n/2 of a real signal, padded with zeros to length n. */
export function spectrumOf(signal: ArrayLike<number>, n: number): Spectrum {
  const half = n / 2;
  const [zRe, zIm] = [new Float64Array(half), new Float64Array(half)];
  for (let t = 0; t < signal.length; t++) (t & 1 ? zIm : zRe)[t >> 1] = signal[t];
  fft(zRe, zIm);
  // The even samples' transform, plus the odd samples' turned by their delay.
  const { cos, sin } = twiddles(n);
  const [re, im] = [new Float64Array(half + 1), new Float64Array(half + 1)];
  for (let k = 0; k < half; k++) {
    const m = (half - k) % half;
    const oddRe = (zIm[k] + zIm[m]) / 2;
    const oddIm = (zRe[m] - zRe[k]) / 2;
    re[k] = (zRe[k] + zRe[m]) / 2 + oddRe * cos[k] + oddIm * sin[k];
    im[k] = (zIm[k] - zIm[m]) / 2 + oddIm * cos[k] - oddRe * sin[k];
  }
  re[half] = zRe[0] - zIm[0];
  return { re, im };
}

/** The real signal of length n that has these bins, 0 to n/2. The imaginary parts of the two end bins play no part. */
export function signalOf({ re, im }: Spectrum): Float64Array {
  const half = re.length - 1;
  const { cos, sin } = twiddles(2 * half);
  const [zRe, zIm] = [new Float64Array(half), new Float64Array(half)];
  for (let k = 0; k < half; k++) {
    const m = half - k;
    const gapRe = (re[k] - re[m]) / 2;
    const gapIm = k === 0 ? 0 : (im[k] + im[m]) / 2;
    zRe[k] = (re[k] + re[m]) / 2 - gapRe * sin[k] - gapIm * cos[k];
    zIm[k] = (k === 0 ? 0 : (im[k] - im[m]) / 2) + gapRe * cos[k] - gapIm * sin[k];
  }
  inverseFft(zRe, zIm);
  const signal = new Float64Array(2 * half);
  for (let t = 0; t < half; t++) {
    signal[2 * t] = zRe[t];
    signal[2 * t + 1] = zIm[t];
  }
  return signal;
}
