// A choice of terminations and models, turned into the change that it makes to a design.

import { GROUND, netsOf, type Design, type Part, type PartOf } from '../../../projects/design/design.ts';
import { nextId, partOf, pinsOn } from '../../../projects/design/edits.ts';
import { applyRemedy, type Candidate, type Remedy, type Scheme } from '../../../projects/design/fix.ts';
import { listNames } from '../../../projects/design/problem.ts';
import { evaluate } from '../../../projects/design/quantity.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import type { Survey } from './survey.ts';

export type Terminator =
  /** With no `volts`, across the pair. */
  | { scheme: 'parallel'; ohms: number; volts?: number }
  | { scheme: 'thevenin'; up: number; down: number }
  | { scheme: 'ac'; ohms: number; farads: number };

/** What is left out stays as it is drawn. A terminator takes the place of any that is there. */
export interface Recipe {
  series?: number;
  end?: Terminator;
  /** The terminator goes on every long branch, and not only the longest. */
  everyEnd?: boolean;
  drive?: string;
  odt?: Survey['odts'][number];
}

export type Proposal = Pick<Candidate, 'schemes' | 'title' | 'added' | 'remedy'>;
type Passive = PartOf<'resistor' | 'capacitor'>;

/** A rail of the design is used if it is within this share of the supply of the voltage wanted. */
const SAME_RAIL = 0.05;
const UNITS = { resistor: 'Ω', capacitor: 'F' } as const;
const ohms = (value: number): string => formatQuantity(value, 'Ω');

export function railAt({ rails, top, bottom }: Survey, volts: number): { net: string; volts: number } | undefined {
  return [{ net: GROUND, volts: 0 }, ...rails].find(
    (rail) => Math.abs(rail.volts - volts) <= SAME_RAIL * (top - bottom),
  );
}

class Draft {
  readonly remedy: Remedy & { params: Record<string, string> } = { parts: [], removed: [], params: {} };
  /** Counts the changes, so that a step that made none can be told. */
  changes = 0;
  private readonly drawn: Design;

  constructor(drawn: Design) {
    this.drawn = drawn;
  }

  get design(): Design {
    return applyRemedy(this.drawn, { ...this.remedy, removed: [] });
  }

  part(id: string): Part {
    return partOf(this.design, id) as Part;
  }

  put(part: Part): void {
    this.remedy.parts = [...this.remedy.parts.filter(({ id }) => id !== part.id), part];
    this.changes++;
  }

  remove(id: string): void {
    this.remedy.removed.push(id);
    this.changes++;
  }

  /** With no name, one of those that the editor makes up and does not show. */
  newNet(name?: string): string {
    const taken = new Set(netsOf(this.design));
    let net = name ?? 'n1';
    for (let copy = 2; taken.has(net); copy++) net = `${name ?? 'n'}${copy}`;
    return net;
  }

  add(type: Passive['type'], nets: string[], value: number): void {
    const id = nextId(this.design, type === 'resistor' ? 'R' : 'C');
    this.put({ id, type, nets, value: formatQuantity(value, UNITS[type]) });
  }

  /** A parameter that sets this part and nothing else takes the value. */
  retune(id: string, value: number): void {
    const part = this.part(id) as Passive;
    const unit = UNITS[part.type];
    if (Math.abs(evaluate(part.value, unit, this.drawn.params) - value) <= 1e-9 * value) return;
    const name = /^\{\s*(\w+)\s*\}$/.exec(String(part.value))?.[1];
    const uses = name && JSON.stringify(this.drawn).match(new RegExp(`"\\s*\\{[^"]*\\b${name}\\b`, 'g'));
    if (!name || !uses || uses.length > 1) return this.put({ ...part, value: formatQuantity(value, unit) });
    this.remedy.params[name] = formatQuantity(value, unit);
    this.changes++;
  }
}

export function propose(design: Design, net: Survey, { series, end, everyEnd, drive, odt }: Recipe): Proposal {
  const draft = new Draft(design);
  const steps: [Scheme, string][] = [];
  const step = (scheme: Scheme, make: () => string): void => {
    const before = draft.changes;
    const title = make();
    if (draft.changes > before) steps.push([scheme, title]);
  };
  const setModel = (ids: string[], model: string): string => {
    for (const id of ids) draft.put({ ...(draft.part(id) as PartOf<'buffer'>), model });
    return `${listNames(ids, 3)} as ${model}`;
  };
  if (drive !== undefined) step('drive', () => setModel([net.driver], drive));
  if (series !== undefined) step('series', () => addSeries(draft, net, series));
  if (end) step(end.scheme, () => terminate(draft, net, end, everyEnd ? net.branches : []));
  if (odt) step('odt', () => setModel(odt.parts, odt.model));
  const { remedy } = draft;
  return {
    schemes: steps.map(([scheme]) => scheme),
    title: steps.map(([, title]) => title).join(' + ') || 'As it is',
    added: remedy.parts.filter(({ id }) => !partOf(design, id)).length - remedy.removed.length,
    remedy,
  };
}

function addSeries(draft: Draft, { legs }: Survey, value: number): string {
  for (const { feed, series } of legs) {
    if (series !== undefined) draft.retune(series, value);
    else {
      const [part, inner] = [draft.part(feed.part), draft.newNet()];
      draft.put({ ...part, nets: part.nets.map((name) => (name === feed.net ? inner : name)) });
      draft.add('resistor', [inner, feed.net], value);
    }
  }
  const retuned = legs.flatMap(({ series }) => series ?? []);
  return `Series ${ohms(value)}${retuned.length > 0 ? ` (${retuned.join(', ')})` : legs.length > 1 ? ' in each leg' : ''}`;
}

function terminate(draft: Draft, net: Survey, end: Terminator, branches: string[]): string {
  const ends = net.legs.map((leg) => leg.end);
  const spare = new Set(net.terminators);
  const kept: string[] = [];
  const sparesOn = (type: Passive['type'], ...nets: string[]): Part[] =>
    [...spare]
      .map((id) => draft.part(id))
      .filter((part) => part.type === type && nets.every((name) => part.nets.includes(name)));
  const fit = (type: Passive['type'], nets: string[], value: number): void => {
    const old = sparesOn(type, ...nets).at(0);
    if (!old) return draft.add(type, nets, value);
    spare.delete(old.id);
    kept.push(old.id);
    draft.retune(old.id, value);
  };
  const rail = (volts: number): { net: string; name: string } => {
    const known = railAt(net, volts);
    const dc = formatQuantity(known?.volts ?? volts, 'V').replace('−', '-');
    if (known) return { net: known.net, name: known.net === GROUND ? 'ground' : dc };
    const made = draft.newNet(volts === net.top ? 'vdd' : 'vtt');
    draft.put({ id: nextId(draft.design, 'V'), type: 'source', nets: [made, GROUND], dc });
    return { net: made, name: dc };
  };

  let title: string;
  if (end.scheme === 'thevenin') {
    const supply = rail(net.top);
    for (const at of [...ends, ...branches]) {
      fit('resistor', [at, supply.net], end.up);
      fit('resistor', [at, GROUND], end.down);
    }
    title = `Thevenin ${ohms(end.up)} to ${supply.name}, ${ohms(end.down)} to ground`;
  } else if (end.scheme === 'ac') {
    const [first, to = GROUND] = ends;
    for (const at of [first, ...branches]) {
      const inner = sparesOn('resistor', at).flatMap(({ nets }) => nets.filter((name) => name !== at && name !== to));
      const middle = inner.find((name) => sparesOn('capacitor', name, to).length > 0) ?? draft.newNet();
      fit('resistor', [at, middle], end.ohms);
      fit('capacitor', [middle, to], end.farads);
    }
    title = `AC ${ohms(end.ohms)} and ${formatQuantity(end.farads, 'F')}${ends.length > 1 ? ' across the pair' : ''}`;
  } else if (end.volts === undefined) {
    fit('resistor', ends, end.ohms);
    title = `Parallel ${ohms(end.ohms)} across the pair`;
  } else {
    const to = rail(end.volts);
    for (const at of [...ends, ...branches]) fit('resistor', [at, to.net], end.ohms);
    title = `${net.output === 'sink' ? 'Pull-up' : 'Parallel'} ${ohms(end.ohms)} to ${to.name}`;
  }

  if (branches.length > 0) title += ` at ${branches.length + 1} ends`;

  for (const id of spare) draft.remove(id);
  for (const { net: name, source } of net.rails) {
    const users = pinsOn(draft.design, name).filter(({ part }) => part !== source);
    if (users.length > 0 && users.every(({ part }) => spare.has(part))) draft.remove(source);
  }
  const notes = [kept.join(', '), spare.size > 0 ? `in place of ${[...spare].join(', ')}` : ''].filter(Boolean);
  return notes.length > 0 ? `${title} (${notes.join('; ')})` : title;
}
