// A Touchstone file as an element.

import type { PartOf } from '../../../projects/design/design.ts';
import { InputError, type Finding } from '../../../projects/design/problem.ts';
import { readTouchstone } from '../../formats/touchstone/read.ts';
import { disclose } from '../../models/network/disclosure.ts';
import { fitNetwork, type FittedNetwork } from '../../models/network/fit.ts';
import { sParametersOf } from '../../models/network/from-touchstone.ts';
import { Recent } from '../../models/recent.ts';
import { parsed } from '../library.ts';
import { fileOf, type Context } from './context.ts';

/** Ports squared times frequencies. The fit's time and memory go with this. */
const MOST_VALUES = 1.2e6;
const MOST_PORTS = 64;
const fits = new Recent<{ fitted: FittedNetwork; findings: Finding[] }>(8);

export function addSparam(part: PartOf<'sparam'>, context: Context): void {
  const { id, nets, passivity = 'auto', portImpedance } = part;
  const source = fileOf(part, context);
  const touchstone = parsed(source, readTouchstone);
  const ports = touchstone.reference.length;
  if (nets.length !== ports) {
    throw new InputError(`${part.file} has ${ports} ports, and "nets" lists ${nets.length}.`, { path: ['nets'] });
  }
  const points = touchstone.frequency.length;
  if (ports > MOST_PORTS || ports ** 2 * points > MOST_VALUES) {
    const limit =
      ports > MOST_PORTS ? `${MOST_PORTS} ports` : `${Math.floor(MOST_VALUES / ports ** 2)} frequencies at that many`;
    throw new InputError(
      `${part.file} has ${ports} ports at ${points} frequencies. A transient run takes up to ${limit}.`,
      { path: ['file'] },
    );
  }
  const { fitted, findings } = fits.get(JSON.stringify([source.hash, source.name, passivity, portImpedance]), () => {
    const { network, findings: inFile } = sParametersOf(touchstone, { portImpedance });
    const made = fitNetwork(network, passivity);
    return { fitted: made, findings: [...inFile, ...disclose(network, made)] };
  });

  const { fit, data, delay } = fitted;
  const nodes = nets.map((net) => context.net(net));
  context.add({ kind: 'scattering', part: id, nodes, fit, data, delay });
  nets.forEach((net, port) => {
    if (part.unused !== 'terminated' || !context.isAlone(net)) return;
    context.add({ kind: 'resistor', part: id, nodes: [nodes[port], 0], resistance: touchstone.reference[port] });
  });
  context.report(...findings.map((finding) => ({ file: source.name, ...finding, part: id })));
}
