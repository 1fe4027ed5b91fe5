// Two pins of an IBIS component with the series model or switch between them; or a series model alone.

import type { PartOf } from '../../../projects/design/design.ts';
import { InputError, listNames } from '../../../projects/design/problem.ts';
import { seriesLinks, switchStates, type SeriesLink } from '../../formats/ibis/connections.ts';
import { findNamed, type Component } from '../../formats/ibis/ibis.ts';
import { modelsFor, named } from '../../models/buffer/select.ts';
import type { Context } from './context.ts';
import { fromIbis, linkedModel, placeLinks, placePin, placeSeries, type Build } from './ibis-pin.ts';

type Series = PartOf<'series'>;

export function addSeries(part: Series, context: Context): void {
  fromIbis(part, context, (build) => {
    const { ibis } = build;
    if (part.pins)
      return placePins(
        part,
        part.pins,
        named(ibis.components, 'component', part.component ?? ibis.components[0]?.name ?? '', ibis.file),
        build,
      );
    if (part.model === undefined)
      throw new InputError('A series part needs a "component" and two "pins", or a "model".', { path: [] });
    const model = named(ibis.models, 'model', part.model, ibis.file);
    if (!model.type.series)
      throw new InputError(`${model.name} is of type ${model.type.name}, not a series model.`, { path: ['model'] });
    placeSeries(build, model, [context.net(part.nets[0]), context.net(part.nets[1])], part.state !== 'off');
  });
}

function placePins(part: Series, names: readonly string[], component: Component, build: Build): void {
  const rows = names.map((name) => findNamed(component.pins, name));
  const links = seriesLinks(component);
  const own = links.filter(({ pins }) => rows.every((row) => row && pins.includes(row.name)) && rows[0] !== rows[1]);
  if (own.length === 0) {
    const known = listNames(links.map(({ pins }) => pins.join('–'))) || 'none';
    throw new InputError(
      `${component.name} has nothing in series between pins ${names.join(' and ')}. It has ${known}.`,
      { path: ['pins'] },
    );
  }
  const dies = rows.map((pin, k) => {
    const model = modelsFor(build.ibis, pin?.model ?? '').at(0);
    return [pin?.name ?? '', placePin(build, part.nets[k], { model, component, pin }).die] as const;
  });
  placeLinks(build, component, new Map(dies), switchSetting(part, component, own, build), part.model);
}

/** `on` and `off` speak of this part's own path; a number picks a row of [Series Switch Groups]. */
function switchSetting(
  { state }: Series,
  component: Component,
  own: readonly SeriesLink[],
  build: Build,
): (link: SeriesLink) => boolean {
  if (typeof state !== 'number') {
    if (state === undefined && own.some((link) => linkedModel(build, link).type.name === 'Series_switch')) {
      build.findings.push({
        severity: 'note',
        code: 'switch-state',
        line: own[0].line,
        message: 'No "state" was given, so the switch is on.',
      });
    }
    return (link) => state !== 'off' && own.some(({ line }) => line === link.line);
  }
  const states = switchStates(component);
  const chosen = states.at(state - 1);
  if (!chosen) throw new InputError(`${component.name} has ${states.length} switch states.`, { path: ['state'] });
  return ({ group = '' }) => chosen.groups.includes(group) === chosen.on;
}
