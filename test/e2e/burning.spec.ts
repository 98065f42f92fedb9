import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assembleFile } from '../../src/main/host/assemble-file';
import { expect, test } from './desk';

const CALCULATOR = join(import.meta.dirname, '../../resources/kits/calculator.asm');

test('the calculator is assembled, burned, plugged into a SIM4-02, used, and saved as files', async ({
  desk,
}) => {
  const { page } = desk;
  await desk.switch('Full speed').check();
  await desk.show('Burn');
  await desk.willChoose(CALCULATOR);
  await desk.button('Open program…').click();
  await expect(
    page.getByRole('radiogroup', { name: 'Burn for' }).getByRole('radio', { checked: true }),
  ).toHaveCount(0);
  await page.getByRole('radio', { name: 'SIM4-01 or SIM4-02' }).check();
  await expect(desk.group('Plan')).toContainText(/assembled for the 4004.*complement of each byte/);
  await desk.button('Burn 3 chips').click();
  await expect(page.getByRole('status')).toContainText('Burned and checked calculator');
  expect((await desk.paperText()).match(/\.R\n\.P1000,10FF,0\n+\.C1000\n/g)).toHaveLength(3);

  await desk.button('Plug into').click();
  await desk.item('SIM4-02').click();
  await desk.switch('Kit on').check();
  await desk.expectPaperToEnd('4004 CALCULATOR');
  await desk.type('1974+52=', '1974+52=2026');

  await desk.show('PROMs');
  const folder = await desk.willChoose('chips');
  mkdirSync(folder);
  await desk.button('Save as files…').click();
  await expect(page.getByRole('status')).toContainText('Saved');
  const names = readdirSync(folder).sort();
  expect(names).toEqual(['calculator-0.bin', 'calculator-1.bin', 'calculator-2.bin']);
  const expected = new Uint8Array(3 * 256);
  for (const { address, bytes } of assembleFile(CALCULATOR, { cpu: '4004' }).image.segments)
    expected.set(
      bytes.map((byte) => 255 - byte),
      address,
    );
  expect([...Buffer.concat(names.map((name) => readFileSync(join(folder, name))))]).toEqual([...expected]);
});

test('a chip is dragged to the eraser and back, and moved by keyboard', async ({ desk }) => {
  const { page } = desk;
  const chip = page.getByRole('button', { name: /^old\.bin/ });
  writeFileSync(await desk.willChoose('old.bin'), new Uint8Array(256).fill(0xa5));
  await desk.show('PROMs');
  await desk.button('Open chip…').click();
  await expect(page.getByRole('cell', { name: 'A5' })).toHaveCount(256);

  await chip.click();
  await chip.dragTo(desk.group('Eraser'));
  await expect(desk.group('Eraser')).toContainText('15 min to go');
  await desk.switch('Full speed').check();
  await expect(desk.group('Chip in hand')).toContainText('blank 1702A');
  await chip.dragTo(desk.group('Drawer'));
  await expect(chip).toHaveAccessibleName('old.bin (Drawer)');

  await page.getByRole('combobox', { name: 'Where to' }).selectOption('PROM card, 3200H');
  await desk.button('Move to').press('Enter');
  await expect(chip).toHaveAccessibleName('old.bin (PROM card, 3200H)');
});
