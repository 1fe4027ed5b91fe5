import type { Command } from 'commander';

export function declareSweep(_program: Command): void {}
