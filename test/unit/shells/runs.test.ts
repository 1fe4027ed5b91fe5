import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ringback, scratch } from '../../support/command.ts';

/** A ramp from 0 to 4 V between 2 and 3 ns, into a divider. */
function divider() {
  const at = scratch();
  const parts = [
    {
      id: 'V1',
      type: 'source',
      nets: ['a', '0'],
      pwl: [
        [0, 0],
        ['2n', 0],
        ['3n', 4],
      ],
    },
    { id: 'R1', type: 'resistor', nets: ['a', 'b'], value: 50 },
    { id: 'R2', type: 'resistor', nets: ['b', '0'], value: 50 },
  ];
  writeFileSync(
    at('d.json'),
    JSON.stringify({ format: 1, name: 'Divider', parts, probes: ['b'], run: { stop: '10n', step: '10p' } }),
  );
  // The same at the divider's middle, triggered at the foot of the ramp, and reading 0.1 V high.
  const rows = Array.from({ length: 81 }, (_, k) => `${(k - 15) / 10},${0.1 + Math.min(2, Math.max(0, (k - 15) / 5))}`);
  writeFileSync(at('scope.csv'), ['Time (ns),CH1 (V)', ...rows].join('\n'));
  return at;
}

test('compare aligns a capture with a design, in either order, or takes the shift given', () => {
  const at = divider();
  const files = [at('d.json'), at('scope.csv')];
  for (const order of [files, files.toReversed()]) {
    const [{ shift, rms }] = ringback('compare', ...order, '--json').json().waveforms;
    expect([shift * 1e9, rms]).toEqual([expect.closeTo(2, 2), expect.closeTo(0.1, 2)]);
  }
  const { waveforms, warnings } = ringback('compare', ...files, '--shift', '6ns', '--json').json();
  expect([waveforms[0].peak, warnings[0].code]).toEqual([expect.closeTo(1.9, 3), 'poor-match']);
  expect(ringback('compare', ...files, '--channel', 'CH9')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/It has CH1/),
  });
});

test('runs are pinned, renamed, compared, restored and removed, and outlast their design', () => {
  const at = divider();
  const project = at('p.ringback');
  const runs = (...args: string[]) => ringback('runs', project, ...args);
  ringback('import', project, at('d.json'));
  runs('--pin', 'Light', '--set', 'R2=150');
  expect(runs('--pin', 'Light')).toMatchObject({ status: 2, stderr: expect.stringMatching(/already pinned/) });
  runs('--rename', 'Light', '--to', 'Divider');
  const compare = (...names: string[]) => ringback('compare', ...names, '--project', project, '--json');
  expect(compare('Divider', 'Divider').stderr).toMatch(/"run:Divider" or "design:Divider"/);
  // Three quarters of 4 V against half.
  expect(compare('design:Divider', 'run:Divider').json()).toMatchObject({
    differences: [{ name: 'R2.value', a: 50, b: 150 }],
    waveforms: [{ a: 'b', shift: 0, peak: expect.closeTo(1, 4) }],
  });

  ringback('remove', project, '--design', 'Divider');
  runs('--restore', 'Divider');
  expect(ringback('sim', project, '--json').json().probes[0].max).toBeCloseTo(3, 4);
  runs('--capture', at('scope.csv'));
  expect(compare('scope.csv', at('d.json')).json().waveforms[0].rms).toBeCloseTo(0.1, 2);
  expect(runs('--remove', 'Divider', '--json').json()).toMatchObject({ runs: [], captures: [{ name: 'scope.csv' }] });
});
