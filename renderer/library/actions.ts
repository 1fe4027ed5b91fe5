// Bringing model files in, and putting what they hold on the sheet.

import { setPaired } from '../../projects/design/buffer-edits.ts';
import type { PartOf } from '../../projects/design/design.ts';
import { replacePart } from '../../projects/design/edits.ts';
import type { Sheet } from '../schematic/sheet.svelte.ts';
import { placing } from '../schematic/tools/placing.ts';
import { dialogs } from '../workspace/dialogs.svelte.ts';
import { attempt, notices } from '../workspace/notices.svelte.ts';
import type { Project } from '../workspace/project.svelte.ts';
import BufferPicker from './BufferPicker.svelte';
import { withChoice } from './choice.ts';

/** A single file goes straight on to placing a part from it. */
export async function importModels({ library, editor }: Project, files: readonly File[]): Promise<void> {
  const names: string[] = [];
  for (const file of files) await attempt(async () => names.push(await library.import(file)));
  if (names.length === 1 && editor) await placeFrom(editor.sheet, names[0]);
  else if (names.length > 0) notices.tell(`Imported ${names.join(', ')}`);
}

export function viewNetwork({ editor }: Sheet, file: string): void {
  editor.look({ panel: 'Network', network: { file } });
}

export function placeFrom(sheet: Sheet, file: string): Promise<void> {
  return sheet.library.namesOf('touchstone').includes(file) ? placeNetwork(sheet, file) : placeBuffer(sheet, file);
}

async function placeNetwork(sheet: Sheet, file: string): Promise<void> {
  const { ports, throughPaths: paths } = await sheet.library.catalogue(file, 'touchstone');
  const nets = new Array<string>(ports).fill('');
  sheet.use(
    placing(sheet, { label: 'Touchstone', part: { id: 'S', type: 'sparam', nets, file, paths, unused: 'terminated' } }),
  );
}

async function placeBuffer(sheet: Sheet, file: string): Promise<void> {
  const chosen = await dialogs.ask(BufferPicker, { library: sheet.library, start: { file } });
  if (!chosen) return;
  if (chosen.role === 'series') {
    const { component, pins, model } = chosen;
    const part: PartOf<'series'> = {
      id: 'U',
      type: 'series',
      nets: ['', ''],
      file: chosen.file,
      component,
      pins,
      model,
    };
    return sheet.use(placing(sheet, { label: 'Series', part }));
  }
  const part = withChoice({ id: 'U', type: 'buffer', nets: chosen.paired ? ['', ''] : [''], file }, chosen);
  sheet.use(placing(sheet, { label: chosen.role === 'driver' ? 'Driver' : 'Receiver', part }));
}

export async function chooseModel({ editor, library }: Sheet, part: PartOf<'buffer'>): Promise<void> {
  const role = part.drive ? ('driver' as const) : ('receiver' as const);
  const chosen = await dialogs.ask(BufferPicker, { library, start: part, existing: { id: part.id, role } });
  if (!chosen) return;
  // A wired buffer does not grow a pin unasked, and a bare model can be either.
  const paired = part.nets.length > 1 && (chosen.paired === true || chosen.pin === undefined);
  editor.edit((design) => setPaired(replacePart(design, withChoice(part, chosen)), part.id, paired));
}
