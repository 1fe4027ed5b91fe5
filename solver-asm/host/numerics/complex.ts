// Complex numbers, for code that is not in a hot loop.

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const polar = (size: number, angle: number): Complex => complex(size * Math.cos(angle), size * Math.sin(angle));
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scaled = (a: Complex, factor: number): Complex => complex(factor * a.re, factor * a.im);
export const conjugate = (a: Complex): Complex => complex(a.re, -a.im);
export const size = (a: Complex): number => Math.sqrt(a.re * a.re + a.im * a.im);
export const angle = (a: Complex): number => Math.atan2(a.im, a.re);
export const over = (a: Complex, b: Complex): Complex =>
  scaled(times(a, conjugate(b)), 1 / (b.re * b.re + b.im * b.im));
export const sqrt = (a: Complex): Complex => polar(Math.sqrt(size(a)), angle(a) / 2);
export const exp = (a: Complex): Complex => polar(Math.exp(a.re), a.im);
export const log = (a: Complex): Complex => complex(Math.log(size(a)), angle(a));

export const ONE = complex(1);
