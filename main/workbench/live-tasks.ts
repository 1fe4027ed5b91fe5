// What the workers do for what-if studies.

import { readScope, type Capture } from '../formats/scope.ts';

export const LIVE_TASKS = {
  readScope: ({ bytes, name }: { bytes: Uint8Array; name: string }): Capture => readScope(bytes, name),
};
