// Lines worked out in the frequency domain from their definition, with no time stepping and no fitting.

import { inverseFft } from '../../solver-asm/host/numerics/fft.ts';
import {
  complex,
  exp,
  log,
  minus,
  ONE,
  over,
  plus,
  scaled,
  sqrt,
  times,
} from '../../solver-asm/host/numerics/complex.ts';

/** Zc and e^(−γ·length) at the complex frequency s. */
export function lineAt({ l, c, r0 = 0, rs = 0, tand = 0, f0 = 1e9 }, length, s) {
  const debye = (at) => log(over(plus(complex(2 * Math.PI * 1e12), at), plus(complex(2 * Math.PI * 1e3), at)));
  const there = debye(complex(0, 2 * Math.PI * f0));
  const epsilon = plus(ONE, scaled(minus(debye(s), complex(there.re)), -tand / there.im));
  const z = plus(plus(complex(r0), scaled(sqrt(s), rs / Math.sqrt(Math.PI))), scaled(s, l));
  const y = scaled(times(s, epsilon), c);
  return { zc: over(sqrt(z), sqrt(y)), h: exp(scaled(times(sqrt(z), sqrt(y)), -length)) };
}

/** The far end's voltage for a volt behind `source` ohms, into `load` ohms. */
export function transfer({ zc, h }, source, load) {
  const [gs, gl] = [source, load].map((ohms) => over(minus(complex(ohms), zc), plus(complex(ohms), zc)));
  return over(
    times(times(over(zc, plus(complex(source), zc)), h), plus(ONE, gl)),
    minus(ONE, times(times(gs, gl), times(h, h))),
  );
}

/** S11 and S21 against 50 Ω. */
export function scattering({ zc, h }) {
  const g = over(minus(zc, complex(50)), plus(zc, complex(50)));
  const loop = minus(ONE, times(times(g, g), times(h, h)));
  return [over(times(g, minus(ONE, times(h, h))), loop), over(times(h, minus(ONE, times(g, g))), loop)];
}

/** The response of `system(s)` to a ramp from 0 to 1, by a damped inverse Fourier transform. */
export function rampResponse(system, rise, stop) {
  const [n, period] = [2 ** 14, 3 * stop];
  const damping = 10 / period;
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n / 2; k++) {
    const s = complex(damping, (2 * Math.PI * k) / period);
    const ramp = over(minus(ONE, exp(scaled(s, -rise))), scaled(times(s, s), rise));
    ({ re: re[k], im: im[k] } = scaled(times(system(s), ramp), ((k === 0 ? 1 : 2) * n) / period));
  }
  inverseFft(re, im);
  return (t) => {
    const k = Math.floor((t / period) * n);
    return (re[k] + ((t / period) * n - k) * (re[k + 1] - re[k])) * Math.exp(damping * t);
  };
}

/** A two-port file from `at(s)`, which gives S11, S21 and optionally S12 and S22. */
export function twoPortFile(hertz: number[], at, unit = 'Hz', reference = 50) {
  const rows = hertz.map((f) => {
    const [s11, s21, s12 = s21, s22 = s11] = at(complex(1e-3, 2 * Math.PI * f));
    return [f / { Hz: 1, GHz: 1e9 }[unit], ...[s11, s21, s12, s22].flatMap(({ re, im }) => [re, im])].join(' ');
  });
  return `# ${unit} S RI R ${reference}\n${rows.join('\n')}\n`;
}

export const even = (from, to, count) =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
export const logarithmic = (from, to, count) => even(Math.log(from), Math.log(to), count).map(Math.exp);
