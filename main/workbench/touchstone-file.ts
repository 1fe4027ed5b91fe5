// Writes a network to the user's disk as Touchstone.

import { InputError, type Finding } from '../../projects/design/problem.ts';
import type { SParameters } from '../../solver-asm/host/sampled.ts';
import { hasKeywords, portsInName } from '../formats/touchstone/touchstone.ts';
import { writeTouchstone } from '../formats/touchstone/write.ts';
import { touchstoneOf, type Extras, type Target } from '../models/network/to-touchstone.ts';
import { refuseProjectPath, writeWhole } from './files.ts';

/** Returns what could not be carried over. A name ending `.ts` asks for version 2, and one like `.z2p` for Z. */
export function writeTouchstoneFile(path: string, network: SParameters, target: Target, extras?: Extras): Finding[] {
  refuseProjectPath(path);
  const ports = network.reference.length;
  const named = portsInName(path);
  const plain = /\.ts$/i.test(path);
  try {
    if (!plain && named !== ports) {
      throw new InputError(
        `The network has ${ports} ${ports > 1 ? 'ports' : 'port'}, so the name must end in .s${ports}p, or .ts for version 2.`,
      );
    }
    const letter = /\.([yzgh])\d+p$/i.exec(path)?.[1].toUpperCase() as Target['parameter'];
    const version = target.version ?? (plain ? '2.0' : undefined);
    const { data, findings } = touchstoneOf(
      network,
      { ...target, version, parameter: target.parameter ?? letter },
      extras,
    );
    if (plain && !hasKeywords(data))
      throw new InputError(`Version 1 has its port count in its name, which must end in .s${ports}p.`);
    const text = writeTouchstone(data);
    writeWhole(path, (write) => write(text));
    return findings.map((finding) => ({ ...finding, file: path }));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { file: path }) : error;
  }
}
