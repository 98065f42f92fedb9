// Each job a second time, and the ways back from a mistake.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Desk, expect, test } from './desk';
import { editor, field, fromMenu, openSource, stoppedLine } from './workbench';

const COUNTER = ' NOP\nLOOP: LDM 7\n XCH R3\n INC R3\n JUN LOOP\n';

const chips = (desk: Desk, name: RegExp) => desk.page.getByRole('button', { name });

test('two rounds of edit, burn, plug, break and step back', async ({ desk }) => {
  const { page } = desk;
  await desk.switch('Full speed').check();
  await openSource(desk, COUNTER);
  await editor(desk).getByText('INC').click();
  await page.keyboard.press('F9');

  for (const [was, value] of ['75', '53']) {
    await desk.button('Burn…').click();
    await page.getByRole('radio', { name: 'SIM4-01 or SIM4-02' }).check();
    await desk.show('Workbench');
    await editor(desk).getByText(was, { exact: true }).dblclick();
    await page.keyboard.type(value);
    await desk.show('Burn');
    if (value === '3') await expect(desk.group('Plan')).toContainText('Not the program as it is now');
    await desk.button('Burn 1 chip').click();
    await expect(page.getByRole('status')).toContainText('Burned and checked bug');
    await desk.button('Dismiss').click();

    await desk.button('Plug into').first().click();
    await desk.item('SIM4-02').click();
    await desk.switch('Kit on').check();
    await desk.show('Workbench');
    await expect(stoppedLine(desk)).toContainText('INC R3');
    await expect(field(desk, 'Register R3')).toHaveValue(value);

    await desk.button('Step back').click();
    await expect(stoppedLine(desk)).toContainText('XCH R3');
    await expect(field(desk, 'Register R3')).toHaveValue('0');
    await expect(desk.group('History')).toContainText('In the past');
  }

  await desk.button('Return to the present').click();
  await expect(stoppedLine(desk)).toContainText('INC R3');
  await expect(desk.group('History')).toHaveCount(0);
  await desk.show('Kits');
  await expect(chips(desk, /^bug-0/)).toHaveCount(2);
});

test('Shift+F5 moves nothing while the machine runs, or with no breakpoint', async ({ desk }) => {
  await desk.type('H1,2\n', '0003 FFFF\n.');
  await desk.page.keyboard.press('Shift+F5');
  await expect(desk.page.getByRole('alert')).toContainText('stop the machine');
  await desk.page.keyboard.press('F5');
  await desk.page.keyboard.press('Shift+F5');
  await expect(desk.page.getByRole('alert')).toContainText('no breakpoint');
  await desk.expectPaperToEnd('0003 FFFF\n.');
});

test('a monitor chip that is thrown away comes back by Undo, or by restoring the monitor', async ({
  desk,
}) => {
  const throwAway = async () => {
    await chips(desk, /^Monitor 3900H/).click();
    await desk.page.getByRole('combobox', { name: 'Where to' }).selectOption('Drawer');
    await desk.button('Move to').click();
    await desk.button('Throw away').click();
    await expect(chips(desk, /^Monitor 3900H/)).toHaveCount(0);
  };
  await desk.show('PROMs');
  await throwAway();
  await desk.button('Undo').click();
  await chips(desk, /^Monitor 3900H/).click();
  await desk.button('Throw away').click();
  await expect(chips(desk, /^Monitor 3900H/)).toHaveCount(0);
  await desk.page.keyboard.press('ControlOrMeta+z');
  await expect(chips(desk, /^Monitor 3900H/)).toHaveCount(1);
  await desk.button('Throw away').click();

  await expect(desk.page.getByRole('note')).toContainText('Restore the Monitor');
  await desk.chooseMenuItem('Restore the Monitor');
  await desk.expectPaperToEnd(/MONITOR[^]*MONITOR\n\.$/);
  await desk.type('H1,2\n', '0003 FFFF\n.');
});

test('torn paper is joined again, and a new bench keeps the old one', async ({ desk }) => {
  await desk.type('H1,2\n', '0003 FFFF\n.');
  await desk.chooseMenuItem('Tear Off the Paper');
  await desk.type('H2,2\n', /^ ?H2,2\n0004 0000\n\.$/);
  await desk.chooseMenuItem('Undo tearing off the paper');
  await desk.expectPaperToEnd(/0003 FFFF[^]*0004 0000\n\.$/);

  await desk.chooseMenuItem('New Bench');
  await desk.expectPaperToEnd(/^\s*INTELLEC.*MONITOR\n\.$/);
  const [kept] = /\S*bench\.replaced\S*intellec/.exec(await desk.page.getByRole('status').innerText()) ?? [];
  await desk.willChoose(kept);
  await desk.chooseMenuItem('Open Bench…');
  await desk.expectPaperToEnd('0004 0000\n.');
});

test('every item of a menu that lies across a splitter can be clicked', async ({ desk }) => {
  await desk.resize(1366, 768);
  await desk.show('Workbench');
  await fromMenu(desk, 'File', 'chaser (4004)');

  const splitter = await desk.page.getByRole('separator', { name: 'Width of the source' }).boundingBox();
  await desk.button('Debug').click();
  const item = await desk.item('Start, and stop at the first line').boundingBox();
  const [x, y] = [splitter.x + splitter.width / 2, item.y + item.height / 2];
  expect([item.x < x, x < item.x + item.width]).toEqual([true, true]);
  await desk.page.mouse.click(x, y);
  await expect(stoppedLine(desk)).toContainText('NOP');
});

test('typing goes on in the editor after a reload, and Save is in view', async ({ desk }) => {
  const path = await openSource(desk, ' NOP\n');
  await editor(desk).press('ControlOrMeta+End');
  writeFileSync(path, ' RET\n');
  await expect(editor(desk)).toContainText('RET');
  await desk.page.keyboard.type(' HLT');
  await desk.button('Save').click();
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(' RET\n HLT');
});

test('file dialogs open where the last one was', async ({ desk }) => {
  const path = join(desk.folder, 'my tapes', 'one.tap');
  mkdirSync(dirname(path));
  writeFileSync(await desk.willChoose(path), 'ABC');
  await desk.chooseMenuItem('Open Tape…');
  await expect(desk.group('Reader').getByRole('img')).toHaveAccessibleName(/one/);
  await desk.app.evaluate(({ dialog }) => {
    globalThis.opened = [];
    dialog.showOpenDialog = dialog.showSaveDialog = async (_window, { defaultPath }) => {
      globalThis.opened.push(defaultPath);
      return { canceled: true };
    };
  });
  await desk.chooseMenuItem('Open Chip…');
  await desk.show('Workbench');
  await fromMenu(desk, 'File', 'Save as…');
  await expect
    .poll(() => desk.app.evaluate(() => globalThis.opened))
    .toEqual([dirname(path), join(dirname(path), 'untitled.asm')]);
  await expect
    .poll(() => JSON.parse(readFileSync(join(desk.folder, 'home', 'window.json'), 'utf8')).lastFolder)
    .toBe(dirname(path));
});

test('a fault in drawing costs one pane, which can be reloaded', async ({ desk }) => {
  await desk.show('Workbench');
  await desk.page.evaluate(() => {
    HTMLPreElement.prototype.scrollTo = () => {
      throw new Error('planted');
    };
  });
  await desk.show('Console');
  await expect(desk.page.getByRole('alert')).toContainText(/The debugger could not be shown.*planted/);
  await expect(editor(desk)).toBeVisible();
  await desk.type('H1,2\n', '0003 FFFF\n.');
  await desk.button('Reload this pane').click();
  await expect(desk.group('Debugger')).toContainText('Running');
  expect(desk.errors.splice(0).join()).toContain('planted');
});
