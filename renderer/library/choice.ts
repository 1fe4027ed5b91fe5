// A buffer as it is chosen from a model file, and the search among a file's pins.

import type { IbisCatalogue, ModelEntry } from '../../main/workbench/api.ts';
import type { PartOf } from '../../projects/design/design.ts';
import { formatQuantity } from '../../projects/design/units.ts';
import { FIRST_DRIVE } from '../schematic/templates.ts';

export type Choice = Pick<PartOf<'buffer'>, 'file' | 'component' | 'pin' | 'model'>;

export interface Chosen extends Choice {
  role: 'driver' | 'receiver';
}

export const STARTER_FILES = [
  'generic_3v3.ibs',
  'generic_1v8.ibs',
  'generic_sstl15.ibs',
  'generic_pod12.ibs',
  'generic_lvds.ibs',
];
export const IBIS_EXTENSIONS = '.ibs,.ibis';

/** A pin that has a buffer; or, with no component, a model on its own. */
export interface Offer {
  pin?: string;
  signal?: string;
  /** The model or selector. */
  label: string;
  models: ModelEntry[];
}

export function offersOf({ components, models }: IbisCatalogue, component: string | undefined): Offer[] {
  const pins = components.find(({ name }) => name === component)?.pins;
  if (!pins) return models.map((model) => ({ label: model.name, models: [model] }));
  const byName = new Map(models.map((model) => [model.name, model]));
  return pins
    .map(({ name, signal, model, choices }) => ({
      pin: name,
      signal,
      label: model,
      models: choices.flatMap((each) => byName.get(each) ?? []),
    }))
    .filter((offer) => offer.models.length > 0);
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

export function withChoice(part: PartOf<'buffer'>, { role, ...choice }: Chosen): PartOf<'buffer'> {
  return { ...part, ...choice, drive: role === 'driver' ? (part.drive ?? FIRST_DRIVE) : undefined };
}
