// The FFT for convolving blocks of real samples, four channels at once in 32-bit lanes. A block of B samples, turned
// by e^(iπk/2B), goes through a complex transform of length B; the product of two such transforms comes back with the
// first half of the convolution as its real part and the second half as its imaginary part. The spectrum stays in
// bit-reversed order, as (re, im) pairs of vectors.

export class Transform {
  private turns: StaticArray<f32>;
  private twiddles: StaticArray<f32>;

  constructor(public size: i32) {
    const turns = new StaticArray<f32>(2 * size);
    const twiddles = new StaticArray<f32>(size);
    for (let k = 0; k < size; k++) {
      turns[2 * k] = f32(Math.cos((Math.PI * k) / (2 * size)));
      turns[2 * k + 1] = f32(Math.sin((Math.PI * k) / (2 * size)));
    }
    for (let k = 0; k < size / 2; k++) {
      twiddles[2 * k] = f32(Math.cos((2 * Math.PI * k) / size));
      twiddles[2 * k + 1] = f32(Math.sin((2 * Math.PI * k) / size));
    }
    this.turns = turns;
    this.twiddles = twiddles;
  }

  /** From `size` vectors that lie `stride` bytes apart. */
  forward(samples: usize, stride: usize, spectrum: usize): void {
    const size = usize(this.size);
    for (let k: usize = 0; k < size; k++) {
      const sample = v128.load(samples + k * stride);
      const turn = changetype<usize>(this.turns) + (k << 3);
      v128.store(spectrum + (k << 5), f32x4.mul(sample, v128.load32_splat(turn)));
      v128.store(spectrum + (k << 5), f32x4.mul(sample, v128.load32_splat(turn, 4)), 16);
    }
    const end = spectrum + (size << 5);
    for (let half = size << 4, hop: usize = 8; half >= 32; half >>= 1, hop <<= 1) {
      for (let start = spectrum; start < end; start += half << 1) {
        for (let a = start, w = changetype<usize>(this.twiddles); a < start + half; a += 32, w += hop) {
          const b = a + half;
          const re = f32x4.sub(v128.load(a), v128.load(b));
          const im = f32x4.sub(v128.load(a, 16), v128.load(b, 16));
          v128.store(a, f32x4.add(v128.load(a), v128.load(b)));
          v128.store(a, f32x4.add(v128.load(a, 16), v128.load(b, 16)), 16);
          const cos = v128.load32_splat(w);
          const sin = v128.load32_splat(w, 4);
          v128.store(b, f32x4.add(f32x4.mul(re, cos), f32x4.mul(im, sin)));
          v128.store(b, f32x4.sub(f32x4.mul(im, cos), f32x4.mul(re, sin)), 16);
        }
      }
    }
  }

  /** In place, and `size` times too large. Pair k then holds samples k and k + size. */
  inverse(spectrum: usize): void {
    const size = usize(this.size);
    const end = spectrum + (size << 5);
    for (let half: usize = 32, hop = size << 2; half <= size << 4; half <<= 1, hop >>= 1) {
      for (let start = spectrum; start < end; start += half << 1) {
        for (let a = start, w = changetype<usize>(this.twiddles); a < start + half; a += 32, w += hop) {
          const b = a + half;
          const cos = v128.load32_splat(w);
          const sin = v128.load32_splat(w, 4);
          const re = f32x4.sub(f32x4.mul(v128.load(b), cos), f32x4.mul(v128.load(b, 16), sin));
          const im = f32x4.add(f32x4.mul(v128.load(b, 16), cos), f32x4.mul(v128.load(b), sin));
          v128.store(b, f32x4.sub(v128.load(a), re));
          v128.store(b, f32x4.sub(v128.load(a, 16), im), 16);
          v128.store(a, f32x4.add(v128.load(a), re));
          v128.store(a, f32x4.add(v128.load(a, 16), im), 16);
        }
      }
    }
    for (let a = spectrum, turn = changetype<usize>(this.turns); a < end; a += 32, turn += 8) {
      const re = v128.load(a);
      const im = v128.load(a, 16);
      const cos = v128.load32_splat(turn);
      const sin = v128.load32_splat(turn, 4);
      v128.store(a, f32x4.add(f32x4.mul(re, cos), f32x4.mul(im, sin)));
      v128.store(a, f32x4.sub(f32x4.mul(im, cos), f32x4.mul(re, sin)), 16);
    }
  }
}
