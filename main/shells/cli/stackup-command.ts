// Declares `ringback stackup`.

import type { Command } from 'commander';

export function declareStackup(_program: Command): void {}
