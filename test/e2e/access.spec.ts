import { violations } from './axe';
import { type Desk, expect, test } from './desk';

// These are bound by the processor, so on a busy machine they take several times as long.
test.describe.configure({ timeout: 360_000 });

async function audit(desk: Desk, view: string, part?: string) {
  expect.soft(await violations(desk, part), view).toEqual([]);
}

const auditTray = (desk: Desk, view: string) => audit(desk, view, '.tray');

test('axe finds nothing in the guide, a burn, or the pages of chips and tapes', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1280, 720);
  await audit(desk, 'the first launch');
  for (const card of ['Monitor', 'Editor', '8080', '4004', 'Lessons']) {
    await desk.button(card).click();
    if (card !== 'Lessons') await auditTray(desk, card);
  }
  await desk.button('Burn a PROM and run it on a 4004').click();
  await expect(desk.group('Lesson')).toBeVisible();
  await auditTray(desk, 'a lesson');

  await desk.show('Burn');
  await desk.button('Ours').click();
  await audit(desk, 'a menu, under the strip of a lesson', '.tray, .menu');
  await desk.item('chaser').click();
  await page.getByRole('radio', { name: 'SIM4-01 or SIM4-02' }).check();
  await desk.button('Burn 1 chip').click();
  await desk.button('Plug into').click();
  await audit(desk, 'a burned set, its menu and a notice');
  await desk.button('Leave the lesson').click();
  await desk.show('PROMs');
  await page.getByRole('button', { name: /^chaser.*Drawer/ }).click();
  for (const name of ['PROMs', 'Tapes', 'CRT']) {
    await desk.show(name);
    await auditTray(desk, name);
  }
});

test('axe finds nothing on any kit', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1280, 720);
  await desk.show('Kits');
  const kits = page.getByRole('combobox', { name: 'Kit on the bench' });
  for (const label of await kits.getByRole('option').allTextContents()) {
    await kits.selectOption({ label });
    await desk.switch('Kit on').check();
    await audit(desk, label, '.tray, .machine, .cable');
  }
});

test('axe finds nothing in the workbench, running or stopped', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1280, 720);
  await desk.show('Workbench');
  await desk.button('File').click();
  await audit(desk, 'the File menu', '.tray, .menu');
  await page.keyboard.press('Escape');
  await page
    .getByRole('textbox', { name: /^Source/ })
    .fill(' ORG 100H\nLOOP: INR A ; COUNT\n OUT 0FFH\n JMP LOOP\n');
  await desk.button('Run now').click();
  const tabs = await desk.group('Debugger').getByRole('tab').allTextContents();
  expect(tabs.length).toBeGreaterThan(4);
  for (const state of ['running', 'stopped']) {
    if (state === 'stopped') await desk.button('Stop').click();
    for (const tab of tabs) {
      await desk.show(tab);
      await audit(desk, `${tab}, ${state}`, '[aria-label="Debugger"]');
    }
  }
});

test('axe finds nothing with an error, a hint and a tape in view', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1280, 720);
  await desk.fromLibrary('hello', 'Put in reader');
  await page.getByRole('radio', { name: 'FREE' }).check();
  await desk.show('Workbench');
  await page.getByRole('textbox', { name: /^Source/ }).fill(' JMP NOWHERE\n');
  await expect(desk.group('Assembly')).toContainText('NOWHERE');
  await desk.button('Run now').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(desk.teletype.getByRole('note')).toBeVisible();
  await audit(desk, 'an error, a hint and a tape');
});

test('axe finds nothing in Burn and run, a tooltip or the manual', async ({ desk }) => {
  const { page } = desk;
  await desk.resize(1280, 720);
  await desk.show('Workbench');
  await desk.button('File').click();
  await desk.item('chaser (4004)').click();
  await desk.switch('Watch').check();
  await desk.button('Burn and run').click();
  await expect(desk.button('Stop burning')).toBeVisible();
  await audit(desk, 'a burn', '.burn-strip');
  await desk.button('Hurry it up').click();
  await desk.button('Save as files…').waitFor();
  await desk.button('Run now').hover();
  await expect(page.getByRole('tooltip')).toContainText('Ctrl+Enter');
  await audit(desk, 'a plugged set, and a tooltip');
  await page.keyboard.press('Shift+F1');
  await page.getByRole('searchbox').fill('polarity');
  await audit(desk, 'the manual');
});

/** Those that the focus has yet to reach. The arrows reach the rest of a radio group, a tab list or a keypad. */
const TAB_STOPS =
  ':is(button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"], [type="radio"]:not(:checked), [role="tablist"], [role="radiogroup"], [role="toolbar"], [data-reached])';

/** What has the focus, and whether a ring is drawn on it or on the part that stands for it. */
const FOCUSED = `(() => {
  const element = document.activeElement;
  if (element === document.body) return null;
  const isRinged = (part) => part && getComputedStyle(part).outlineStyle !== 'none' && getComputedStyle(part).opacity !== '0';
  const box = element.querySelector(':scope > .control-box');
  const frame = element.closest('.crt, .cm-editor, .paper-well');
  element.dataset.reached = '';
  return {
    name: element.getAttribute('aria-label') ?? element.closest('label')?.textContent ?? element.textContent,
    isShown: box ? getComputedStyle(box).stroke !== 'none' : [element, element.nextElementSibling, frame].some(isRinged),
  };
})()`;

test('the keyboard reaches and works the bench, and a screen reader gets the paper and the lamps', async ({
  desk,
}) => {
  const { page } = desk;
  const { keyboard } = page;
  // Tab is a key of the teletype's and the source editor's, so a tour goes backwards.
  const tourBackTo = async (last: RegExp, within: string) => {
    await desk.teletype.getByRole('textbox').focus();
    for (let stops = 0, name = ''; stops < 150 && !last.test(name); stops++) {
      await keyboard.press('Shift+Tab');
      const focused = await page.evaluate<{ name: string; isShown: boolean } | null>(FOCUSED);
      name = focused?.name ?? '';
      expect.soft(focused?.isShown, `the focus shows on ${name}`).not.toBe(false);
    }
    const missed = page.locator(within).locator(TAB_STOPS).filter({ visible: true });
    expect
      .soft(await missed.evaluateAll((all) => all.map((stop) => stop.outerHTML.slice(0, 120))))
      .toEqual([]);
  };
  await tourBackTo(/^ASR-33 keyboard/, 'main');
  for (const name of ['PROMs', 'Burn', 'Kits', 'Workbench', 'CRT']) {
    await desk.show(name);
    await page.getByRole('tabpanel', { name }).locator(TAB_STOPS).first().waitFor({ state: 'attached' });
    await tourBackTo(/^Sound$/, '.tray-page');
  }
  await page.getByRole('tab', { name: 'CRT' }).press('ArrowRight');

  await desk.button('Start the monitor by hand').press('Enter');
  await expect(page.getByRole('tabpanel')).toBeFocused();
  await desk.button('Do it for me').press('Enter');
  await expect(desk.group('Lesson')).toContainText('Step 2 of');
  await expect(desk.button('Do it for me')).toBeFocused();
  await desk.switch('MEM ACCESS').press('Space');
  await desk.switch('Switch 7').press('Space');
  await desk.button('DEP').press('Enter');
  await expect(desk.lamp('DATA 7')).toHaveAccessibleDescription('lit');
  await expect(desk.lamp('DATA 6')).toHaveAccessibleDescription('dark');
  expect(await desk.paper.ariaSnapshot()).toContain('RECREATION MONITOR');

  const moving = `[...document.querySelectorAll('*')].flatMap((element) =>
    [null, '::before', '::after'].map((part) => getComputedStyle(element, part))
  ).filter((style) => style.transitionDuration !== '0s' || style.animationName !== 'none').length`;
  expect(await page.evaluate(moving)).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await page.evaluate(moving)).toBe(0);
});
