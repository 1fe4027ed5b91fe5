// Changes to how a buffer is connected: as a pair or alone, and on which supply.

import type { Design, Part, PartOf, Placement } from './design.ts';
import { addPart, detach, nextId, partOf, replacePart } from './edits.ts';

/** Gives the part a second pin, unconnected, or takes it away. */
export function setPaired(design: Design, id: string, paired: boolean): Design {
  const part = partOf(design, id);
  if (part?.type !== 'buffer' || paired === part.nets.length > 1) return design;
  const [net] = part.nets;
  if (!paired) return replacePart(design, { ...part, nets: [net], skew: undefined });
  return detach(replacePart(design, { ...part, nets: [net, net] }), [{ part: id, pin: 1 }]);
}

/** The supply parts of the buffer's own component. */
export function suppliesFor({ parts }: Design, { file, component, supply }: PartOf<'buffer'>): Part[] {
  return parts.filter(
    (part) =>
      part.type === 'supply' &&
      (part.id === supply || (part.file === file && (part.component ?? component) === component)),
  );
}

export function addSupplyFor(design: Design, id: string, placement: Placement): Design {
  const buffer = partOf(design, id);
  if (buffer?.type !== 'buffer') return design;
  const { file, component } = buffer;
  const supply = nextId(design, 'P');
  const added = addPart(design, { id: supply, type: 'supply', nets: [], file, component }, placement);
  return replacePart(added, { ...buffer, supply });
}

/** With pins, the supply is fed from nets of the board; without, by ideal sources. */
export function setSupplyPins(design: Design, id: string, pinned: boolean): Design {
  const part = partOf(design, id);
  if (part?.type !== 'supply' || pinned === part.nets.length > 0) return design;
  const changed = replacePart(design, { ...part, nets: pinned ? ['0', '0'] : [] });
  return pinned ? detach(changed, [{ part: id, pin: 0 }]) : changed;
}
