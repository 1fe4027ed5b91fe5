import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createHandler } from '../../../main/workbench/api.ts';
import { Workbench } from '../../../main/workbench/workbench.ts';
import { scratch } from '../../support/command.ts';
import { capacitor, resistor } from '../../support/simulation.ts';

function start(at = scratch()) {
  const workbench = new Workbench({}, at('home'));
  onTestFinished(() => workbench.close());
  const handle = createHandler(workbench);
  const send = (method, path, body?) =>
    handle(
      new Request(`ringback://app/api${path}`, {
        method,
        body: typeof body === 'object' ? JSON.stringify(body) : body,
        headers: { 'content-type': 'application/json' },
      }),
    );
  return { at, workbench, send, call: async (method, path, body?) => (await send(method, path, body)).json() };
}

async function withProject() {
  const api = start();
  const { project } = await api.call('POST', '/session/new', { path: api.at('p') });
  return { ...api, base: `/projects/${project.key}` };
}

const clocked = (stop) => ({
  format: 1,
  parts: [
    { id: 'V1', type: 'source', nets: ['s', '0'], drive: { bits: 'clock', ui: '1u' }, low: 0, high: 1, edge: '1n' },
    resistor('R1', 's', 'a', 50),
    capacitor('C1', 'a', '0', '1p'),
  ],
  probes: ['a'],
  run: { stop, step: '50p' },
});
const lastEvent = async (response) => JSON.parse((await response.text()).trim().split('\n').at(-1));

test('first use opens the examples, already simulated; later, the last project', async () => {
  const { workbench, call, at } = start();
  await workbench.resume();
  const { project } = await call('GET', '/session');
  expect(project.designs.length).toBeGreaterThanOrEqual(3);
  for (const { id } of project.designs)
    expect((await call('GET', `/projects/${project.key}/designs/${id}/result`)).result.outdated).toBe(false);

  await call('POST', '/session/new', { path: at('mine') });
  const later = start(at);
  await later.workbench.resume();
  expect(await later.call('GET', '/session')).toMatchObject({
    project: { name: 'mine' },
    recent: [{ name: 'mine' }, { name: 'Examples' }],
  });
});

test('a run reports progress and can be cancelled, which leaves the earlier result', async () => {
  const { send, call, base } = await withProject();
  await call('PUT', `${base}/designs/1`, { revision: 1, design: clocked('2u') });
  const { result } = await lastEvent(await send('POST', `${base}/designs/1/run`, {}));
  const samples = new Float32Array(await (await send('GET', `${base}/results/${result.id}/waveforms`)).arrayBuffer());
  expect([samples.length, samples[0], samples.at(-1)]).toEqual([40_001, 0, expect.closeTo(1, 6)]);

  await call('PUT', `${base}/designs/1`, { revision: 2, design: clocked('2.4m') });
  const events = [];
  for await (const chunk of (await send('POST', `${base}/designs/1/run`, { converge: true })).body.pipeThrough(
    new TextDecoderStream(),
  )) {
    events.push(JSON.parse(chunk));
    if (events.at(-1).share > 0) await call('DELETE', `${base}/designs/1/run`);
  }
  expect(events.slice(-2)).toMatchObject([{ type: 'progress' }, { type: 'cancelled' }]);
  expect((await call('GET', `${base}/designs/1/result`)).result.id).toBe(result.id);
});

test('refusals name their cause and leave the project as it was', async () => {
  const { send, call, base, at } = await withProject();
  const before = readFileSync(at('p.ringback'));
  writeFileSync(at('d.json'), '{\n"format": 1,,}');
  for (const [request, problem] of [
    [['POST', `${base}/models?name=x.ibs`, '[IBIS Ver] 3.2\n[Model] M\nModel_type X'], { file: 'x.ibs', line: 3 }],
    [['POST', `${base}/designs/import`, { path: at('d.json') }], { file: at('d.json'), line: 2 }],
    [
      ['PUT', `${base}/designs/1`, { revision: 1, design: { ...clocked(1), parts: [{ id: 'R1', type: 'resistor' }] } }],
      { part: 'R1' },
    ],
    [['PUT', `${base}/designs/1`, '{'], { message: expect.stringMatching(/JSON/) }],
    [
      ['PUT', '/projects/other/designs/1', { revision: 1, design: clocked(1) }],
      { message: expect.stringMatching(/no longer open/) },
    ],
    [['POST', '/session/open', { path: at('gone.ringback') }], { file: at('gone.ringback') }],
  ]) {
    expect(await call(...request)).toMatchObject({ problem: { code: 'refused', ...problem } });
  }
  expect(await lastEvent(await send('POST', `${base}/designs/1/run`, {}))).toMatchObject({
    type: 'failed',
    problem: { message: 'The design has no parts.' },
  });
  expect(readFileSync(at('p.ringback')).equals(before)).toBe(true);
});
