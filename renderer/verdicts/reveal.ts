// Takes the user to a measurement, or to a driver's turn.

import type { Check, ReceiverResult } from '../../projects/design/verdict.ts';
import { timeAround } from '../figures/marks.ts';
import { perform } from '../workspace/commands.ts';
import type { Editor } from '../workspace/editor.svelte.ts';

/** The probes that show the voltage at which a receiver is judged. */
export function probesAt(editor: Editor, { id, location, differential }: ReceiverResult): string[] {
  const part = editor.runner.result?.design.parts.find((each) => each.id === id);
  return [`${id}.${location}`, ...(part && location === 'pin' && !differential ? part.nets : [])];
}

export function reveal(editor: Editor, receiver: ReceiverResult, check: Check): void {
  const { step = 0, steps = 0 } = editor.runner.result?.summary.stats ?? {};
  const own = probesAt(editor, receiver);
  editor.look({
    panel: 'Waveforms',
    focus: { receiver: receiver.id, kind: check.kind },
    time: timeAround(check, receiver, step * steps),
    volts: undefined,
    hidden: editor.view.hidden?.filter((probe) => !own.includes(probe)),
  });
}

/** Without a driver, the worst. */
export function showTurn(editor: Editor, driver: string | undefined): void {
  editor.edit((design) => ({ ...design, run: { ...design.run, showTurn: driver } }));
  perform('run');
}
