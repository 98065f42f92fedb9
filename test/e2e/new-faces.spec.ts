import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fastEcho } from '../machine/kits/programs';
import { violations } from './axe';
import { type Desk, expect, test } from './desk';

test.use({ waitsForPrompt: false });

const STAGE = '.machine';
const GREETING = join(import.meta.dirname, '../../resources/kits/greeting.asm');

async function setSwitches(desk: Desk, digits: string) {
  await desk.page.getByRole('textbox', { name: 'Switches in hexadecimal' }).fill(digits);
}

test('an Intellec 4 runs what is deposited; the search freezes its lamps; a MOD 40 steps', async ({
  desk,
}) => {
  const panel = desk.page.getByRole('region', { name: 'Front panel' });
  await desk.use('Intellec 4/MOD 4');
  await expect(panel.getByRole('img', { name: / lamp$/ })).toHaveCount(46);
  // The 31 rockers, with the key among the switches and the socket among the buttons.
  await expect(panel.getByRole('switch')).toHaveCount(22 + 1);
  await expect(panel.getByRole('button')).toHaveCount(9 + 1);
  for (const name of ['POWER', 'CMA ENABLE']) await desk.switch(name).check();
  // LDM 5, WRR, JUN 000
  for (const byte of ['D5', 'E2', '40', '00']) {
    await setSwitches(desk, byte);
    for (const name of ['WRITE', 'INCR']) await desk.button(name).press('Enter');
  }
  await expect(desk.group('Search address')).toHaveText('Search 004');
  await desk.switch('CMA ENABLE').uncheck();
  await desk.button('RAM').click();
  await expect(desk.group('ROM output ports')).toContainText('5000000000000000');
  await desk.switch('RUN').uncheck();
  await desk.expectLamps({ RAM: true, MON: false, CPU: true, 'SEARCH COMPLETE': false });
  await desk.switch('Switch 0').check();
  await desk.button('LOAD').click();
  await desk.expectLamps({ 'SEARCH COMPLETE': true });
  await desk.expectRow('ADDRESS', 1);
  await desk.expectRow('INSTRUCTION', 0xe2);
  await expect(desk.group('Lamps in hexadecimal')).toHaveText('Lamps 001 E2 WRR');
  await desk.switch('POWER').uncheck();

  await desk.use('Intellec 4/MOD 40');
  await desk.switch('POWER').check();
  await desk.button('RAM').click();
  await desk.expectLamps({ RUN: true });
  await desk.switch('STOP').check();
  await desk.expectLamps({ RUN: false });
  const lamps = desk.group('Lamps in hexadecimal');
  await expect(lamps).toHaveText(/^Lamps [\dA-F]{3} 00/);
  const address = parseInt((await lamps.textContent())!.split(' ')[1], 16);
  await desk.button('SINGLE STEP').click();
  await desk.expectRow('ADDRESS', (address + 1) & 0xfff);
  expect(await violations(desk, STAGE)).toEqual([]);
});

test("the 4289 board's settings bring the greeting through, and it takes a larger EPROM", async ({
  desk,
}) => {
  const setting = (name: string) => desk.page.getByRole('combobox', { name, exact: true });
  await desk.use('4289 board');
  await setting('CPU').selectOption('4040');
  await setting('Serial out').selectOption('ROM 0 bit 0');
  // With WRR for WMP it sends on a ROM port, where only that setting hears it.
  writeFileSync(
    await desk.willChoose('greeting.asm'),
    readFileSync(GREETING, 'utf8').replaceAll('WMP', 'WRR'),
  );
  await desk.switch('Kit on').check();
  await desk.button('Open program…').click();
  await expect(desk.paper).toContainText('HELLO');
  await desk.expectLamps({ 'RAM port 0 bit 0': false });
  await expect(setting('CPU')).toHaveValue('4040');
  expect(await violations(desk, STAGE)).toEqual([]);

  writeFileSync(await desk.willChoose('nops.bin'), new Uint8Array(2048));
  await desk.button('Fit an EPROM…').click();
  await expect(desk.group('Larger EPROM')).toHaveText('2716: nops.bin');
  await desk.button('Take out the EPROM').click();
  await expect(desk.group('4289 board, socket 15')).toBeVisible();
});

test('one button brings a fast program onto the CRT, which then takes keys typed anywhere', async ({
  desk,
}) => {
  await desk.use('4289 board');
  writeFileSync(await desk.willChoose('echo.asm'), fastEcho('test', 'ram0.0'));
  await desk.button('Open program…').click();
  await desk.button('Set 2400 baud and reset').click();
  const crt = desk.page.getByRole('region', { name: 'CRT' });
  await expect(crt).toContainText('ready>');
  await desk.page.keyboard.type('ok');
  await expect(crt).toContainText('ready>ok');
  await expect(crt.locator('textarea')).toBeFocused();
});

test("the MP7-03's switches and socket", async ({ desk }) => {
  const socket = desk.group('SIM4-01, programming socket');
  await desk.use('SIM4-01');
  await desk.switch('Kit on').check();
  await desk.switch('MP7-03').check();
  await desk.expectLamps({ 'MP7-03 data 7': false, 'MP7-03 burning': false });
  await desk.switch('DATA IN').check();
  await expect(desk.switch('DATA IN')).toContainText('COMPLEMENT');
  await desk.expectLamps({ 'MP7-03 data 7': true });
  await desk.button('Insert a blank 1702A', 'MP7-03 programmer').click();
  await expect(socket.getByRole('button')).toBeVisible();
  expect(await violations(desk, STAGE)).toEqual([]);
  await desk.button('Take out the chip').click();
  await expect(socket.getByRole('button')).toBeHidden();
  await desk.show('Kits');
  await desk.group('Chips to hand').getByRole('button').dragTo(socket);
  await expect(socket.getByRole('button')).toBeVisible();
  await desk.switch('MP7-03').uncheck();
  await expect(socket).toBeHidden();
});
