// A design's runs: starting and cancelling one, and the result that is on show.

import type { KeptResult, RunEvent } from '../../main/workbench/api.ts';
import { circuitKey } from '../../projects/design/design.ts';
import type { Finding } from '../../projects/design/problem.ts';
import { Waveform } from '../figures/waveform.ts';
import { json, jsonLines, projectApi } from '../workspace/client.ts';
import type { Editor } from '../workspace/editor.svelte.ts';

export interface ShownResult extends KeptResult {
  /** One for each of the summary's probes. */
  waveforms: Waveform[];
}

const designApi = projectApi.designs[':id'];

export class Runner {
  result: ShownResult | undefined = $state.raw();
  /** The share done of a run that has gone on long enough to show. */
  progress: number | undefined = $state();
  /** The stored result has been looked for. */
  loaded = $state(false);
  private readonly editor: Editor;
  private readonly key: string;
  private refusal: { problem: Finding; key: string } | undefined = $state.raw();
  private loading: Promise<void> | undefined;
  private latest = 0;

  constructor(editor: Editor) {
    this.editor = editor;
    this.key = $derived(circuitKey(editor.design));
  }

  /** The result is not that of the design as it now is. */
  get stale(): boolean {
    return this.result !== undefined && (this.result.outdated || circuitKey(this.result.design) !== this.key);
  }

  /** Why the design, as it now is, could not be run. */
  get problem(): Finding | undefined {
    return this.refusal?.key === this.key ? this.refusal.problem : undefined;
  }

  load(): Promise<void> {
    return (this.loading ??= json(designApi.result.$get({ param: this.editor.param }))
      .then(({ result }) => this.show(result, 0))
      .finally(() => (this.loaded = true)));
  }

  async run(converge = false): Promise<void> {
    const { editor } = this;
    const ticket = ++this.latest;
    try {
      await editor.designSaver.flush();
      const { key } = this;
      const { body } = await designApi.run.$post({ param: editor.param, json: { converge } });
      for await (const event of jsonLines<RunEvent>(body as ReadableStream<BufferSource>)) {
        if (ticket !== this.latest) continue;
        if (event.type === 'progress') this.progress = event.share;
        if (event.type === 'done') await this.show(event.result, ticket);
        if (event.type === 'done' && this.refusal) editor.look({ panel: undefined });
        if (event.type === 'failed') editor.look({ panel: 'Problems' });
        if (event.type !== 'progress')
          this.refusal = event.type === 'failed' ? { problem: event.problem, key } : undefined;
      }
    } finally {
      if (ticket === this.latest) this.progress = undefined;
    }
  }

  async cancel(): Promise<void> {
    await designApi.run.$delete({ param: this.editor.param });
  }

  private async show(result: KeptResult | undefined, ticket: number): Promise<void> {
    if (!result) return;
    const param = { key: this.editor.param.key, id: String(result.id) };
    const bytes = await (await projectApi.results[':id'].waveforms.$get({ param })).arrayBuffer();
    if (ticket !== this.latest) return;
    const { step, steps } = result.summary.stats;
    const waveforms = result.summary.probes.map(
      (_, k) => new Waveform(new Float32Array(bytes, 4 * k * (steps + 1), steps + 1), step),
    );
    this.result = { ...result, waveforms };
  }
}
