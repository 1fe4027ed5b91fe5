// The schematic of one design as it is being edited: its drawing, the tool in hand, the camera and the selection.

import type { Design } from '../../projects/design/design.ts';
import { detach, place, removeParts } from '../../projects/design/edits.ts';
import type { View } from '../../projects/design/view.ts';
import { placementsOf } from '../figures/schematic/arrange.ts';
import { draw, type Drawing, type DrawnPart } from '../figures/schematic/drawing.ts';
import { turned, type Point } from '../figures/schematic/geometry.ts';
import type { Library } from '../library/library.svelte.ts';
import type { Editor } from '../workspace/editor.svelte.ts';
import type { Hit } from './hit.ts';
import { selecting } from './tools/selecting.ts';
import type { Tool } from './tools/tool.ts';
import { joinTouching } from './touching.ts';

export type Camera = NonNullable<View['camera']>;
type Connection = Extract<Hit, { kind: 'wire' | 'ground' }>;

/** Pixels to a grid unit. */
const SCALE = { least: 2, usual: 13, fitted: 16, most: 48 };

export class Sheet {
  readonly editor: Editor;
  readonly library: Library;
  readonly drawing: Drawing;
  tool: Tool = $state.raw(selecting(this));
  /** The design as a gesture under way would leave it. */
  preview: Design | undefined = $state.raw();
  /** Where the pointer is on the grid, while it is over the sheet. */
  pointer: Point | undefined = $state.raw();
  size = $state({ width: 0, height: 0 });
  private chosen: Connection | undefined = $state.raw();

  constructor(editor: Editor, library: Library) {
    this.editor = editor;
    this.library = library;
    this.drawing = $derived(draw(this.preview ?? editor.design));
  }

  /** Drops the gesture under way, and takes up `tool` or goes back to selecting. */
  use(tool: Tool = selecting(this)): void {
    this.preview = undefined;
    this.tool = tool;
  }

  get camera(): Camera {
    if (this.editor.view.camera) return this.editor.view.camera;
    if (this.drawing.parts.length === 0) return { x: 0, y: 0, scale: SCALE.usual };
    const { left, top, right, bottom } = this.drawing.bounds;
    const fit = Math.min(this.size.width / (right - left + 6), this.size.height / (bottom - top + 7));
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale: Math.max(SCALE.least, Math.min(SCALE.fitted, fit)) };
  }

  /** Stops following the drawing, so that it does not move under the pointer while it is edited. */
  holdCamera(): void {
    if (!this.editor.view.camera) this.editor.look({ camera: this.camera });
  }

  fit(): void {
    this.editor.look({ camera: undefined });
  }

  zoom(factor: number, about: Point = this.camera): void {
    const { x, y, scale: old } = this.camera;
    const scale = Math.max(SCALE.least, Math.min(SCALE.most, old * factor));
    const keep = (centre: number, fixed: number): number => fixed + ((centre - fixed) * old) / scale;
    this.editor.look({ camera: { x: keep(x, about.x), y: keep(y, about.y), scale } });
  }

  get selectedParts(): DrawnPart[] {
    return this.drawing.parts.filter(({ part }) => this.editor.selected.includes(part.id));
  }

  /** The selected wire or ground, for as long as the drawing that it was picked from stands. */
  get connection(): Connection | undefined {
    const { chosen, drawing } = this;
    if (!chosen || this.editor.selected.length > 0) return undefined;
    const stands =
      chosen.kind === 'wire'
        ? drawing.wires.includes(chosen.wire)
        : drawing.grounds.some(({ pin }) => pin === chosen.pin);
    return stands ? chosen : undefined;
  }

  select(parts: string[], connection?: Connection): void {
    this.chosen = connection;
    this.editor.look({ selected: parts });
  }

  /** Makes an edit that leaves the selected wire where it is, and keeps it selected. */
  editNet(change: (design: Design) => Design): void {
    const index = this.drawing.wires.findIndex((wire) => this.chosen?.kind === 'wire' && wire === this.chosen.wire);
    this.editor.edit(change);
    if (index >= 0) this.chosen = { kind: 'wire', wire: this.drawing.wires[index] };
  }

  rotate(): void {
    const parts = this.selectedParts;
    const placements = Object.fromEntries(
      parts.map(({ part, at }) => [part.id, { ...at, rotation: turned(at.rotation) }]),
    );
    this.holdCamera();
    this.editor.edit((design) => place(design, placements));
  }

  /** The selected parts, moved. */
  shifted({ x, y }: Point): Design {
    const { design, selected } = this.editor;
    const placed = place(design, placementsOf(design));
    const moved = Object.entries(placed.layout?.parts ?? {}).filter(([id]) => selected.includes(id));
    return place(placed, Object.fromEntries(moved.map(([id, at]) => [id, { ...at, x: at.x + x, y: at.y + y }])));
  }

  move(by: Point): void {
    this.holdCamera();
    this.editor.edit(() => joinTouching(this.shifted(by), this.editor.selected, this.drawing.wires));
  }

  remove(): void {
    const { connection, editor } = this;
    this.holdCamera();
    if (!connection) editor.edit((design) => removeParts(design, editor.selected));
    else
      editor.edit((design) => detach(design, connection.kind === 'wire' ? connection.wire.beyond() : [connection.pin]));
    this.select([]);
  }
}
