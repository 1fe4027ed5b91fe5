// Declares `ringback sweep`.

import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Varied } from '../../../projects/design/sweep/spec.ts';
import type { SweepFlags } from './sweep.ts';

function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It is a whole number from ${least} to ${most}.`);
  };
}

export function declareSweep(program: Command): void {
  // One list for both options, since a link is to whatever came just before it.
  const vary: Varied[] = [];
  const gather = (linked: boolean) => (text: string) => {
    const [name, ...values] = text.split('=');
    if (!linked && values.length === 0) throw new InvalidArgumentError('It is NAME=VALUES, such as Rs=10:50:5.');
    vary.push({ name, values: values.join('='), ...(linked && { linked }) });
  };
  program
    .command('sweep')
    .description('simulate many cases of a design, and say which pass')
    .argument('<design>', 'a design (.json) or a project (.ringback)')
    .option(
      '--vary <name=values>',
      'FROM:TO:STEP, FROM:TO:E24, FROM:TO, a,b,c, 33+-5% or all; may be repeated',
      gather(false),
    )
    .option(
      '--link <name[=values]>',
      'move this in step with the variable before it; by default through the same values',
      gather(true),
    )
    .addOption(
      new Option('--sampling <kind>', 'how cases are chosen; by default a full grid').choices([
        'grid',
        'latin',
        'monte-carlo',
      ]),
    )
    .option('--samples <count>', 'cases to draw, if not a grid; by default 1000', whole(1, 1e12))
    .option('--seed <number>', 'of the draws; by default 1', whole(0, 2 ** 32 - 1))
    .option('--csv <file>', 'write one row a case')
    .option('--jobs <count>', 'worker threads; by default one a core', whole(1, 256))
    .option('--project <file>', 'store the cases here as they come; the same command then resumes')
    .option('--design <name>', 'which design of a project')
    .option('--list', 'list what can be varied')
    .option('--json', 'print the conclusions as JSON, in SI units')
    .option('--strict', 'exit with status 1 unless every case passes')
    .action(async (file: string, flags: Omit<SweepFlags, 'vary'>) =>
      (await import('./sweep.ts')).sweep(file, { ...flags, vary }),
    );
}
