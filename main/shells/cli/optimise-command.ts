// Declares `ringback optimise`.

import { InvalidArgumentError, Option, type Command } from 'commander';
import { FIX_SERIES, SCHEME_NAMES, type Scheme } from '../../../projects/design/fix.ts';
import type { OptimiseFlags } from './optimise.ts';

const MOST = 256;

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > MOST)
    throw new InvalidArgumentError(`It is a whole number from 1 to ${MOST}.`);
  return Number(text);
}

function schemes(text: string): Scheme[] {
  return text.split(',').map((word) => {
    const scheme = SCHEME_NAMES.find((name) => name === word.trim().toLowerCase());
    if (!scheme) throw new InvalidArgumentError(`The schemes are ${SCHEME_NAMES.join(', ')}.`);
    return scheme;
  });
}

export function declareOptimise(program: Command): void {
  program
    .command('optimise')
    .alias('optimize')
    .description('find the terminations and buffer settings that make a net pass at all corners')
    .argument('<design>', 'a design (.json) or a project (.ringback)')
    .option('--driver <part>', 'whose net; by default that of the worst receiver')
    .option('--schemes <list>', `which to try, of ${SCHEME_NAMES.join(',')}; by default all`, schemes)
    .addOption(new Option('--series <series>', 'the standard values of resistors').choices(FIX_SERIES).default('E24'))
    .option('--jobs <count>', 'worker threads; by default one for each core', count)
    .option('--out <file>', 'write the fixed design')
    .option('--apply', "change the project's design")
    .option('--pick <rank>', 'which candidate to write or apply; by default the first, if it passes', count)
    .option('--design <name>', 'which design of a project')
    .option('--json', 'print the result as JSON, in SI units')
    .option('--strict', 'exit with status 1 unless the first candidate passes')
    .action(async (file: string, flags: OptimiseFlags) => (await import('./optimise.ts')).optimise(file, flags));
}
