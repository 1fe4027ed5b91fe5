// All that was assumed, ignored, repaired or left unchecked, in any of a report's runs.

import type { Finding } from '../../../projects/design/problem.ts';
import { NONE, paragraph, table, type Block } from '../document.ts';
import type { Evidence } from '../evidence.ts';
import { leafOf } from './inputs.ts';

export interface Assumption {
  kind: keyof typeof KINDS;
  where: string;
  message: string;
  /** The runs that it holds in. */
  runs: Set<string>;
}

const KINDS = { error: 'Error', warning: 'Warning', unchecked: 'Not checked', note: 'Note' };

export function assumptionsOf({ runs, findings }: Evidence): Assumption[] {
  const all = new Map<string, Assumption>();
  for (const { corner, turn, summary } of runs) {
    const add = (kind: Assumption['kind'], { part, file, line, message }: Omit<Finding, 'severity' | 'code'>): void => {
      const source = file && `${leafOf(file)}${line === undefined ? '' : `:${line}`}`;
      const where = [part, source].filter(Boolean).join(', ');
      const key = [kind, where, message].join('\n');
      const known = all.get(key) ?? { kind, where, message, runs: new Set<string>() };
      all.set(key, known);
      known.runs.add(turn === undefined ? corner : `${corner} (${turn} drives)`);
    };
    for (const finding of [...summary.warnings, ...findings]) add(finding.severity, finding);
    for (const { id, unchecked } of summary.receivers)
      for (const message of unchecked) add('unchecked', { part: id, message });
  }
  const order = Object.keys(KINDS);
  return [...all.values()].sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

export function assumptions(evidence: Evidence): Block[] {
  const rows = assumptionsOf(evidence).map(({ kind, where, message, runs }) => [
    kind === 'note' ? KINDS[kind] : { text: KINDS[kind], tone: 'caveat' as const },
    where || NONE,
    message,
    runs.size === evidence.runs.length ? 'All' : [...runs].join(', '),
  ]);
  return [
    paragraph(
      'These results are simulated, and are only as good as the models. Each run starts from the DC operating point. ' +
        'Supplies are ideal unless the schematic has a supply part, and only the parts that are drawn couple to each other. ' +
        (rows.length > 0 ? 'Besides that:' : 'Nothing else was assumed, ignored or repaired.'),
    ),
    ...table('Assumptions', ['Kind', 'Where', 'What', 'Corners'], rows),
  ];
}
