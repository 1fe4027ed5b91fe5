// A via as elements: its barrel, its pads and its stubs.

import type { PartOf } from '../../../projects/design/design.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { viaModel, type ViaSection } from '../../models/stackup/via.ts';
import type { Context } from './context.ts';

export function addVia(via: PartOf<'via'>, context: Context): void {
  const part = via.id;
  const { sections, from, to, stubResonance, findings } = viaModel(context.stackup, via, context.params);
  const [near, far] = via.nets.map((net) => context.net(net));
  const inside = (): number => context.node(`the barrel of ${part}`);
  const chain = (run: readonly ViaSection[], start: number, end: number): void => {
    const joints = [start, ...run.slice(1).map(inside), end];
    run.forEach((section, k) => context.add({ kind: 'line', part, nodes: [joints[k], joints[k + 1]], ...section }));
  };

  chain(sections, near, far);
  for (const [node, { pad, stub }] of [
    [near, from],
    [far, to],
  ] as const) {
    context.add({ kind: 'capacitor', part, nodes: [node, 0], capacitance: pad });
    if (!stub) continue;
    const tip = inside();
    chain(stub.sections, node, tip);
    context.add({ kind: 'capacitor', part, nodes: [tip, 0], capacitance: stub.tip });
  }
  context.report(...findings.map((finding) => ({ ...finding, part })));
  if (stubResonance === undefined) return;
  context.report({
    severity: 'note',
    code: 'via-stub',
    part,
    message: `Its stub shorts the signal at ${formatQuantity(stubResonance, 'Hz')}.`,
  });
}
