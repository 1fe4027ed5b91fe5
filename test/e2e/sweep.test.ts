import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';
import { eachShell } from './session.ts';

eachShell((launch) => {
  async function open(home: string) {
    const started = await launch(home);
    await started.you.button('Series-terminated').click();
    await started.page.getByRole('tab', { name: 'Sweep' }).click();
    return started;
  }

  test('sweeps, sorts and filters, opens a case, applies it, and exports both reports', async () => {
    const at = scratch();
    const { app, page, you } = await open(at('home'));
    await page.getByLabel('Values of Rs').fill('50:10:5');
    await page.getByRole('alert').getByText('is empty').waitFor();
    await page.getByLabel('Values of Rs').fill('0,33,39');
    await page.getByLabel('Values of delay').fill('1ns,2ns');
    await you.button('Run 18 cases').click();
    await page.getByText('Passes for Rs 33–39 Ω with delay 1–2 ns, all corners.').waitFor();

    await you.button('Table').click();
    await you.type('Filter', 'fail, corner = max');
    await page.getByText('2 rows').waitFor();
    await app.pickFile(() => you.button('CSV…').click(), at('cases.csv'));
    await expect
      .poll(() => readFileSync(at('cases.csv'), 'utf8'))
      .toMatch(/^Rs,delay,corner,pass,.*\n0,1e-9,max,false,.*\n0,2e-9,max,false,.*\n$/);
    for (let click = 0; click < 2; click++) await page.getByRole('columnheader', { name: 'delay' }).click();
    await page.locator('[data-case]').first().getByRole('gridcell').first().click();
    await page.locator('[data-trace="Rs 0 Ω, delay 2 ns, corner max"]').waitFor();
    await you.button('Apply to design').click();
    await you.button(/^U2: Fail/).waitFor();
    await page.locator('[data-part="T1"]').getByText('50 Ω, 2 ns').waitFor();
    expect(await you.button(/sweep again/).count()).toBe(0);
    for (const [format, name] of [
      ['PDF', 'net.pdf'],
      ['HTML', 'net.html'],
    ]) {
      await you.menu('Report…');
      await you.button(format).click();
      await app.pickFile(() => you.button('Save…').click(), at(name));
      await page.getByText(`Wrote ${at(name)}`).waitFor();
    }
    expect(readFileSync(at('net.pdf'), 'latin1')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
    expect(readFileSync(at('net.html'), 'utf8')).toMatch(/✗ Fail.*Rs 33–39\sΩ with delay 1–2\sns, all corners/s);
    await you.type('Stop time', '50 ns');
    await you.button(/sweep again/).waitFor();

    for (const view of ['Map', 'Trend', 'Waves', 'Rules']) await you.button(view).click();
    await page.getByRole('table', { name: 'Sensitivity' }).getByText('corner').waitFor();
  });

  test('a sweep that was stopped is there after a restart, and goes on', async () => {
    const home = scratch()('home');
    const first = await open(home);
    await first.page.getByLabel('Values of Rs').fill('1:1000:0.5');
    await first.you.button(/^Run .* cases/).click();
    await first.page.getByText(/left\./).waitFor();
    await first.you.button('Stop').click();
    const done = async ({ page }) =>
      Number(/of ([\d,]+) cases pass/.exec(await page.getByTestId('tally').textContent())[1].replace(',', ''));
    await first.you.button('Resume').waitFor();
    await expect.poll(() => done(first)).toBeGreaterThan(0);
    const before = await done(first);
    await first.app.close();

    const second = await open(home);
    expect(await done(second)).toBe(before);
    await second.you.button('Resume').click();
    await second.page.getByText(/left\./).waitFor();
    await second.you.button('Stop').click();
    await expect.poll(() => done(second)).toBeGreaterThan(before);
  });
});
