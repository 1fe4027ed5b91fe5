// Gathers a sweep's cases into its table.

import { casesOf } from '../../projects/design/sweep/plan.ts';
import type { CaseResult } from '../../projects/design/sweep/spec.ts';
import { OUTCOMES, type Column, type Heading, type Table } from '../../projects/design/sweep/table.ts';
import type { Project } from '../../projects/store/project.ts';
import type { StoredSweep, SweepRecord } from '../../projects/store/sweeps.ts';
import { unitOfFigure } from '../analysis/sweep.ts';

const TEXTS = ['worst', 'warnings', 'reason'] as const;

export class SweepTable {
  readonly table: Table;
  done = 0;
  private readonly outcomes: Column;
  private readonly figures: Column[];
  private readonly texts: { column: Column; places: Map<string, number> }[];

  constructor({ plan, figures }: Pick<SweepRecord, 'plan' | 'figures'>) {
    const { sampling, count } = plan;
    const column = (heading: Omit<Heading, 'role'>): Column => ({
      ...heading,
      role: 'result',
      data: new Float64Array(count).fill(NaN),
    });
    this.outcomes = column({ name: 'pass', labels: OUTCOMES });
    this.figures = figures.map((name) => column({ name, unit: unitOfFigure(name) }));
    this.texts = TEXTS.map((name) => ({ column: column({ name, labels: [] }), places: new Map() }));
    this.table = {
      sampling,
      count,
      columns: [...casesOf(plan), this.outcomes, ...this.figures, ...this.texts.map((text) => text.column)],
    };
  }

  has(number: number): boolean {
    return !Number.isNaN(this.outcomes.data[number]);
  }

  add(result: CaseResult): void {
    const { number } = result;
    if (!this.has(number)) this.done++;
    this.outcomes.data[number] = result.outcome;
    this.figures.forEach(({ data }, k) => (data[number] = result.figures[k]));
    this.texts.forEach(({ column, places }, k) => {
      const text = result[TEXTS[k]];
      if (text === '') return;
      if (!places.has(text)) places.set(text, (column.labels?.push(text) ?? 0) - 1);
      column.data[number] = places.get(text) ?? NaN;
    });
  }
}

export function storedTable(project: Project, sweep: StoredSweep): SweepTable {
  const table = new SweepTable(sweep);
  for (const result of project.sweeps.cases(sweep.id)) table.add(result);
  return table;
}
