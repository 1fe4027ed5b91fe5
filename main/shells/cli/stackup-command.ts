// Declares `ringback stackup`.

import { InvalidArgumentError, Option, type Command } from 'commander';
import { IMPEDANCES, LENGTH_UNITS } from '../../../projects/design/trace-figures.ts';
import type { StackupFlags } from './stackup.ts';

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It is a whole number.');
  return Number(text);
}

export function declareStackup(program: Command): void {
  program
    .command('stackup')
    .description('list the layers of a stackup, or work out a trace on one of them')
    .argument('<design-or-preset>', 'a design, a project, or one of 2-layer, 4-layer, 6-layer and 8-layer')
    .option('--layer <name>', 'the signal layer; without it, the layers and a width for each')
    .option('--width <length>', 'at the base of the trace, such as 5mil')
    .option('--spacing <length>', 'from edge to edge')
    .option('--conductors <count>', 'traces side by side; by default two with a spacing, and else one', count)
    .option('--frequency <frequency>', "of the loss; by default the stackup's")
    .option('--target <ohms>', 'the impedance to solve for; by default 50, or 100 differential')
    .addOption(new Option('--solve <what>', 'what to change to meet the target').choices(['width', 'spacing']))
    .addOption(new Option('--impedance <kind>', 'which the target is; of a pair, differential').choices(IMPEDANCES))
    .addOption(new Option('--unit <unit>', 'of printed lengths').choices(LENGTH_UNITS).default('mil'))
    .option('--design <name>', 'which design of a project')
    .option('--json', 'print JSON, in SI units')
    .action(async (source: string, flags: StackupFlags) => (await import('./stackup.ts')).stackup(source, flags));
}
