// Declares `ringback runs` and `ringback compare`.

import type { Command } from 'commander';
import { CORNERS } from '../../../projects/design/design.ts';
import type { CompareFlags } from './compare.ts';
import type { RunsFlags } from './runs.ts';
import { requireStoreRuntime } from './runtime.ts';
import { oneOf } from './touchstone-options.ts';

export function declareRuns(program: Command): void {
  program
    .command('runs')
    .description("list, add to or change a project's pinned runs and oscilloscope captures")
    .argument('<project>')
    .option('--pin <name>', 'simulate a design, and pin the run under this name')
    .option('--design <name>', 'with --pin: which design')
    .option(
      '--set <name=value>',
      'with --pin: give a variable another value; may be repeated',
      (pair, all: string[] = []) => [...all, pair],
    )
    .addOption(oneOf('--corner <corner>', 'with --pin: the corner', CORNERS))
    .option('--capture <file>', 'add an oscilloscope CSV')
    .option('--rename <name>', 'rename a pinned run')
    .option('--to <name>', 'with --rename: the new name')
    .option('--restore <name>', "add a pinned run's design to the project")
    .option('--remove <name>', 'remove a pinned run or a capture')
    .option('--json', 'print the list as JSON')
    .action(async (project: string, flags: RunsFlags) => {
      await requireStoreRuntime();
      (await import('./runs.ts')).runs(project, flags);
    });

  program
    .command('compare')
    .description('compare two designs, pinned runs or oscilloscope captures')
    .argument('<a>', 'a design (.json) or a capture (.csv); or with --project, the name of a run, design or capture')
    .argument('<b>', 'likewise')
    .option('--project <file>', 'the project in which names are looked up')
    .option('--probe <name>', "the probe to compare; against a capture, by default a receiver's")
    .option('--channel <name>', 'the channel of a capture; by default the first')
    .option('--shift <time>', "add this to the capture's times, or else to B's; by default a capture is aligned")
    .option('--json', 'print JSON, in SI units')
    .action(async (a: string, b: string, flags: CompareFlags) => (await import('./compare.ts')).compare(a, b, flags));
}
