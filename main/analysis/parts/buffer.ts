// An IBIS buffer, with its package, as elements.

import type { PartOf } from '../../../projects/design/design.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { evaluate } from '../../../projects/design/quantity.ts';
import type { IbisFile } from '../../formats/ibis/ibis.ts';
import { readIbis } from '../../formats/ibis/read.ts';
import { buildBuffer } from '../../models/buffer/buffer.ts';
import { select } from '../../models/buffer/select.ts';
import { unsimulatedAtPin } from '../../models/buffer/unsimulated.ts';
import { checkPackage, lumpedPackage, packageElements } from '../../models/package.ts';
import { parsed } from '../library.ts';
import { fileOf, type Context } from './context.ts';
import { readDrive } from './drive.ts';

export function addBuffer(part: PartOf<'buffer'>, context: Context): void {
  if (part.nets.length > 1) {
    const message = 'A buffer on a pair of nets is not simulated. Use one buffer for each pin, with opposite bits.';
    throw new InputError(message, { path: ['nets'] });
  }
  const ibis = parsed(fileOf(part, context), readIbis);
  try {
    context.report(...place(part, ibis, context).map((finding) => ({ ...finding, file: ibis.file, part: part.id })));
  } catch (error) {
    if (!(error instanceof InputError) || error.place.line === undefined) throw error;
    throw new InputError(error.message, { ...error.place, file: ibis.file });
  }
}

function place(part: PartOf<'buffer'>, ibis: IbisFile, context: Context): Finding[] {
  const { id } = part;
  const corner = part.corner ?? context.corner;
  const { model, component, pin: row, findings } = select(ibis, part);
  if (part.drive && !model.type.output) {
    const message = `${model.name} is of type ${model.type.name}, and cannot drive. Choose an output, or remove "drive".`;
    throw new InputError(message, { path: ['drive'] });
  }

  const pin = context.net(part.nets[0]);
  const packaged = component && part.package !== 'none';
  const die = packaged ? context.node(`the die of ${id}`) : pin;
  if (packaged) {
    const lumped = lumpedPackage(component, row, corner);
    context.add(...packageElements(id, die, pin, lumped));
    findings.push(...checkPackage(lumped, row ?? component));
  }
  const pattern = part.drive && readDrive(part.drive, id, context);
  const buffer = buildBuffer(id, die, model, corner, pattern);
  context.add(...buffer.elements);

  const { ui, delay = 0 } = part.drive ?? {};
  const bits =
    ui === undefined
      ? undefined
      : { ui: evaluate(ui, 's', context.params), delay: evaluate(delay, 's', context.params) };
  const source = { file: ibis.file, model, component, corner };
  context.addBuffer({
    id,
    source,
    pins: [pin],
    dies: [die],
    covered: buffer.covered,
    driver: pattern && { pattern, bits },
  });

  const inFile = ibis.findings
    .filter(({ owner, code }) => code !== 'file-name' && [undefined, model.name, component?.name].includes(owner))
    .map(({ severity, code, line, message }): Finding => ({ severity, code, line, message }));
  const atPin = component && row ? unsimulatedAtPin(component, row, (part.package ?? 'auto') === 'auto') : [];
  return [...inFile, ...findings, ...atPin, ...buffer.findings];
}
