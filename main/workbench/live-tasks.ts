// What the workers do for what-if studies.

import type { Design } from '../../projects/design/design.ts';
import type { Library } from '../analysis/library.ts';
import type { Result } from '../analysis/result.ts';
import { simulate } from '../analysis/simulate.ts';
import { readScope, type Capture } from '../formats/scope.ts';
import { kernel } from './installation.ts';
import { Progress } from './progress.ts';

interface Preview {
  design: Design;
  library: Library;
  density: boolean;
  progress: SharedArrayBuffer;
}

export const LIVE_TASKS = {
  preview({ design, library, density, progress: shared }: Preview): Result {
    const progress = new Progress(shared);
    return simulate(kernel(), design, library, { keep: true, density, onProgress: (share) => progress.report(share) });
  },
  readScope: ({ bytes, name }: { bytes: Uint8Array; name: string }): Capture => readScope(bytes, name),
};
