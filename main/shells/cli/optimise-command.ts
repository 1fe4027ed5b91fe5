import type { Command } from 'commander';

export function declareOptimise(_program: Command): void {}
