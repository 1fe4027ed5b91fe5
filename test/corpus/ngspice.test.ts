// Exported netlists, run in ngspice, which must be installed.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { simulate } from '../../main/analysis/simulate.ts';
import { held } from '../../main/models/curve.ts';
import { loadDesignFile } from '../../main/workbench/design-file.ts';
import { kernel } from '../../main/workbench/installation.ts';
import { complex, ONE, over, plus, scaled } from '../../solver-asm/host/numerics/complex.ts';
import { ringback, scratch } from '../support/command.ts';
import { logarithmic, twoPortFile } from '../support/frequency-domain.ts';
import { pwl, resistor, traces } from '../support/simulation.ts';

function compare(path: string, at) {
  expect(ringback('convert', path, at('d.cir')).status).toBe(0);
  execFileSync('ngspice', ['-b', '-r', at('d.raw'), at('d.cir')], {
    stdio: 'ignore',
    env: { ...process.env, SPICE_ASCIIRAWFILE: '1' },
  });
  const [head, body] = readFileSync(at('d.raw'), 'utf8').split('Values:');
  const names = [...head.matchAll(/^\t\d+\t(\S+)/gm)].map(([, name]) => name);
  const numbers = body.trim().split(/\s+/).map(Number);
  const column = (name) => numbers.filter((_, k) => k % (names.length + 1) === names.indexOf(name) + 1);

  const { design, library } = loadDesignFile(path);
  const ours = traces(simulate(kernel(), design, library, { keep: true }));
  const swing = Math.max(...ours.summary.probes.map(({ min, max }) => max - min));
  const probes = [...readFileSync(at('d.cir'), 'utf8').matchAll(/^\* Probe (.*) is (v\(\S*\))(?: - (\S+))?$/gm)];
  expect(probes.length).toBe(design.probes.length);
  for (const [, probe, name, against] of probes) {
    const below = against ? column(against.toLowerCase()) : [];
    const theirs = { x: column('time'), y: column(name.toLowerCase()).map((v, k) => v - (below[k] ?? 0)) };
    expect(ours.miss(probe, (t) => held(theirs, t)).rms / swing, probe).toBeLessThan(0.005);
  }
}

test.each(['1-unterminated', '3-multi-drop', '4-crosstalk', '5-lossy-channel', '8-lvds', '10-simultaneous-switching'])(
  '%s agrees within half a percent rms',
  (name) => compare(`projects/examples/${name}.json`, scratch()),
);

test('a resonant Touchstone part and a diode agree within 0.5% rms', () => {
  const at = scratch();
  const notch = (s) => {
    const z = over(ONE, plus(plus(over(ONE, scaled(s, 2e-8)), scaled(s, 1e-11)), complex(1e-3)));
    return [over(z, plus(z, complex(100))), over(complex(100), plus(z, complex(100)))];
  };
  writeFileSync(at('x.s2p'), twoPortFile(logarithmic(1e6, 1e10, 300), notch));
  const clamp = { id: 'D1', type: 'diode', nets: ['b', '0'], rs: 5, cj: '1p' };
  const parts = [
    pwl('V1', 's', [
      [0, -1],
      ['0.5n', 2],
    ]),
    resistor('R1', 's', 'a', 20),
    { id: 'S1', type: 'sparam', nets: ['a', 'b'], file: 'x.s2p' },
    clamp,
    resistor('R2', 'b', '0', 100),
  ];
  writeFileSync(at('d.json'), JSON.stringify({ format: 1, parts, probes: ['a', 'b'], run: { stop: '15n' } }));
  compare(at('d.json'), at);
});
