import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/command.ts';
import { eachShell } from './session.ts';

eachShell((launch) => {
  test('exports both reports, a plot as SVG and PNG, and a table as CSV', async () => {
    const at = scratch();
    const { app, page, you } = await launch(at('home'));
    const save = async (button: string, name: string) => {
      await app.pickFile(() => you.button(button).click(), at(name));
      await page.getByText(`Wrote ${at(name)}`).waitFor();
      return readFileSync(at(name));
    };
    const exported = async (button: string, name: string) => {
      await you.button('Export plots and tables').click();
      return save(button, name);
    };
    await you.button('Unterminated').click();
    await you.button(/^U2: Fail/).waitFor();

    await you.menu('Report…');
    expect((await save('Save…', 'net.pdf')).toString('latin1')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
    await you.menu('Report…');
    await you.button('HTML').click();
    await page.getByRole('checkbox', { name: 'Eyes' }).uncheck();
    await page.getByRole('checkbox', { name: 'min', exact: true }).uncheck();
    const html = String(await save('Save…', 'net.html'));
    expect(html).toMatch(/✗ Fail.*Not judged at the min corner.*Waveforms<\/h2>/s);
    expect(html).not.toContain('Eyes</h2>');

    const svg = String(await exported('Waveforms as SVG', 'plot.svg'));
    expect(svg).toContain(await page.locator('[data-trace="U2.pin"]').getAttribute('d'));
    expect(svg).toContain('>U2.pin</text>');
    expect(svg).not.toMatch(/var\(|class=/);
    const png = await exported('Waveforms as PNG', 'plot.png');
    const traced = await page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      // The first trace is #0072b2.
      return data.filter((red, k) => k % 4 === 0 && red === 0 && data[k + 1] === 0x72).length / image.width;
    }, [...png]);
    expect(traced).toBeGreaterThan(1);

    await page.getByRole('tab', { name: 'Measurements' }).click();
    const [head, row] = String(await exported('Receivers as CSV', 'receivers.csv')).split('\n').map((line) => line.split(','));
    expect(row[0]).toBe('U2');
    expect(Number(row[head.indexOf('Min (V)')])).toBeLessThan(-0.7);
  });
});
