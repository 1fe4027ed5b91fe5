// A stackup in numbers, once it is known to be one that could be built.

import { InputError, listNames, quote, type FieldPath, type Finding } from './problem.ts';
import { evaluateWithin, type Bound, type Params, type Quantity } from './quantity.ts';
import type { Layer, Stackup } from './stackup.ts';
import { formatQuantity, type Unit } from './units.ts';

export interface BoardLayer {
  name?: string;
  /** What a message calls it. */
  label: string;
  type: Layer['type'];
  thickness: number;
  /** On copper, these are of the fill beside it. */
  er: number;
  tand: number;
  /** How far each edge of a trace's narrow face is set back from its base. */
  setback: number;
  roughness: number;
  conformal: boolean;
  /** What was assumed or ignored, for whoever uses the layer to pass on. */
  findings: Finding[];
}

export interface Board {
  layers: BoardLayer[];
  frequency: number;
}

/** Anything longer is a number that has lost its unit. */
const LONGEST = 0.1;
const SHORTEST = 1e-7;
const UNUSED: Record<Layer['type'], (keyof Layer)[]> = {
  signal: ['conformal'],
  plane: ['er', 'tand', 'etchAngle', 'roughness', 'conformal'],
  dielectric: ['etchAngle', 'roughness'],
};

export const note = (code: string, message: string): Finding => ({ severity: 'note', code, message });

/** Reads quantities, and refuses each at its own field. `name` is what the refusal calls it. */
export class Fields {
  private readonly params: Params | undefined;
  private readonly owner: FieldPath;

  constructor(params: Params | undefined, owner: FieldPath = []) {
    this.params = params;
    this.owner = owner;
  }

  refusal(field: string, message: string): InputError {
    return new InputError(message, { path: [...this.owner, field] });
  }

  value(field: string, quantity: Quantity | undefined, name: string, unit: Unit, bound: Bound): number {
    if (quantity === undefined) throw this.refusal(field, `${name} is missing.`);
    try {
      return evaluateWithin(quantity, unit, this.params, bound, name);
    } catch (error) {
      throw error instanceof InputError ? this.refusal(field, error.message) : error;
    }
  }

  length(field: string, quantity: Quantity | undefined, name: string, bound: Bound = 'positive'): number {
    const value = this.value(field, quantity, name, 'm', bound);
    if (value === 0 || (value >= SHORTEST && value <= LONGEST)) return value;
    const remedy = value > LONGEST ? 'too large for a board. Give its unit, as in 5 mil' : 'too small for a board';
    throw this.refusal(field, `${name} is ${formatQuantity(value, 'm')}, which is ${remedy}.`);
  }
}

export function readBoard(stackup: Stackup | undefined, params: Params | undefined): Board {
  if (!stackup) throw new InputError('The design has no stackup. Choose one under Stackup.', { path: ['stackup'] });
  const layers = stackup.layers.map((layer, index) => readLayer(layer, index, params));
  layers.forEach((_, index) => checkPlace(layers, index));
  if (!layers.some(({ type }) => type === 'plane')) {
    const message = 'The stackup has no plane, so a trace has no return. Make one of its copper layers a plane.';
    throw new InputError(message, { path: ['stackup', 'layers'] });
  }
  const { frequency = 1e9 } = stackup;
  const fields = new Fields(params, ['stackup']);
  const hertz = fields.value('frequency', frequency, "The stackup's frequency", 'Hz', 'positive');
  if (hertz < 1e5 || hertz > 2e11) throw fields.refusal('frequency', 'Give er and tand at 100 kHz to 200 GHz.');
  return { layers: layers.map((_, index) => filled(layers, index, stackup.layers[index])), frequency: hertz };
}

function readLayer(layer: Layer, index: number, params: Params | undefined): BoardLayer {
  const { name, type } = layer;
  const label = name === undefined ? `layer ${index + 1}` : quote(name);
  const fields = new Fields(params, ['stackup', 'layers', index]);
  const findings = UNUSED[type]
    .filter((field) => layer[field] !== undefined)
    .map((field) => note('stackup-ignored', `"${field}" means nothing on the ${type} ${label}, and is ignored.`));
  const given = (field: Exclude<keyof Layer, 'conformal'>): Quantity | undefined =>
    UNUSED[type].includes(field) ? undefined : layer[field];

  const isCopper = type !== 'dielectric';
  const bound = isCopper ? 'not negative' : 'positive';
  const thickness = fields.length('thickness', layer.thickness, `The thickness of ${label}`, bound);
  const er = fields.value('er', given('er') ?? (isCopper ? 1 : undefined), `The er of ${label}`, '', 'any');
  if (er < 1 || er > 1000) throw fields.refusal('er', `The er of ${label} is ${er}, and must be from 1 to 1000.`);
  const tand = fields.value('tand', given('tand') ?? 0, `The tand of ${label}`, '', 'any');
  // Beyond this the causal dielectric's permittivity would fall below zero at the highest frequencies.
  if (tand < 0 || tand > 0.15)
    throw fields.refusal('tand', `The tand of ${label} is ${tand}, and must be from 0 to 0.15.`);
  if (!isCopper && layer.tand === undefined) {
    findings.push(note('stackup-lossless', `The dielectric ${label} has no tand, and is taken to have no loss.`));
  }
  const angle = fields.value('etchAngle', given('etchAngle') ?? 90, `The etch angle of ${label}`, '', 'any');
  if (angle < 20 || angle > 90) {
    throw fields.refusal('etchAngle', `The etch angle of ${label} is ${angle}°, and must be from 20° to 90°.`);
  }
  const roughness = fields.length('roughness', given('roughness') ?? 0, `The roughness of ${label}`, 'not negative');
  if (roughness > 50e-6)
    throw fields.refusal('roughness', `The roughness of ${label} is above 50 µm, as no foil's is.`);
  const setback = thickness * Math.tan(((90 - angle) * Math.PI) / 180);
  const conformal = !isCopper && layer.conformal === true;
  return { name, label, type, thickness, er, tand, setback, roughness, conformal, findings };
}

function checkPlace(layers: readonly BoardLayer[], index: number): void {
  const { name, label, type, conformal } = layers[index];
  const fields = new Fields(undefined, ['stackup', 'layers', index]);
  if (name !== undefined && layers.findIndex((other) => other.name === name) < index) {
    throw fields.refusal('name', `Two layers are named ${label}.`);
  }
  if (index > 0 && type !== 'dielectric' && layers[index - 1].type !== 'dielectric') {
    throw fields.refusal(
      'type',
      `The copper of ${label} touches ${layers[index - 1].label}. Put a dielectric between.`,
    );
  }
  const coated = index === 0 ? layers.at(1) : index === layers.length - 1 ? layers[index - 1] : undefined;
  if (conformal && (coated?.type ?? 'dielectric') === 'dielectric') {
    throw fields.refusal(
      'conformal',
      `As a conformal mask, ${label} must be the first or last layer, and lie on copper.`,
    );
  }
}

/** With the fill beside a copper layer settled. */
function filled(layers: readonly BoardLayer[], index: number, written: Layer): BoardLayer {
  const layer = layers[index];
  if (layer.type === 'dielectric') return layer;
  const own = layer.type === 'signal' ? written : { er: undefined, tand: undefined };
  const [above, below] = [layers[index - 1], layers[index + 1]] as (BoardLayer | undefined)[];
  const mask = [above, below].find((neighbour) => neighbour?.conformal);
  if (mask) {
    const message = `The mask fills the space beside the traces of ${layer.label}, whose own er and tand are ignored.`;
    const ignored = (own.er ?? own.tand) === undefined ? [] : [note('stackup-ignored', message)];
    return { ...layer, er: mask.er, tand: mask.tand, findings: [...layer.findings, ...ignored] };
  }
  if (!above || !below) return layer;

  // What is laid over the outermost copper is also what flows in beside it.
  const isOutermost = (side: readonly BoardLayer[]): boolean => side.every(({ type }) => type === 'dielectric');
  const cover = isOutermost(layers.slice(0, index)) ? above : isOutermost(layers.slice(index + 1)) ? below : undefined;
  const [a, b] = [cover ?? above, cover ?? below];
  const er = own.er === undefined ? (a.er + b.er) / 2 : layer.er;
  const tand = own.tand === undefined ? (a.tand + b.tand) / 2 : layer.tand;
  if (layer.type === 'plane' || own.er !== undefined || above.er === below.er) return { ...layer, er, tand };
  const source = cover ? `that of ${cover.label}` : 'the mean of its neighbours';
  const message = `The fill beside the traces of ${layer.label} is taken to have er ${Number(er.toFixed(3))}, ${source}.`;
  return { ...layer, er, tand, findings: [...layer.findings, note('stackup-fill', message)] };
}

/** The index of the layer that `field` names, which must be of one of the `types`. */
export function findLayer(
  { layers }: Board,
  fields: Fields,
  field: string,
  name: string,
  types: readonly Layer['type'][] = ['signal'],
): number {
  const index = layers.findIndex((layer) => layer.name === name);
  if (index >= 0 && types.includes(layers[index].type)) return index;
  const cause = index < 0 ? `The stackup has no layer ${quote(name)}.` : `${quote(name)} is a ${layers[index].type}.`;
  const names = layers
    .filter((layer) => layer.name !== undefined && types.includes(layer.type))
    .map(({ label }) => label);
  const remedy = names.length > 0 ? `Choose from ${listNames(names)}.` : `It needs a named ${types[0]} layer.`;
  throw fields.refusal(field, `${cause} ${remedy}`);
}
