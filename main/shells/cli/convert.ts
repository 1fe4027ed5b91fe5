// `ringback convert`.

import { InputError } from '../../../projects/design/problem.ts';
import { loadDesignFile } from '../../workbench/design-file.ts';
import { refuseOverwriting, refuseProjectPath } from '../../workbench/files.ts';
import { writeNetlist } from '../../workbench/netlist.ts';
import { print, printFindings } from './print.ts';
import { convertTouchstone, type TouchstoneFlags } from './touchstone.ts';

export function convert(input: string, output: string, flags: TouchstoneFlags): void {
  refuseProjectPath(output);
  if (/\.json$/i.test(input)) {
    if (!/\.(cir|sp|spice|net)$/i.test(output)) {
      throw new InputError(
        'A design converts to an ngspice netlist, named *.cir. For its S-parameters, use `ringback network`.',
        { file: output },
      );
    }
    const { design, library, locate } = loadDesignFile(input);
    try {
      printFindings(writeNetlist({ design, library, path: output }));
    } catch (error) {
      throw locate(error);
    }
  } else {
    refuseOverwriting(output, [input]);
    convertTouchstone(input, output, flags);
  }
  print(`Wrote ${output}`);
}
