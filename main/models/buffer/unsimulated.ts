// Says which of a model's and a component's kept keywords would change a run, and how.

import type { Finding } from '../../../projects/design/problem.ts';
import type { Component, Model, Pin, Section } from '../../formats/ibis/ibis.ts';
import { fields } from '../../formats/ibis/values.ts';

interface Effect {
  severity: Finding['severity'];
  consequence: string;
  /** It matters only to a buffer that is driving. */
  driving?: true;
}

const termination: Effect = { severity: 'warning', consequence: 'this termination is missing from the net' };
const storedCharge: Effect = { severity: 'note', consequence: 'the clamp diode stores no charge' };
const powerAware: Effect = { severity: 'note', consequence: 'the supplies are ideal', driving: true };

const MODEL_EFFECTS = new Map(
  Object.entries<Effect>({
    'driver schedule': { severity: 'warning', consequence: 'only the top-level tables drive', driving: true },
    'external model': { severity: 'warning', consequence: "the model's own tables are used in its place" },
    'algorithmic model': { severity: 'warning', consequence: 'the waveform has no equalisation' },
    'c comp model': { severity: 'warning', consequence: 'plain C_comp is used' },
    rgnd: termination,
    rpower: termination,
    rac: termination,
    cac: termination,
    ttgnd: storedCharge,
    ttpower: storedCharge,
    'isso pu': powerAware,
    'isso pd': powerAware,
    'composite current': powerAware,
  }),
);

function notSimulated(severity: Finding['severity'], line: number, what: string, consequence: string): Finding {
  return { severity, code: 'not-simulated', line, message: `${what} is not simulated: ${consequence}.` };
}

export function unsimulatedInModel(model: Model, driving: boolean): Finding[] {
  const findings: Finding[] = [];
  const said = new Set<Effect>();
  for (const { keyword, title, line, rows } of model.kept) {
    const effect = MODEL_EFFECTS.get(keyword);
    if (effect && (driving || !effect.driving) && !said.has(effect)) {
      said.add(effect);
      findings.push(notSimulated(effect.severity, line, `${title} of ${model.name}`, effect.consequence));
    }
    for (const row of keyword === 'add submodel' ? rows : []) {
      const [name, mode = 'all'] = fields(row.text);
      if (mode.toLowerCase() === (driving ? 'non-driving' : 'driving')) continue;
      const consequence = 'its termination, clamp or bus hold is missing from the net';
      findings.push(notSimulated('warning', row.line, `Submodel ${name} of ${model.name}`, consequence));
    }
  }
  return findings;
}

export function unsimulatedAtPin(component: Component, pin: Pin, wantsPackageModel: boolean): Finding[] {
  const rowWith = ({ rows }: Section, columns: number[]): number | undefined =>
    rows.find(({ text }) => columns.some((column) => fields(text)[column] === pin.name))?.line;
  const consequences: Record<string, (section: Section) => [number | undefined | false, string]> = {
    'package model': ({ line }) => [wantsPackageModel && line, 'lumped values are used, with no coupling'],
    'interconnect model group': ({ line }) => [wantsPackageModel && line, 'lumped values are used, with no coupling'],
    'series pin mapping': (section) => [rowWith(section, [0, 1]), `the series part on pin ${pin.name} is missing`],
    'circuit call': (section) => [rowWith(section, [1, 2]), `the circuit on pin ${pin.name} is missing`],
  };
  const findings = component.kept.flatMap((section) => {
    const [line, consequence = ''] = Object.hasOwn(consequences, section.keyword)
      ? consequences[section.keyword](section)
      : [];
    return line ? [notSimulated('warning', line, `${section.title} of ${component.name}`, consequence)] : [];
  });
  const pair = component.diffPins.find((each) => each.pin === pin.name || each.inverting === pin.name);
  if (pair) {
    const message = `Pins ${pair.pin} and ${pair.inverting} are a pair; ${pin.name} is simulated alone, single-ended.`;
    findings.push({ severity: 'note', code: 'single-ended', line: pair.line, message });
  }
  return findings;
}
