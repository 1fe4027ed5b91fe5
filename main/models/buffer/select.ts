// Finds the component, pin and model that a buffer names.

import { InputError, listNames, quote, type Finding } from '../../../projects/design/problem.ts';
import {
  findNamed,
  RESERVED_MODELS,
  type Component,
  type IbisFile,
  type Model,
  type Pin,
} from '../../formats/ibis/ibis.ts';

export interface Choice {
  component?: string;
  pin?: string;
  model?: string;
}

export interface Selection {
  model: Model;
  /** Absent for a bare buffer. */
  component?: Component;
  pin?: Pin;
  findings: Finding[];
}

/** An error about the choice has the field as its path; one about the file has a line. */
export function select(ibis: IbisFile, choice: Choice): Selection {
  if (choice.pin === undefined && choice.model === undefined) {
    throw new InputError('A buffer needs a "component" and "pin", or a "model".', { path: [] });
  }
  if (choice.pin !== undefined && choice.component === undefined && ibis.components.length !== 1) {
    const known = listNames(ibis.components.map(({ name }) => name));
    throw new InputError(`Name the "component" that pin ${choice.pin} is on: ${known}.`, { path: ['pin'] });
  }
  const sole = choice.pin === undefined ? undefined : ibis.components[0];
  const component =
    choice.component === undefined ? sole : named(ibis.components, 'component', choice.component, ibis.file);
  const pin =
    component && choice.pin !== undefined ? named(component.pins, 'pin', choice.pin, component.name) : undefined;
  if (pin && choice.model === undefined && RESERVED_MODELS.has(pin.model.toUpperCase())) {
    throw new InputError(`Pin ${pin.name} (${pin.signal}) is ${pin.model}, and has no buffer.`, { path: ['pin'] });
  }

  const wanted = choice.model ?? pin?.model ?? '';
  const offered = modelsFor(ibis, wanted);
  if (offered.length === 0 && pin && choice.model === undefined) {
    throw new InputError(`Pin ${pin.name} uses ${pin.model}, which is not in this file.`, { line: pin.line });
  }
  const model = offered[0] ?? named(ibis.models, 'model', wanted, ibis.file);

  const findings: Finding[] = [];
  if (offered.length > 1) {
    const message = `${wanted} offers ${offered.length} models and none was chosen, so the first is used: ${model.name}.`;
    findings.push({ severity: 'note', code: 'default-model', line: findNamed(ibis.selectors, wanted)?.line, message });
  }
  if (pin && !modelsFor(ibis, pin.model).includes(model)) {
    const message = `The file does not offer ${model.name} for pin ${pin.name}, whose model is ${pin.model}.`;
    findings.push({ severity: 'warning', code: 'foreign-model', line: pin.line, message });
  }
  return { model, component, pin, findings };
}

/** The model of that name, or those that the selector of that name offers. */
export function modelsFor(ibis: IbisFile, name: string): Model[] {
  const exact = ibis.models.find((model) => model.name === name);
  if (exact) return [exact];
  const names = findNamed(ibis.selectors, name)?.choices.map(({ model }) => model) ?? [name];
  return names.flatMap((each) => findNamed(ibis.models, each) ?? []);
}

/** A refusal's path is `field`. */
export function named<T extends { name: string }>(items: readonly T[], field: string, name: string, owner: string): T {
  const item = findNamed(items, name);
  if (item) return item;
  const known = items.length > 0 ? `It has ${listNames(items.map((each) => each.name))}.` : 'It has none.';
  throw new InputError(`${owner} has no ${field} ${quote(name)}. ${known}`, { path: [field] });
}
