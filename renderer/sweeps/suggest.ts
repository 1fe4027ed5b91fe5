// The values that a variable is first given in the sweep's form.

import type { Design } from '../../projects/design/design.ts';
import { evaluate } from '../../projects/design/quantity.ts';
import { imperialOf } from '../../projects/design/sweep/plan.ts';
import type { Sampling, SweepSpec, Varied } from '../../projects/design/sweep/spec.ts';
import { asTyped } from '../../projects/design/sweep/table.ts';
import { variablesOf, type Variable } from '../../projects/design/variables.ts';

export function suggested(variable: Variable, { params }: Design, sampling: Sampling = 'grid'): Varied {
  const { name, unit, current } = variable;
  if (unit === undefined)
    return { name, values: /(^|\.)(corner|model|state|layer)$/.test(name) ? 'all' : String(current ?? '') };
  let value: number;
  try {
    value = evaluate(current ?? 0, unit, params);
  } catch {
    value = 0;
  }
  if (!(value > 0)) return { name, values: '' };
  if (sampling === 'monte-carlo') return { name, values: '±10%' };
  const nominal = Number(value.toPrecision(3));
  const text = (times: number): string =>
    String(asTyped({ unit, imperial: imperialOf('', variable, params) }, times * nominal)).replace(' ', '');
  const [from, to, step] =
    unit === 'Ω'
      ? [...[0.4, 3].map((times) => text(Number((times * value).toPrecision(1)) / nominal)), 'E24']
      : unit === '' || unit === 'V'
        ? [0.8, 1.2, 0.05].map(text)
        : [0.25, 3, 0.25].map(text);
  return { name, values: [from, to, ...(sampling === 'grid' ? [step] : [])].join(':') };
}

/** The design's first two parameters, or else its first resistor and line; and the corners, if it has a buffer. */
export function firstSweep(design: Design): SweepSpec {
  const variables = variablesOf(design);
  const params = variables.filter(({ path }) => path[0] === 'params');
  const usual = [
    variables.find(({ name, unit }) => unit === 'Ω' && name.endsWith('.value')),
    variables.find(({ name, path }) => path.length === 3 && /\.(length|delay)$/.test(name)),
  ];
  const corner = design.parts.some(({ type }) => type === 'buffer')
    ? variables.find(({ path }) => path.join() === 'run,corner')
    : undefined;
  return {
    vary: [...(params.length > 0 ? params.slice(0, 2) : usual), corner].flatMap((variable) =>
      variable ? [suggested(variable, design)] : [],
    ),
  };
}
