// A buffer as it is chosen from a model file, and the search among a file's pins.

import type { IbisCatalogue, ModelEntry } from '../../main/workbench/api.ts';
import type { PartOf } from '../../projects/design/design.ts';
import { formatQuantity } from '../../projects/design/units.ts';
import { FIRST_DRIVE } from '../schematic/templates.ts';

export type Choice = Pick<PartOf<'buffer'>, 'file' | 'component' | 'pin' | 'model'>;

export interface Chosen extends Choice {
  role: 'driver' | 'receiver' | 'series';
  paired?: boolean;
  /** The two that a series model joins. */
  pins?: [string, string];
}

export const STARTER_FILES = [
  'generic_3v3.ibs',
  'generic_1v8.ibs',
  'generic_sstl15.ibs',
  'generic_pod12.ibs',
  'generic_lvds.ibs',
];
export const IBIS_EXTENSIONS = '.ibs,.ibis';

/** A pin that has a buffer, or two with a series model between them; or, with no component, a model on its own. */
export interface Offer {
  pin?: string;
  signal?: string;
  /** The other pin of its differential pair. */
  partner?: string;
  pins?: [string, string];
  /** The model or selector. */
  label: string;
  models: ModelEntry[];
}

export function offersOf({ components, models, selectors }: IbisCatalogue, component: string | undefined): Offer[] {
  const entry = components.find(({ name }) => name === component);
  if (!entry) return models.map((model) => ({ label: model.name, models: [model] }));
  const byName = new Map(models.map((model) => [model.name, model]));
  const named = (names: readonly string[]): ModelEntry[] => names.flatMap((each) => byName.get(each) ?? []);
  const partners = new Map(
    entry.diffPins.flatMap(({ pin, inverting }) => [[pin, inverting] as const, [inverting, pin] as const]),
  );
  const signals = new Map(entry.pins.map(({ name, signal }) => [name, signal]));
  return [
    ...entry.pins.map(({ name, signal, model, choices }) => ({
      pin: name,
      signal,
      partner: partners.get(name),
      label: model,
      models: named(choices),
    })),
    ...entry.series.map(({ pins, model }) => ({
      pin: pins.join('–'),
      pins,
      signal: pins.map((pin) => signals.get(pin) ?? pin).join('–'),
      label: model,
      models: named(selectors.find(({ name }) => name === model)?.choices.map((choice) => choice.model) ?? [model]),
    })),
  ].filter((offer) => offer.models.length > 0);
}

export function isSeries({ type }: ModelEntry): boolean {
  return type.startsWith('Series');
}

/** Those in which every word is found. An exact pin or signal comes first. */
export function search(offers: readonly Offer[], query: string): Offer[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = ({ pin = '', signal = '', label, models }: Offer): number => {
    const own = [pin, signal].map((text) => text.toLowerCase());
    const all = [...own, label, ...models.flatMap(({ name, type }) => [name, type])].join(' ').toLowerCase();
    if (!words.every((word) => all.includes(word))) return -1;
    return words.some((word) => own.includes(word)) ? 0 : words.some((word) => own.join(' ').includes(word)) ? 1 : 2;
  };
  const ranks = offers.map(rank);
  return [0, 1, 2].flatMap((wanted) => offers.filter((_, k) => ranks[k] === wanted));
}

export function summarise({ type, supply, cComp }: ModelEntry): string {
  return [type, supply && formatQuantity(supply.typ, 'V'), cComp && formatQuantity(cComp.typ, 'F')]
    .filter(Boolean)
    .join(' · ');
}

/** What only a driver has goes when it stops being one. */
export function inRole({ drive, enable, skew }: PartOf<'buffer'>, drives: boolean): Partial<PartOf<'buffer'>> {
  return drives
    ? { drive: drive ?? FIRST_DRIVE, enable, skew }
    : { drive: undefined, enable: undefined, skew: undefined };
}

export function withChoice(part: PartOf<'buffer'>, { role, file, component, pin, model }: Chosen): PartOf<'buffer'> {
  const supply = file === part.file && component === part.component ? part.supply : undefined;
  return { ...part, file, component, pin, model, supply, ...inRole(part, role === 'driver') };
}
