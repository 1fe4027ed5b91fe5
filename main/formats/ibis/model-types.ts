// The values of Model_type, and what each can do.

import type { ModelType } from './ibis.ts';

const io = { receives: true, releases: true } as const;

export const MODEL_TYPES: readonly ModelType[] = [
  { name: 'Input', receives: true },
  { name: 'Output', output: 'push-pull' },
  { name: 'I/O', output: 'push-pull', ...io },
  { name: '3-state', output: 'push-pull', releases: true },
  { name: 'Open_drain', output: 'sink', releases: true },
  { name: 'Open_sink', output: 'sink', releases: true },
  { name: 'Open_source', output: 'source', releases: true },
  { name: 'I/O_open_drain', output: 'sink', ...io },
  { name: 'I/O_open_sink', output: 'sink', ...io },
  { name: 'I/O_open_source', output: 'source', ...io },
  { name: 'Input_ECL', receives: true, ecl: true },
  { name: 'Output_ECL', output: 'push-pull', ecl: true },
  { name: 'I/O_ECL', output: 'push-pull', ecl: true, ...io },
  { name: '3-state_ECL', output: 'push-pull', ecl: true, releases: true },
  { name: 'Input_diff', receives: true },
  { name: 'Output_diff', output: 'push-pull' },
  { name: 'I/O_diff', output: 'push-pull', ...io },
  { name: '3-state_diff', output: 'push-pull', releases: true },
  { name: 'Terminator' },
  { name: 'Series', series: true },
  { name: 'Series_switch', series: true },
];
