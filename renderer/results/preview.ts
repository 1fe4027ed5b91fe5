// The result of any design on the project's models, without storing either.

import type { Summary } from '../../main/workbench/api.ts';
import type { Design } from '../../projects/design/design.ts';
import { unframe } from '../../projects/design/framed.ts';
import { Waveform } from '../figures/waveform.ts';
import { projectApi } from '../workspace/client.ts';

export interface Preview {
  design: Design;
  summary: Summary;
  /** One for each of the summary's probes. */
  waveforms: Waveform[];
}

/** Without `density`, the eyes are not drawn, which halves the work on a small net. */
export async function preview(key: string, design: Design, signal?: AbortSignal, density = true): Promise<Preview> {
  const response = await projectApi.preview.$post({ param: { key }, json: { design, density } }, { init: { signal } });
  const { header, arrays } = unframe(await response.arrayBuffer(), Float32Array);
  const summary = header as Summary;
  return { design, summary, waveforms: arrays.map((samples) => new Waveform(samples, summary.stats.step)) };
}
