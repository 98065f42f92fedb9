import { readFileSync } from 'node:fs';
import { violations } from './axe';
import { expect, test } from './desk';

test('the scope decodes, measures, goes back and exports, all by keyboard', async ({ desk }) => {
  const { page } = desk;
  const readout = desk.group('Scope readout');
  const screen = page.getByRole('application', { name: 'Scope screen' });
  await desk.show('Scope');
  for (let count = 0; count < 3; count++) await desk.button('Zoom out').press('Enter');
  await desk.type('D', 'D');
  await expect(readout).toContainText(/Characters: .* D$/);

  // 44H ends with one high bit, one low bit and the stop bits, so its last two edges are a bit apart.
  await screen.press('ArrowLeft');
  await screen.press('b');
  await screen.press('ArrowLeft');
  await expect(page.getByRole('switch', { name: 'Follow' })).not.toBeChecked();
  await expect(readout).toContainText(/9\.09\d* ms · 110 Hz or baud · 18,18\d CPU cycles/);
  for (let count = 0; count < 4; count++) await screen.press('ArrowLeft');
  await expect(readout).toContainText(/81\.8\d* ms/);
  await screen.press('Enter');
  await expect(readout).toContainText(/Teletype out fell: OUT \S+ at \w{4}H\. Stopped just before it\./);
  expect(await violations(desk, '.scope')).toEqual([]);

  await desk.button('Pins…').press('Enter');
  await page.getByRole('menuitemcheckbox', { name: 'Reader relay' }).press('Enter');
  await expect(screen).toContainText('Reader relay');
  expect(await violations(desk, '.scope-menu')).toEqual([]);
  await page.keyboard.press('Escape');

  const path = await desk.willChoose('line.vcd');
  await desk.button('Export VCD…').press('Enter');
  await expect(page.getByText('Saved line.vcd.').first()).toBeVisible();
  expect(readFileSync(path, 'utf8')).toMatch(/\$var wire 1 \S+ Reader_relay \$end/);
});
