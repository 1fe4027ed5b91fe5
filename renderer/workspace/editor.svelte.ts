// One design as it is being worked on: its history, how it is looked at, and its runs. Every edit is saved at once.

import type { ProjectState } from '../../main/workbench/api.ts';
import type { Design } from '../../projects/design/design.ts';
import { place } from '../../projects/design/edits.ts';
import { InputError } from '../../projects/design/problem.ts';
import { validateDesign } from '../../projects/design/validate.ts';
import type { View } from '../../projects/design/view.ts';
import { placementsOf } from '../figures/schematic/arrange.ts';
import type { Library } from '../library/library.svelte.ts';
import { Runner } from '../results/runner.svelte.ts';
import { Sheet } from '../schematic/sheet.svelte.ts';
import { json, projectApi } from './client.ts';
import { Saver } from './saver.svelte.ts';

const MOST_UNDOS = 500;
const VIEW_DELAY_MS = 200;
const designApi = projectApi.designs[':id'];

export class Editor {
  readonly id: number;
  /** Names the design in requests. */
  readonly param: { key: string; id: string };
  readonly runner: Runner;
  readonly sheet: Sheet;
  readonly designSaver: Saver;
  readonly viewSaver: Saver;
  design: Design;
  view: View;
  private past: Design[] = $state.raw([]);
  private future: Design[] = $state.raw([]);

  constructor(key: string, library: Library, { id, revision, design, view }: ProjectState['designs'][number]) {
    const param = { key, id: String(id) };
    this.id = id;
    this.param = param;
    this.design = $state.raw(design);
    this.view = $state.raw(view);
    this.runner = new Runner(this);
    this.sheet = new Sheet(this, library);
    this.designSaver = new Saver(async () => {
      ({ revision } = await json(designApi.$put({ param, json: { revision, design: this.design } })));
    });
    this.viewSaver = new Saver(() => designApi.view.$put({ param, json: this.view }, { init: { keepalive: true } }));
  }

  get name(): string {
    return this.design.name || 'Untitled';
  }

  get selected(): string[] {
    return this.view.selected ?? [];
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** One step of history. Throws, and changes nothing, if the result is not a design. */
  edit(change: (design: Design) => Design): void {
    // Parts that were arranged automatically stay where they are from the first edit on.
    const before = place(this.design, placementsOf(this.design));
    const after = change(before);
    if (JSON.stringify(after) === JSON.stringify(before)) return;
    try {
      validateDesign(after);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message) : error;
    }
    this.past = [...this.past.slice(1 - MOST_UNDOS), this.design];
    this.future = [];
    this.become(after);
  }

  undo(): void {
    const previous = this.past.at(-1);
    if (!previous) return;
    [this.past, this.future] = [this.past.slice(0, -1), [...this.future, this.design]];
    this.become(previous);
  }

  redo(): void {
    const next = this.future.at(-1);
    if (!next) return;
    [this.past, this.future] = [[...this.past, this.design], this.future.slice(0, -1)];
    this.become(next);
  }

  private become(design: Design): void {
    this.design = design;
    this.designSaver.changed();
  }

  look(change: View): void {
    this.view = { ...this.view, ...change };
    this.viewSaver.changed(VIEW_DELAY_MS);
  }
}
