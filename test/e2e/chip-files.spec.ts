import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './desk';

test('a program is saved for a 2716 before and after burning, with its checksum in view', async ({
  desk,
}) => {
  const { page } = desk;
  await desk.switch('Full speed').check();
  await desk.show('Burn');
  writeFileSync(await desk.willChoose('tiny.bin'), 'S1060000D54000E4\nS9030000FC\n');
  await desk.button('Open program…').click();
  await page.getByRole('radio', { name: '4289 board, wired direct' }).check();
  await expect(desk.group('Plan')).toContainText('it was read as S-records');

  const folder = await desk.willChoose('chips');
  mkdirSync(folder);
  const files = desk.group('Files for real chips');
  await files.getByRole('combobox').selectOption('2716');
  await expect(files).toContainText('Checksum of the 2716 at 0000H: F618 (0007F618 in full)');
  await desk.button('Save for real chips').click();
  await desk.item('Raw bytes…').click();
  await expect(page.getByRole('status')).toContainText('Saved tiny-0.bin');
  expect([...readFileSync(join(folder, 'tiny-0.bin'))]).toEqual([0xd5, 0x40, 0, ...Array(2045).fill(0xff)]);

  await desk.button('Burn 1 chip').click();
  const set = page.getByRole('listitem', { name: 'tiny set' });
  await expect(set).toContainText('Checksum of the 1702A at 0000H: 0115');
  await set.getByRole('combobox').selectOption('2708');
  await desk.button('Other forms').click();
  await desk.item('S-records…').click();
  await expect(page.getByRole('status')).toContainText('Saved tiny-0.s19');
  expect(readFileSync(join(folder, 'tiny-0.s19'), 'latin1')).toContain('S11303F0FFFF');
});

test("an opened chip shows its checksum, and its reader's warning stays", async ({ desk }) => {
  writeFileSync(await desk.willChoose('old.txt'), '0000 D5 40 00\n');
  await desk.show('PROMs');
  await desk.button('Open chip…').click();
  await expect(desk.group('Chip in hand')).toContainText('1702A, checksum 0115');
  await expect(desk.page.getByRole('alert')).toContainText("only 3 of a chip's 256 bytes");
});
