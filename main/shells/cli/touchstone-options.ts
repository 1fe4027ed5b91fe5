// The options that say how a Touchstone file is read and written, for any command that does either.

import { Option, type Command } from 'commander';
import { PORT_IMPEDANCES } from '../../../projects/design/network-traces.ts';
import {
  FORMATS,
  MATRIX_FORMS,
  PARAMETERS,
  TWO_PORT_ORDERS,
  UNITS,
  VERSIONS,
  type Form,
} from '../../../projects/design/touchstone-form.ts';
import type { PortImpedance } from '../../models/network/from-touchstone.ts';

export interface TouchstoneFlags extends Partial<Omit<Form, 'version'>> {
  /** The version. `--version` is the program's own. */
  touchstone?: Form['version'];
  reference?: string;
  portImpedance?: PortImpedance;
  mixedMode?: boolean;
  pairs?: string;
}

/** Takes a choice in any case, and `2` for `2.0`. */
export function oneOf(flags: string, description: string, names: readonly string[]): Option {
  const option = new Option(flags, description).choices(names);
  const check = option.parseArg;
  return option.argParser((word: string) => {
    const name = names.find((each) => [word.toLowerCase(), `${word}.0`].includes(each.toLowerCase()));
    return name ?? check?.(word, word);
  });
}

export function withTouchstoneOptions(command: Command): Command {
  return command
    .addOption(
      oneOf('--touchstone <version>', 'the version to write; by default 1.0, or 2.0 where that is needed', VERSIONS),
    )
    .addOption(oneOf('--parameter <kind>', 'the parameters to write; by default S', PARAMETERS))
    .addOption(oneOf('--format <format>', 'the format to write; by default RI', FORMATS))
    .addOption(oneOf('--unit <unit>', 'the frequency unit to write; by default Hz', UNITS))
    .addOption(oneOf('--matrix <form>', 'the matrix form to write; by default Full', MATRIX_FORMS))
    .addOption(oneOf('--two-port-order <order>', 'the order to write; by default 21_12', TWO_PORT_ORDERS))
    .option(
      '--reference <ohms>',
      'renormalise: one value, one for each port (50,75), or "keep"; files are written at 50 by default',
    )
    .addOption(oneOf('--port-impedance <source>', "which reference a field solver's data is against", PORT_IMPEDANCES))
    .option('--mixed-mode', 'use differential and common modes')
    .option('--pairs <pairs>', 'the differential pairs, such as "1,3 2,4"; by default those detected');
}
