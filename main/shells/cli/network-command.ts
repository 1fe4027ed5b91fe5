// Declares `ringback network`.

import type { Command } from 'commander';

export function declareNetwork(_program: Command): void {}
