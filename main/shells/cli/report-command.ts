// Declares `ringback report`.

import { Option, type Command } from 'commander';
import type { ReportFlags } from './report.ts';

export function declareReport(program: Command): void {
  program
    .command('report')
    .description('simulate at every corner, and write a report')
    .argument('<design>', 'a design (.json) or a project (.ringback)')
    .requiredOption('--out <file>', 'the report: .pdf or .html')
    .option('--design <name>', 'which design of a project; by default all')
    .option(
      '--sections <names>',
      'what follows the verdict; by default schematic, stackup, models, settings, waveforms, eyes, ' +
        'measurements, maps, rules, sensitivity, assumptions',
    )
    .option('--corners <names>', 'the corners to judge; by default typ,min,max')
    .option('--turns', 'let every buffer that can drive the net take its turn')
    .addOption(new Option('--paper <size>', 'of a PDF').choices(['a4', 'letter']).default('a4'))
    .option('--figures <folder>', 'also write each figure as SVG and each table as CSV')
    .option('--strict', 'exit with status 1 unless every design passes')
    .action(async (file: string, flags: ReportFlags) => (await import('./report.ts')).report(file, flags));
}
