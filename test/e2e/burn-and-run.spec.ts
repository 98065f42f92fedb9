// The window around the job in hand: source, machine and paper together, and one action from source to chip.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './desk';
import { editor, fromMenu } from './workbench';

/** A pane's edge can fall within a pixel. */
const WHOLE = { ratio: 0.995 };

const SHOW = ' NOP\n FIM P0,0\n SRC P0\n LDM 1\n WMP\n JUN SHOW\nSHOW: LDM 0\n WRR\n JUN $\n';

test('two rounds of edit, burn and run, and the files saved, take at most eight clicks', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1366, 768);
  await page.evaluate(`window.clicks = 0; addEventListener('pointerdown', () => window.clicks++, true)`);
  writeFileSync(await desk.willChoose('show.asm'), SHOW);

  await desk.show('Workbench');
  await fromMenu(desk, 'File', 'Open…');
  await desk.use('SIM4-01');
  await editor(desk).getByText('SHOW:').click();
  for (const digit of [5, 6]) {
    for (const key of ['End', 'Backspace', String(digit)]) await page.keyboard.press(key);
    await desk.button('Burn and run').click();
    await desk.expectLamps({
      'ROM port 0 bit 2': true,
      'ROM port 0 bit 1': digit === 6,
      'ROM port 0 bit 0': digit === 5,
    });
  }
  await expect(desk.group('Burned chips')).toContainText('on the SIM4-01, where a 1 is a low pin (N)');
  const folder = await desk.willChoose('chips');
  mkdirSync(folder);
  await desk.button('Save as files…').click();
  await expect(page.getByRole('status')).toContainText('Saved show-0.bin');

  expect(await page.evaluate('window.clicks')).toBeLessThanOrEqual(8);
  expect(readdirSync(folder)).toEqual(['show-0.bin']);
  const trueBytes = [0x00, 0x20, 0x00, 0x21, 0xd1, 0xe1, 0x40, 0x08, 0xd6, 0xe2, 0x40, 0x0a];
  expect([...readFileSync(join(folder, 'show-0.bin'))]).toEqual([
    ...trueBytes.map((byte) => 255 - byte),
    ...Array(244).fill(0),
  ]);
  await expect(desk.switch('Full speed')).not.toBeChecked();
});

test('a laptop shows 20 lines of source with the machine and the paper, wired together', async ({ desk }) => {
  const { page } = desk;
  // What is left of 1366x768 under a title, a menu and a task bar.
  await desk.resize(1366, 680);
  await page.reload();
  await expect(desk.machine('Intellec 8/MOD 80')).toBeChecked();
  await expect(page.getByRole('region', { name: 'Front panel' })).toBeInViewport(WHOLE);
  await desk.show('Workbench');
  await fromMenu(desk, 'File', 'calculator (4004)');
  await expect(desk.machine('SIM4-02')).toBeChecked();
  await expect(desk.group("Teletype's cable")).toContainText('Wired to the Intellec');
  await editor(desk).press('ControlOrMeta+Shift+Enter');
  await desk.expectPaperToEnd('4004 CALCULATOR');

  await expect(editor(desk).locator('.cm-line').nth(19)).toBeInViewport({ ratio: 0.3 });
  await expect(page.getByRole('region', { name: 'SIM4-02' })).toBeInViewport(WHOLE);
  await expect(desk.teletype).toBeInViewport(WHOLE);
  await expect(desk.group("Teletype's cable")).toContainText('Wired to the SIM4-02');
  await desk.type('2+2=', '2+2=4');
  await desk.use('Intellec 8/MOD 80');
  await desk.type('H1,2\n', '0003 FFFF\n.');
  await desk.use('SIM4-02');
  await desk.type('3*3=', '3*3=9');
});

test('a burn can be watched on the Intellec, and stopped', async ({ desk }) => {
  await desk.show('Workbench');
  await fromMenu(desk, 'File', 'chaser (4004)');
  await desk.switch('Watch').check();
  await desk.button('Burn and run').click();
  await expect(desk.group('Burned chips')).toContainText(
    "Chip 1 of 1 for the SIM4-02. R reads the chip's tape",
  );
  await expect(desk.lamp('RUN')).toBeVisible();
  await desk.button('Stop burning').click();
  await expect(desk.group('Burned chips')).toHaveCount(0);
  await expect(desk.switch('Kit on')).not.toBeChecked();
});

test('each dead end has its button', async ({ desk }) => {
  const note = desk.teletype.getByRole('note');
  const mend = async (cause: string) => {
    await expect(note).toContainText(cause);
    await note.getByRole('button').click();
  };
  await desk.show('Workbench');
  await desk.button('Burn and run').click();
  await expect(desk.page.getByRole('alert')).toContainText('Give it ORG 3000H');
  await desk.button('Run it in RAM').click();
  await desk.expectPaperToEnd(/ABC/);

  await desk.use('SIM4-01');
  await mend('sockets of the SIM4-01 are empty');
  // Until the window shows it on, there is nothing to uncheck.
  await expect(desk.switch('Kit on')).toBeChecked();
  await desk.switch('Kit on').uncheck();
  await mend('switched off');
  await desk.switch('TTY cable').uncheck();
  await mend('plugged into the Intellec');
  await desk.page.getByRole('radio', { name: 'LOCAL' }).check();
  await mend('in LOCAL');
  await desk.page.keyboard.press('F5');
  await mend('debugger has stopped');
  await expect(note).toHaveCount(0);
  await expect(desk.group('Debugger')).toContainText('Running');
});

test('the manual opens in the window, is searched, follows its links, and lists the keys', async ({
  desk,
}) => {
  const { page } = desk;
  const manual = page.getByRole('dialog', { name: 'Manual' });
  await desk.chooseMenuItem('Manual');
  await expect(manual.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('memck');
  await manual
    .getByRole('button', { name: /^The monitor/ })
    .first()
    .click();
  await expect(manual.getByRole('article')).toContainText('1FBFH with 8K');
  await manual.getByRole('searchbox').fill('zzzzqq');
  await expect(manual.getByRole('status')).toContainText('Nothing in the manual');
  await desk.button('Back').click();
  await manual.getByRole('link', { name: 'has not been run' }).click();
  await expect(manual.getByRole('heading', { name: 'What has been run' })).toBeInViewport();
  await page.keyboard.press('Escape');

  await expect(desk.teletype.getByRole('textbox')).toBeFocused();
  await desk.expectPaperToEnd('MONITOR\n.');
  await fromMenu(desk, 'Help', 'Keys');
  await expect(manual.getByRole('row', { name: /Ctrl\+Shift\+Enter/ })).toContainText('Burn and run');
});

test('a round needs no pointer: the machine, the source, the burn and the files', async ({ desk }) => {
  const { keyboard } = desk.page;
  /** Backwards, since the teletype and the source take Tab. */
  const reach = async (control) => {
    for (let stops = 0; stops < 120; stops++) {
      if (await control.evaluate((element) => element.contains(document.activeElement))) return;
      await keyboard.press('Shift+Tab');
    }
    throw new Error('the keyboard does not reach it');
  };
  const tab = (name: string) => desk.page.getByRole('tab', { name, exact: true });
  await reach(tab('Guide'));
  for (const name of ['Tapes', 'PROMs', 'Burn', 'Kits', 'Workbench']) {
    await keyboard.press('ArrowRight');
    await expect(tab(name)).toBeFocused();
  }
  await reach(desk.button('File'));
  await keyboard.press('Enter');
  await expect(desk.item('New')).toBeFocused();
  await keyboard.type('chaser (');
  await expect(desk.item('chaser (4004)')).toBeFocused();
  await keyboard.press('Enter');
  await expect(desk.machine('SIM4-02')).toBeChecked();
  await reach(desk.page.getByRole('radiogroup', { name: 'Machine in use' }));
  await keyboard.press('Home');
  await expect(desk.machine('Intellec 8/MOD 80')).toBeFocused();
  for (const name of ['Intellec 8/MOD 8', 'Intellec 4/MOD 4', 'Intellec 4/MOD 40', 'SIM4-01']) {
    await keyboard.press('ArrowRight', { delay: 100 });
    await expect(desk.machine(name)).toBeChecked();
  }
  await reach(desk.button('Burn and run'));
  await keyboard.press('Enter');
  await expect(desk.group('Burned chips')).toContainText('in 1 chip on the SIM4-01');

  const folder = await desk.willChoose('chips');
  mkdirSync(folder);
  await reach(desk.button('Save as files…'));
  await keyboard.press('Enter');
  await expect.poll(() => readdirSync(folder)).toEqual(['chaser-0.bin']);
});
