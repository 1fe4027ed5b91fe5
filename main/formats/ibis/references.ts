// Findings about how the parts of an IBIS file refer to each other.

import { RESERVED_MODELS, type IbisFile, type IbisFinding } from './ibis.ts';

export function checkReferences(ibis: IbisFile): IbisFinding[] {
  const findings: IbisFinding[] = [];
  const add = (severity: IbisFinding['severity'], code: string, line: number, owner: string, message: string): void => {
    findings.push({ severity, code, file: ibis.file, line, owner, message });
  };

  for (const [keyword, items] of [
    ['[Component]', ibis.components],
    ['[Model]', ibis.models],
    ['[Model Selector]', ibis.selectors],
  ] as const) {
    const seen = new Set<string>();
    for (const { name, line } of items) {
      if (seen.has(name))
        add('warning', 'duplicate-name', line, name, `A second ${keyword} ${name}; the first is used.`);
      seen.add(name);
    }
  }

  const models = new Set(ibis.models.map(({ name }) => name.toUpperCase()));
  const selectors = new Set(ibis.selectors.map(({ name }) => name.toUpperCase()));
  for (const { name, choices } of ibis.selectors) {
    for (const { model, line } of choices.filter((choice) => !models.has(choice.model.toUpperCase()))) {
      add(
        'warning',
        'undefined-model',
        line,
        name,
        `Selector ${name} offers ${model}, which is no model in this file.`,
      );
    }
  }
  for (const { name: component, pins, diffPins } of ibis.components) {
    const reported = new Set(RESERVED_MODELS);
    for (const { name, model, line } of pins) {
      const key = model.toUpperCase();
      if (models.has(key) || selectors.has(key) || reported.has(key)) continue;
      reported.add(key);
      add(
        'error',
        'undefined-model',
        line,
        model,
        `Pin ${name} of ${component} uses ${model}, which is not in this file.`,
      );
    }
    const names = new Set(pins.map(({ name }) => name.toUpperCase()));
    for (const { pin, inverting, line } of diffPins) {
      const missing = [pin, inverting].find((name) => !names.has(name.toUpperCase()));
      if (missing === undefined) continue;
      add(
        'warning',
        'undefined-pin',
        line,
        missing,
        `[Diff Pin] of ${component} names ${missing}, which is not in [Pin].`,
      );
    }
  }
  return findings;
}
