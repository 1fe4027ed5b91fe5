// Declares `ringback network`.

import type { Command } from 'commander';
import { PLOTS } from '../../../projects/design/network-traces.ts';
import type { NetworkFlags } from './network.ts';
import { oneOf, withTouchstoneOptions } from './touchstone-options.ts';

const collect = (text: string, all: string[] = []): string[] => [...all, text];

export function declareNetwork(program: Command): void {
  const command = program
    .command('network')
    .description('show the S-parameters or TDR of a Touchstone file or a drawn net')
    .argument('<file>', 'a Touchstone file, a design (.json) or a project (.ringback)')
    .addOption(oneOf('--view <plot>', 'what to show; by default the magnitude', PLOTS))
    .option('--trace <name>', 'a trace such as S21, S12,3 or SDD21; may be repeated', collect)
    .option('--at <value>', 'print the traces at this frequency, or for TDR this time; may be repeated', collect)
    .option('--rise <time>', "the TDR edge's 10 to 90% time; by default 1 over the top frequency")
    .option('--unwrap', 'let the phase run on past ±180°')
    .option('--ports <nets>', 'of a design: the nets to put ports on, such as "a,b"')
    .option('--top <frequency>', 'of a design: the top of the sweep; by default 10 GHz')
    .option('--points <count>', 'of a design: the frequencies from DC to the top; by default 1001')
    .option('--design <name>', 'which design of a project')
    .option('--model <name>', 'which Touchstone file of a project')
    .option('--json', 'print the traces as JSON')
    .option('--csv <file>', 'write the traces')
    .option('--out <file>', 'write the whole network as Touchstone');
  withTouchstoneOptions(command).action(async (file: string, flags: NetworkFlags) =>
    (await import('./network.ts')).network(file, flags),
  );
}
