import { expect, test } from './desk';

test('the panel has its 48 lamps, 31 rockers and key, and comes up running', async ({ desk }) => {
  const panel = desk.page.getByRole('region', { name: 'Front panel' });
  await expect(panel.getByRole('img', { name: / lamp$/ })).toHaveCount(48);
  await expect(panel.getByRole('switch')).toHaveCount(16 + 7 + 1);
  await expect(panel.getByRole('button')).toHaveCount(8 + 1);
  await expect(desk.switch('POWER')).toBeChecked();
  await desk.expectLamps({ RUN: true, FETCH: true, 'ADDRESS 13': true, 'ADDRESS 15': false, HALT: false });
});

test('stepping by cycle, and with Shift by instruction, from the keyboard too', async ({ desk }) => {
  await desk.switch('WAIT').press('Space');
  await desk.button('RESET').press('Enter');
  await desk.expectRow('DATA', 0xc3);
  await desk.button('STEP/CONT').click();
  await desk.expectRow('ADDRESS', 1);
  await desk.expectLamps({ WAIT: true, FETCH: false, MEM: true });
  await desk.button('STEP/CONT').click({ modifiers: ['Shift'] });
  await desk.expectRow('ADDRESS', 0x3800);
});

test('a drag sets a run of switches, and a number can be typed into them', async ({ desk }) => {
  const field = desk.page.getByRole('textbox', { name: 'Switches in hexadecimal' });
  await desk.switch('Switch 15').hover();
  await desk.page.mouse.down();
  for (const bit of [14, 13, 12]) await desk.switch(`Switch ${bit}`).hover();
  await desk.page.mouse.up();
  await desk.switch('Switch 11').hover();
  await expect(field).toHaveValue('F000');
  await field.fill('0102');
  await expect(desk.page.getByRole('switch', { name: /^Switch/, checked: true })).toHaveCount(2);
  await expect(desk.switch('Switch 8')).toBeChecked();
});

test('DEP can be left down for DEP AT HLT', async ({ desk }) => {
  await desk.switch('Full speed').check();
  await desk.type('S100 76\n', '-76\n.');
  await desk.setSwitches(0xffa5);
  for (const name of ['DEP AT HLT', 'I/O ACCESS']) await desk.switch(name).check();
  await desk.button('DEP').click({ modifiers: ['Shift'] });
  await desk.expectLamps({ 'ACCESS REQ': true, 'REGISTER 7': false });
  await desk.type('G100\n');
  await desk.expectRow('REGISTER', 0xa5);
});
