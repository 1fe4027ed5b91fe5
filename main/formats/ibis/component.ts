// [Component] and the keywords under it.

import { InputError, quote } from '../../../projects/design/problem.ts';
import type { Component, DiffPin, Pin, Range, Row, Section } from './ibis.ts';
import { fields, optionalNumber, range, subparameter } from './values.ts';

export function readComponent({ argument, line, rows }: Section): Component {
  if (argument === '') throw new InputError('[Component] needs a name.', { line });
  const location = (name: string): 'pin' | 'die' =>
    rows.map(subparameter).some((row) => row.name === name && row.values[0]?.toLowerCase() === 'die') ? 'die' : 'pin';
  return {
    name: argument,
    line,
    siLocation: location('si_location'),
    timingLocation: location('timing_location'),
    pins: [],
    diffPins: [],
    kept: [],
  };
}

export const COMPONENT_READERS: ReadonlyMap<string, (section: Section, component: Component) => void> = new Map(
  Object.entries<(section: Section, component: Component) => void>({
    manufacturer(section, component) {
      component.manufacturer = section.argument;
    },
    package(section, component) {
      const rows = section.rows.map(subparameter);
      const value = (title: string): Range => {
        const row = rows.find(({ name }) => name === title.toLowerCase());
        if (!row) throw new InputError(`[Package] of ${component.name} lacks ${title}.`, { line: section.line });
        return range(row.values, title, row.line);
      };
      component.package = { r: value('R_pkg'), l: value('L_pkg'), c: value('C_pkg') };
    },
    pin(section, component) {
      // The headings give the order of the last three columns.
      const headings = fields(section.argument.toLowerCase());
      const columns = ['r_pin', 'l_pin', 'c_pin'].map((heading) => headings.indexOf(heading) + 1);
      const order = columns.every((column) => column >= 3) ? columns : [3, 4, 5];
      component.pins = component.pins.concat(section.rows.map((row) => readPin(row, order)));
    },
    'diff pin'(section, component) {
      component.diffPins = component.diffPins.concat(section.rows.map(readDiffPin));
    },
  }),
);

function readPin({ text, line }: Row, order: readonly number[]): Pin {
  const tokens = fields(text);
  if (tokens.length !== 3 && tokens.length !== 6) {
    throw new InputError(`A row of [Pin] needs 3 or 6 columns, and this has ${tokens.length}: ${quote(text)}.`, {
      line,
    });
  }
  const [r, l, c] = order.map((column) => optionalNumber(tokens[column], line));
  return { name: tokens[0], signal: tokens[1], model: tokens[2], line, r, l, c };
}

/** NA stands for 200 mV and for no delay; a maximum delay of NA is the typical one. */
function readDiffPin({ text, line }: Row): DiffPin {
  const [pin, inverting, ...tokens] = fields(text);
  if (tokens.length === 0 || tokens.length > 4) {
    throw new InputError(`A row of [Diff Pin] needs 4 or 6 columns: ${quote(text)}.`, { line });
  }
  const [vdiff = 0.2, typ = 0, min = 0, max = typ] = tokens.map((token) => optionalNumber(token, line));
  return { pin, inverting, line, vdiff: Math.abs(vdiff), delay: { typ, min, max } };
}
