import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';
import { eachShell } from './session.ts';

eachShell((launch) => {
  test('a fix is found, previewed, applied and undone', async () => {
    const { page, you } = await launch(scratch()('home'));
    const tab = (name: string) => page.getByRole('tab', { name }).click();
    await you.button('Unterminated').click();
    await tab('Fix');
    await you.button('Find fixes').click();
    await you.button('Stop search').click();
    await page.getByText('Press Find fixes').waitFor();
    for (const scheme of ['Thevenin', 'AC', 'Drive strength']) await page.getByLabel(scheme, { exact: true }).uncheck();
    await you.button('Find fixes').click();
    await you.button(/^Series \d+ Ω$/).click({ timeout: 60_000 });

    const peak = async (trace: string) => Math.max(...(await you.plotted(trace)).map(([, volts]) => volts));
    await page.locator('[data-trace="After"]').waitFor();
    expect((await peak('Before')) - (await peak('After'))).toBeGreaterThan(0.3);
    expect(await you.parts()).toEqual(['U1', 'T1', 'U2']);

    await tab('Waveforms');
    await tab('Fix');
    await you.button('Apply').click();
    await you.button(/^U2: Pass/).waitFor();
    await you.button('Applied').waitFor();
    expect(await you.parts()).toEqual(['U1', 'T1', 'U2', 'R1']);

    await page.keyboard.press('ControlOrMeta+z');
    await you.button('As it is').waitFor();
    expect(await you.parts()).toEqual(['U1', 'T1', 'U2']);

    await you.select('T1');
    await you.type('Delay', '2 ns');
    await page.getByText('The design has changed').waitFor();
    expect(await you.button('Apply').isDisabled()).toBe(true);
  }, 120_000);
});
