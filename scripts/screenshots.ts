// `npm run screenshots [-- FOLDER]`: takes the README's picture from the real app. With a folder, it also puts
// every page there at 1366x768, at 1920x1080 and at 200% scale, to be looked at.

import { join } from 'node:path';
import { expect } from '@playwright/test';
import { COMPUTER, operate, PROGRAMMER } from '../src/preload/protocol';
import { build, ROOT } from './run-tool';
import { type OpenWindow, provideWindow, withWindow } from './window-driver';

/** A session at the bench: a chip burned, a tape punched, and a program on the lamps. */
async function stage({ page, paper, send }: OpenWindow): Promise<void> {
  const type = (text: string): Promise<void> => send({ type: 'paste', terminal: 'teletype', text });
  await send({ type: 'setFullSpeed', on: true });
  await send({ type: 'mountLibraryTape', reader: 'teletype', name: 'hello' });
  await send({ type: 'addChip', place: PROGRAMMER, label: 'hello' });
  await send(operate(COMPUTER, { type: 'setSwitch', name: 'PRGM PROM PWR', on: true }));
  await send(operate(COMPUTER, { type: 'setDataSwitches', value: 0x38c3 }));
  await send({ type: 'setPunch', on: true });
  await type('R\nG100\nD100,12F\nX\nP100,1FF,0\nC100\nW100,120\n');
  await expect(paper).toContainText(/:010120.*\s+\./);
  await send({ type: 'setPunch', on: false });
  await send({ type: 'loadLibraryTape', machine: COMPUTER, name: 'chaser' });
  await send({ type: 'mountLibraryTape', reader: 'teletype', name: 'basic' });
  await type('G100\n');
  await expect(paper).toContainText(/G100\s+$/);
  await send({ type: 'setFullSpeed', on: false });
  await send({ type: 'chooseOwnProgramToBurn', name: 'calculator' });
  await send({ type: 'setBurnChoices', target: 'sim4', dialect: null, from: null });
  await expect(page.getByRole('status')).toHaveCount(0, { timeout: 10_000 });
}

async function shoot({ page }: OpenWindow, tab: string, path: string): Promise<void> {
  await page.getByRole('tab', { name: tab, exact: true }).click();
  await page.mouse.move(0, 0);
  await page.evaluate('document.activeElement.blur()');
  await page.waitForTimeout(600);
  await page.screenshot({ path });
  console.log(path);
}

await provideWindow();
build();
await withWindow(async (window) => {
  await window.resize(1600, 890);
  await stage(window);
  await shoot(window, 'PROMs', join(ROOT, 'docs/bench.png'));
});

const folder = process.argv.at(2);
// prettier-ignore
const SIZES = folder === undefined ? [] : [[1366, 768, 1], [1920, 1080, 1], [1366, 768, 2]];
for (const [width, height, scale] of SIZES) {
  const everyPage = async (window: OpenWindow): Promise<void> => {
    await window.resize(width, height);
    await stage(window);
    const tabs = await window.page
      .getByRole('tablist', { name: 'On the bench' })
      .getByRole('tab')
      .allTextContents();
    for (const tab of tabs)
      await shoot(window, tab, join(folder ?? '', `${width}x${height}@${scale}-${tab}.png`));
  };
  await withWindow(everyPage, [`--force-device-scale-factor=${scale}`]);
}
