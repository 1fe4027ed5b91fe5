// Asks the user for a file.

import { api, json } from './client.ts';
import { dialogs } from './dialogs.svelte.ts';
import FileDialog, { type FileQuestion } from './FileDialog.svelte';
import { session } from './session.svelte.ts';

/** A path on the machine that Ringback runs on, which is handed to `use`. In the page's dialog, a refusal is shown in place. */
export async function withFile(question: FileQuestion, use: (path: string) => Promise<unknown>): Promise<void> {
  if (!session.nativeDialogs) return void (await dialogs.ask(FileDialog, { question, use }));
  const { path } = await json(api.files.pick.$post({ json: question }));
  if (path !== undefined) await use(path);
}
