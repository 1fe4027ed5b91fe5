// Takes the documentation's screenshots from the built product: `npm run screenshots`.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inBrowser } from '../test/e2e/shells.ts';
import { user } from '../test/e2e/user.ts';

const home = mkdtempSync(join(tmpdir(), 'ringback-'));
const app = await inBrowser(home, { viewport: { width: 1360, height: 800 } });
try {
  const { page } = app;
  const you = user(page);
  const shoot = async (name: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await you.saved();
    await page.screenshot({ path: `docs/images/${name}.png` });
  };

  await you.button('Multi-drop').click();
  await you.select('U1');
  await you.drag(await you.spot('Waveforms', 0.2, 0.5), await you.spot('Waveforms', 0.5, 0.5));
  await you.button('Cursors').click();
  await shoot('workbench');

  await you.button('Series-terminated').click();
  await page.getByRole('tab', { name: 'Sweep' }).click();
  await you.button(/^Run \d+ cases/).click();
  await page.getByText(/^Passes for/).waitFor();
  await page.locator('[data-case]').nth(135).click();
  await page.locator('[data-trace]').waitFor();
  await shoot('sweep');
} finally {
  await app.close();
  rmSync(home, { recursive: true });
}
