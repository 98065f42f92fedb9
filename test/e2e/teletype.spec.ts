import { readFileSync, writeFileSync } from 'node:fs';
import { type Desk, expect, test } from './desk';

const position = (desk: Desk, group: string, name: string) =>
  desk.group(group).getByRole('radio', { name, exact: true });

async function paste(desk: Desk, text: string) {
  await desk.app.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
  await desk.teletype.getByRole('textbox').focus();
  await desk.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste());
}

test.beforeEach(async ({ desk }) => {
  await desk.page.keyboard.press('F2');
  await expect(desk.switch('Full speed')).toBeChecked();
});

test('keys go to the teletype even after a switch was worked; arrow keys do not', async ({ desk }) => {
  await desk.switch('Switch 3').click();
  await desk.page.keyboard.type('h1');
  await desk.page.keyboard.press('ArrowUp');
  await desk.page.keyboard.type(',2\n');
  await desk.expectPaperToEnd('.H1,2\n0003 FFFF\n.');
});

test('a long paste arrives whole, and the paper outlives a reload', async ({ desk }) => {
  const numbers = Array.from({ length: 100 }, (_, index) => 1000 + index);
  await paste(desk, numbers.map((number) => `h${number},0\r\n`).join(''));
  const expected = `${numbers.map((number) => `.H${number},0\n${number} ${number}\n`).join('')}.`;
  await desk.expectPaperToEnd(expected);
  await desk.page.reload();
  await desk.expectPaperToEnd(expected);
});

test('the paper overstrikes, shows arrows, and obeys no escape sequence', async ({ desk }) => {
  await desk.teletype.getByRole('radio', { name: 'LOCAL' }).check();
  await paste(desk, '\x1bcA^_\x1b[2J\r //');
  await desk.expectPaperToEnd(/MONITOR\n\.CA\^_\[2J$/);
  await expect(desk.teletype.locator('.xterm-rows')).toContainText(/MONITOR.*\.CA↑←\[2J/);
  await expect(desk.teletype.locator('.overstrikes [data-glyph="/"]')).toHaveCount(2);
});

test('a tape is punched, mended with B.SP., saved, and released to the shelf', async ({ desk }) => {
  await desk.teletype.getByRole('radio', { name: 'LOCAL' }).check();
  await position(desk, 'Punch', 'ON').check();
  await desk.type('AX', 'AX');
  await desk.button('B.SP.').click();
  for (const key of ['RUBOUT', 'LINE FEED', 'ESC']) await desk.button(key).click();
  await expect(desk.group('Punch').getByRole('img')).toHaveAccessibleName('4 rows punched');
  const file = await desk.willChoose('mended.tap');
  await desk.button('Save tape…', 'Punch').click();
  await expect(desk.page.getByRole('status')).toContainText('Saved');
  expect([...readFileSync(file)]).toEqual([0xc1, 0xff, 0x8a, 0x9b]);
  await desk.button('REL.', 'Punch').click();
  await desk.show('Tapes');
  await expect(desk.page.getByRole('list', { name: 'Your tapes' })).toContainText('4 rows');
});

test('the reader obeys its lever', async ({ desk }) => {
  await desk.fromLibrary('hello', 'Put in reader');
  await position(desk, 'Reader', 'STOP').check();
  await desk.type('R\n', /\.R\n\.$/);
  await expect(desk.group('Reader').getByRole('img')).toHaveAccessibleName(/at row 0 /);
  await position(desk, 'Reader', 'START').check();
  await desk.type('R\nG100\n', /HELLO FROM 1974[^]*\.$/);
});

test('the CRT is a second console', async ({ desk }) => {
  await desk.type('AC=C\n', 'AC=C');
  await desk.show('CRT');
  const crt = desk.page.getByRole('region', { name: 'CRT' });
  await crt.click();
  await desk.page.keyboard.type('H5,3\n');
  await expect(crt.getByRole('log')).toContainText('0008 0002');
});

test('a bad file is named with its line and cause, and changes nothing', async ({ desk }) => {
  writeFileSync(await desk.willChoose('bad.hex'), ':01010000AA54\n:01010100AA00\n');
  await desk.show('Tapes');
  await desk.button('File straight into RAM…').click();
  await expect(desk.page.getByRole('alert')).toContainText(/bad\.hex:2: error: .*checksum/);
  await desk.type('D100,100\n', '0100 00\n.');
});

const key = (desk: Desk, name: string) => desk.button(`Teletype key ${name}`);

async function openKeyboard(desk: Desk) {
  await desk.resize(1366, 740);
  await expect(desk.button('All keys')).toHaveAttribute('aria-expanded', 'true');
}

test('clicked keys type, SHIFT and CTRL latch for one key, and the focus stays on the paper', async ({
  desk,
}) => {
  await openKeyboard(desk);
  for (const name of ['H', '7', ',', '2', 'RETURN']) await key(desk, name).click();
  await desk.expectPaperToEnd('.H7,2\n0009 0005\n.');
  await expect(desk.teletype.getByRole('textbox')).toBeFocused();
  await desk.teletype.getByRole('radio', { name: 'LOCAL' }).check();
  for (const name of ['left SHIFT', 'P', 'P', 'CTRL', 'J', 'J']) await key(desk, name).click();
  await desk.expectPaperToEnd(/\.@P\n +J$/);
});

test('REPT repeats a key that is held, and the arrows move about the keyboard', async ({ desk }) => {
  await openKeyboard(desk);
  await desk.teletype.getByRole('radio', { name: 'LOCAL' }).check();
  await key(desk, 'REPT').click();
  await key(desk, 'X').hover();
  await desk.page.mouse.down();
  await desk.expectPaperToEnd('XXXX');
  await desk.page.mouse.up();
  await expect(key(desk, 'REPT')).toHaveAttribute('aria-pressed', 'false');
  await key(desk, 'G').focus();
  for (const press of ['ArrowUp', 'ArrowRight', 'Space']) await desk.page.keyboard.press(press);
  await desk.expectPaperToEnd('XY');
  await expect(desk.teletype.getByRole('toolbar').locator('[tabindex="0"]')).toHaveAccessibleName(
    'Teletype key Y',
  );
});

test('beside the workbench the keyboard folds to five keys, and opens again', async ({ desk }) => {
  await openKeyboard(desk);
  await desk.show('Workbench');
  await expect(desk.teletype.getByRole('toolbar').getByRole('button')).toHaveCount(5);
  await desk.button('All keys').click();
  await key(desk, 'H').click();
  await desk.expectPaperToEnd('.H');
});
