// The network viewer's state: the settings kept with the design, and the plot that the workbench made of them.

import type { NetworkPlot, TouchstoneTarget } from '../../main/workbench/api.ts';
import { showsReflections } from '../../projects/design/network-traces.ts';
import type { NetworkQuery, NetworkSource, NetworkView } from '../../projects/design/network-view.ts';
import { json, projectApi } from '../workspace/client.ts';
import type { Editor } from '../workspace/editor.svelte.ts';
import { withFile } from '../workspace/files.ts';
import { messageOf, notices } from '../workspace/notices.svelte.ts';

const networkApi = projectApi.network;

export class Viewer {
  readonly editor: Editor;
  plot: NetworkPlot | undefined = $state.raw();
  /** Why the settings have no plot. The last one is kept, for what it says of the ports. */
  problem: string | undefined = $state();
  busy = $state(false);
  private overtaken = false;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  get view(): NetworkView {
    return this.editor.view.network ?? {};
  }

  get request(): { source: NetworkSource; query: NetworkQuery; design?: unknown } {
    const { file, portImpedance, ports, top, points, reference } = this.view;
    const { plot, mixed, pairs, traces, reflections, unwrap, rise } = this.view;
    return {
      source: { file, portImpedance, ports, top, points, reference },
      query: { plot, mixed, pairs, traces, reflections, unwrap, rise },
      design: file === undefined ? this.editor.design : undefined,
    };
  }

  set(change: NetworkView): void {
    this.editor.look({ network: { ...this.view, ...change } });
  }

  /** What was chosen for another network's ports does not carry over. */
  open(file: string | undefined): void {
    this.editor.look({ network: { file, plot: this.view.plot, log: this.view.log } });
  }

  toggle(name: string): void {
    if (!this.plot) return;
    const key = showsReflections(this.plot.plot) ? 'reflections' : 'traces';
    // The settings are ahead of the plot while a request is out.
    const shown = (this.busy ? this.view[key] : undefined) ?? this.plot.traces.map((trace) => trace.name);
    this.set({ [key]: shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name] });
  }

  /** One request at a time: changes made meanwhile go into the next. */
  async refresh(): Promise<void> {
    this.overtaken = this.busy;
    if (this.busy) return;
    this.busy = true;
    try {
      this.plot = await json(networkApi.plot.$post({ param: this.editor.param, json: this.request }));
      this.problem = undefined;
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.busy = false;
    if (this.overtaken) await this.refresh();
  }

  private save(title: string, extension: string, write: (path: string) => Promise<unknown>): Promise<void> {
    const stem = (this.view.file?.replace(/\.\w+$/, '') ?? this.editor.name).replace(/[\\/:*?"<>|]/g, '_');
    return withFile({ mode: 'save', title, extension, name: `${stem}.${extension}` }, async (path) => {
      await write(path);
      notices.tell(`Wrote ${path}`);
    });
  }

  exportCsv(): Promise<void> {
    return this.save('Export traces', 'csv', (path) =>
      networkApi.csv.$post({ param: this.editor.param, json: { ...this.request, path } }),
    );
  }

  exportTouchstone(target: TouchstoneTarget, ports: number): Promise<void> {
    return this.save('Export Touchstone', `s${ports}p`, async (path) => {
      const { findings } = await json(
        networkApi.touchstone.$post({ param: this.editor.param, json: { ...this.request, target, path } }),
      );
      for (const { message } of findings) notices.tell(message, true);
    });
  }
}
