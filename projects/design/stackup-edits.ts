// The changes that can be made to a design's stackup, with the parts that name its layers kept in step.

import type { Design, Part } from './design.ts';
import { InputError, listNames, quote } from './problem.ts';
import type { Layer, Trace } from './stackup.ts';
import type { Via } from './via.ts';

type OnLayers = { trace?: Trace } & Partial<Pick<Via, 'from' | 'to' | 'span'>>;

const BLANK: Record<Layer['type'], Omit<Layer, 'type'>> = {
  signal: { thickness: '0.6 mil' },
  plane: { thickness: '1.2 mil' },
  dielectric: { thickness: '5 mil', er: 4.2, tand: 0.02 },
};

const layersOf = (design: Design): Layer[] => design.stackup?.layers ?? [];
const withLayers = (design: Design, layers: Layer[]): Design => ({ ...design, stackup: { ...design.stackup, layers } });

function layersNamed(part: Part): string[] {
  const { trace, from, to, span = [] } = part as OnLayers;
  return [trace?.layer, from, to, ...span].filter((name) => name !== undefined);
}

/** The ids of the parts that name a layer which the stackup lacks. */
export function strandedParts(design: Design): string[] {
  const names = new Set(layersOf(design).map(({ name }) => name));
  return design.parts.filter((part) => layersNamed(part).some((name) => !names.has(name))).map(({ id }) => id);
}

/** `undefined` removes a field. */
export function changeLayer(design: Design, index: number, fields: Partial<Omit<Layer, 'type'>>): Design {
  const entries = Object.entries({ ...layersOf(design)[index], ...fields }).filter(([, value]) => value !== undefined);
  return withLayers(design, layersOf(design).with(index, Object.fromEntries(entries) as Layer));
}

/** Only the name, and the thickness of copper that stays copper, mean the same in the new type. */
export function retypeLayer(design: Design, index: number, type: Layer['type']): Design {
  const { name, thickness, type: old } = layersOf(design)[index];
  const kept = old !== 'dielectric' && type !== 'dielectric' ? { thickness } : {};
  return withLayers(design, layersOf(design).with(index, { name, type, ...BLANK[type], ...kept }));
}

export function renameLayer(design: Design, index: number, name: string): Design {
  const old = layersOf(design)[index].name;
  if (name === old) return design;
  if (name === '') throw new InputError('A layer needs a name.');
  if (layersOf(design).some((layer) => layer.name === name)) {
    throw new InputError(`There is a layer named ${quote(name)} already.`);
  }
  const follow = (each: string): string => (each === old ? name : each);
  const parts = design.parts.map((part): Part => {
    if (part.type === 'line' && part.trace)
      return { ...part, trace: { ...part.trace, layer: follow(part.trace.layer) } };
    if (part.type !== 'via') return part;
    const span = part.span && { span: [follow(part.span[0]), follow(part.span[1])] as [string, string] };
    return { ...part, from: follow(part.from), to: follow(part.to), ...span };
  });
  return changeLayer({ ...design, parts }, index, { name });
}

/** Below layer `index`, or as near as a mask allows. Copper brings a dielectric with it, unless it lands between two. */
export function addLayer(design: Design, index: number, type: Layer['type']): { design: Design; index: number } {
  const layers = layersOf(design);
  const [topMasked, bottomMasked] = [layers.at(0), layers.at(-1)].map((layer) => layer?.conformal === true);
  const at = Math.min(Math.max(index + 1, topMasked ? 2 : 0), Math.max(0, layers.length - (bottomMasked ? 2 : 0)));
  const blank = (kind: Layer['type']): Layer => {
    const stem = kind[0].toUpperCase() + kind.slice(1);
    let number = 1;
    while (layers.some(({ name }) => name === `${stem} ${number}`)) number++;
    return { name: `${stem} ${number}`, type: kind, ...BLANK[kind] };
  };
  const touches = (k: number): boolean => type !== 'dielectric' && (layers[k]?.type ?? 'dielectric') !== 'dielectric';
  const before = touches(at - 1) ? [blank('dielectric')] : [];
  const after = before.length === 0 && touches(at) ? [blank('dielectric')] : [];
  return {
    design: withLayers(design, layers.toSpliced(at, 0, ...before, blank(type), ...after)),
    index: at + before.length,
  };
}

export function removeLayer(design: Design, index: number): Design {
  const { name = '' } = layersOf(design)[index];
  const users = design.parts.filter((part) => layersNamed(part).includes(name)).map(({ id }) => id);
  if (users.length > 0)
    throw new InputError(`${quote(name)} is in use by ${listNames(users)}. Choose another layer there first.`);
  return withLayers(design, layersOf(design).toSpliced(index, 1));
}

export function swapLayers(design: Design, a: number, b: number): Design {
  const layers = layersOf(design);
  return withLayers(design, layers.with(a, layers[b]).with(b, layers[a]));
}
