// The layers that a trace can be put on.

import type { Stackup } from '../../projects/design/stackup.ts';

export function signalLayers(stackup: Stackup | undefined): string[] {
  const named = stackup?.layers.flatMap(({ name, type }) => (type === 'signal' && name !== undefined ? [name] : []));
  return [...new Set(named)];
}
