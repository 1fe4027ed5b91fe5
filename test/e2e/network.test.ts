import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';
import { coupledPair, evenGrid, readNetwork, touchstoneText } from '../support/networks.ts';
import { eachShell } from './session.ts';

eachShell((launch) => {
  test('looks at a Touchstone file in every plot, exports it, and remembers the view', async () => {
    const at = scratch();
    writeFileSync(at('pair.s4p'), touchstoneText(coupledPair(42, 60, 1e-9, evenGrid(20e6, 10e9, 500), [1, 3, 2, 4])));
    const { app, page, you } = await launch(at('home'));
    const traces = () => page.locator('[data-trace]').evaluateAll((all) => all.map((each) => each.dataset.trace));
    const summary = () => page.getByTestId('network-summary').textContent();
    await app.pickFile(() => you.menu('New project'), at('board.ringback'));
    await page.getByText('Draw a net, then press Run.').waitFor();
    await page.getByRole('tab', { name: 'Network' }).click();
    const chooser = page.waitForEvent('filechooser');
    await you.button('Import Touchstone file…').click();
    await (await chooser).setFiles(at('pair.s4p'));
    await expect.poll(traces).toEqual(['S31', 'S11']);
    expect(await summary()).toContain('through 1→3, 2→4');

    await you.button('Traces').click();
    await page.getByRole('group', { name: 'Traces' }).getByRole('button', { name: 'S21' }).click();
    await page.keyboard.press('Escape');
    await expect.poll(traces).toEqual(['S31', 'S11', 'S21']);
    await you.button('Log').click();
    await expect.poll(() => page.locator('[data-axis=x]').allTextContents()).toContain('100 M');

    await you.button('Mixed mode').click();
    await expect.poll(traces).toEqual(['SDD21', 'SDD11']);
    expect(await summary()).toContain('pairs 1,2 3,4 detected');
    await you.button('Smith').click();
    await page.getByRole('application', { name: 'Smith chart' }).hover();
    await expect.poll(() => you.readout('SDD11')).toEqual([expect.stringMatching(/j.* Ω$/)]);

    await you.button('TDR').click();
    await page.getByText('DC is extrapolated').waitFor();
    await you.type('Rise 10–90%', '20 ps');
    await page.getByText('too fast').waitFor();
    await you.type('Rise 10–90%', '150 ps');
    await page.getByText('too fast').waitFor({ state: 'hidden' });
    expect((await you.plotted('SDD11')).find(([time]) => time > 1)[1]).toBeCloseTo(84, 1);
    await you.type('Pairs', '1,1');
    await page.getByText('Port 1 is paired twice.').waitFor();
    await you.type('Pairs', '2,1 4,3');
    await expect.poll(summary).toContain('pairs 2,1 4,3 given');
    await you.button('Cursors').click();
    expect(parseFloat((await you.readout('SDD11'))[0])).toBeCloseTo(84, 1);

    await you.button('Export as Touchstone').click();
    await you.button('2.1').click();
    await page.getByLabel('Mixed mode, pairs').check();
    await app.pickFile(() => you.button('Export…').click(), at('modes.s4p'));
    await page.getByText(/^Wrote/).waitFor();
    expect(readFileSync(at('modes.s4p'), 'utf8')).toContain('[Mixed-Mode Order] D2,1 D4,3 C2,1 C4,3');

    await you.saved();
    await app.close();
    const again = await launch(at('home'));
    await expect.poll(async () => parseFloat((await again.you.readout('SDD11'))[0])).toBeCloseTo(84, 1);
  });

  test("the drawn net's TDR follows an edit, and its ports and reference can be chosen", async () => {
    const at = scratch();
    const { app, page, you } = await launch(at('home'));
    const impedance = async () => (await you.plotted('S11')).find(([time]) => time > 1)?.[1];
    await page.getByRole('tab', { name: 'Network' }).click();
    await you.button('TDR').click();
    await expect.poll(impedance).toBeCloseTo(50, 1);
    await you.select('T1');
    await you.type('Impedance', '75');
    await expect.poll(impedance).toBeCloseTo(75, 1);

    await you.button('Setup').click();
    await you.type('Sweep to', '5 GHz');
    await you.type('Reference', '75');
    await page.getByRole('group', { name: 'Ports' }).getByRole('button', { pressed: true }).last().click();
    await page.keyboard.press('Escape');
    await expect.poll(() => page.getByTestId('network-summary').textContent()).toMatch(/^Ports 1 = out · 75 Ω/);
    await you.button('Export as Touchstone').click();
    await app.pickFile(() => you.button('Export…').click(), at('net.s1p'));
    await page.getByText(/^Wrote/).waitFor();
    const { reference, frequency, entries } = readNetwork(readFileSync(at('net.s1p'), 'utf8')).network;
    expect([reference, frequency.at(-1)]).toEqual([[75], 5e9]);
    expect(entries[0].re[0]).toBeCloseTo(1, 4);
  });
});
