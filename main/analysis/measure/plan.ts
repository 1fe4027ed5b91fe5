// Works out, ahead of the run, what each receiver listens to and is judged against.

import type { Design, PartOf } from '../../../projects/design/design.ts';
import { InputError, quote, type Finding } from '../../../projects/design/problem.ts';
import type { Kernel } from '../../../solver-asm/host/kernel.ts';
import type { Elaboration } from '../elaborate.ts';
import type { Library } from '../library.ts';
import { readField, within } from '../parts/context.ts';
import { criteriaOf } from './criteria.ts';
import { expectationOf } from './expectation.ts';
import type { Listening } from './receiver.ts';
import { routesTo, wiringOf, type Route } from './routes.ts';
import { sendersOf, type Sender } from './senders.ts';
import { requirementOf } from './setup-hold.ts';
import { launchesOf, type Launches } from './test-load.ts';

export interface Plan {
  receivers: Listening[];
  findings: Finding[];
}

const NO_LAUNCH = { delay: 0, source: { rule: 'Not timed' } };
const UNTIMED: Launches = { rising: NO_LAUNCH, falling: NO_LAUNCH, findings: [] };

/** Uses the solver, for the drivers' test loads. */
export function planMeasurements(kernel: Kernel, design: Design, library: Library, elaboration: Elaboration): Plan {
  const { params = {}, run, parts } = design;
  const from = readField(params, ['run', 'judgeFrom'], run.judgeFrom ?? 0, 's', 'not negative');
  const senders = sendersOf(design, elaboration);
  const wiring = wiringOf(elaboration, senders);
  const findings: Finding[] = [];
  const launches = new Map<Sender, Launches>();
  const timed = (sender: Sender): Launches => {
    const known = launches.get(sender) ?? launchesOf(kernel, sender, design, library);
    launches.set(sender, known);
    return known;
  };

  const listeners = elaboration.buffers.filter(({ id, driver, source, pins }) => {
    const hearsAnother = (): boolean => routesTo(wiring, pins, senders).some(({ sender }) => sender.id !== id);
    return source.model.type.receives && (!driver || (driver.enable && hearsAnother()));
  });
  const buffers = parts.filter((part): part is PartOf<'buffer'> => part.type === 'buffer');
  const receivers = listeners.map((site): Listening => {
    const { id } = site;
    const criteria = criteriaOf(site, design, library, findings);
    const routes = routesTo(wiring, site.pins, senders).map((route) => ({
      ...route,
      launches: criteria.thresholds && route.sender.pattern.edges.length > 0 ? timed(route.sender) : UNTIMED,
    }));
    const index = parts.findIndex((part) => part.id === id);
    const { clock } = parts[index] as PartOf<'buffer'>;
    if (clock && (clock.part === id || !buffers.some((part) => part.id === clock.part))) {
      const message = `Its clock must be another buffer, and ${quote(clock.part)} is none.`;
      throw new InputError(message, { part: id, path: ['parts', index, 'clock', 'part'] });
    }
    return {
      site,
      criteria,
      routes,
      expected: expectationOf(routes, id),
      needs: Math.max(0, ...routes.map((route) => timeNeeded(route, route.launches, from))),
      from,
      clock: clock && within(['parts', index], () => requirementOf(clock, params), id),
      logged: clock !== undefined || buffers.some((part) => part.clock?.part === id),
    };
  });

  // A quiet net waits for its aggressors.
  const aggressors = senders.map((sender) => {
    const routes = routesTo(wiring, sender.pins.filter(Boolean).slice(0, 1), [sender]);
    return timeNeeded({ sender, delay: routes[0]?.span ?? 0, span: 0 }, UNTIMED, from);
  });
  const busiest = Math.max(0, ...aggressors, ...receivers.map(({ needs }) => needs));
  for (const receiver of receivers) receiver.needs ||= busiest;
  return { receivers, findings: [...findings, ...[...launches.values()].flatMap((each) => each.findings)] };
}

/** For the first edge to make two round trips, which brings its ringback, and the second to make one. */
function timeNeeded(
  { sender, delay, span }: Pick<Route, 'sender' | 'delay' | 'span'>,
  { rising, falling }: Launches,
  from: number,
): number {
  const [first, second = first] = sender.opening;
  if (first === undefined) return 0;
  const arrival = delay + Math.max(rising.delay, falling.delay) + sender.duration;
  return Math.max(first + 4 * span, second + 2 * span, from + 2 * (sender.ui ?? 0)) + arrival;
}
