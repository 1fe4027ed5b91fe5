// A bidirectional net as several designs: one for each buffer that can drive it.

import type { Design, Part, PartOf } from '../../../projects/design/design.ts';
import { listNames, type Finding } from '../../../projects/design/problem.ts';
import type { Elaboration } from '../elaborate.ts';
import { routesTo, wiringOf } from './routes.ts';
import { sendersOf } from './senders.ts';

export interface Turn {
  driver: string;
  design: Design;
}

type Buffer = PartOf<'buffer'>;

/** The design as drawn comes first. There are no turns unless some receiver could drive, and the run asks for them. */
export function turnsOf(design: Design, elaboration: Elaboration): { turns: Turn[]; findings: Finding[] } {
  const partOf = (id: string): Buffer => design.parts.find((part) => part.id === id) as Buffer;
  const able = elaboration.buffers.filter(({ id, driver, source }) => {
    const { takesTurn = true, otherModel } = partOf(id);
    return !driver && takesTurn && (source.model.type.output ?? otherModel);
  });
  const senders = able.length > 0 ? sendersOf(design, elaboration) : [];
  const wiring = senders.length > 0 ? wiringOf(elaboration, senders) : new Map();
  const swaps = able.flatMap(({ id, pins }) => {
    const heard = routesTo(wiring, pins, senders).map(({ sender }) => sender);
    const { site } = heard.find(({ opening }) => opening.length > 0) ?? {};
    const from = site && partOf(site.id);
    return from && (site.source.model.type.releases ?? from.otherModel) ? [{ from, to: partOf(id) }] : [];
  });

  const note = (code: string, message: string): Finding[] => [{ severity: 'note', code, message }];
  if (swaps.length === 0) {
    const message =
      'No turns are taken: that needs a driver that can let go, and a receiver on its net that can drive.';
    return { turns: [], findings: design.run.turns ? note('no-turns', message) : [] };
  }
  if (!design.run.turns) {
    const names = listNames(swaps.map(({ to }) => to.id));
    const message = `${names} could drive too, and only the drawn direction is judged. Let the drivers take turns to judge all.`;
    return { turns: [], findings: design.run.turns === undefined ? note('bidirectional', message) : [] };
  }
  const others = swaps.map(({ from, to }): Turn => {
    // Data that is to be timed at its old driver takes its strobe round with it.
    const strobes = swaps.filter((swap) => swap.from.id === from.clock?.part);
    const strobe = strobes.find((swap) => swap.to.id === to.clock?.part) ?? strobes.at(0);
    const turned = strobe ? [{ from, to }, strobe] : [{ from, to }];
    const recast = (part: Part): Part => {
      if (part.type !== 'buffer') return part;
      const swap = turned.find((each) => each.from === part || each.to === part);
      // What was timed against a buffer that now drives has been judged as drawn.
      const clock = turned.some((each) => each.to.id === part.clock?.part) ? undefined : part.clock;
      if (!swap) return { ...part, clock };
      const { drive, enable, skew } = part === swap.to ? swap.from : ({} as Partial<Buffer>);
      return { ...part, model: part.otherModel ?? part.model, clock, drive, enable, skew };
    };
    return { driver: to.id, design: { ...design, parts: design.parts.map(recast) } };
  });
  return { turns: [{ driver: swaps[0].from.id, design }, ...others], findings: [] };
}
