import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { electronFlags } from '../../src/main/host/electron-launch';
import { SaveSlot } from '../../src/main/host/saving/save-slot';
import { BURN_AND_PUNCH, soundProgress } from '../host/saving/burn-and-punch';
import { Desk, expect, test } from './desk';

const PROMISED_MS = 2_000;

/** All of its processes at once, as a power cut would. Playwright has made them a group. */
async function kill({ app }: Desk) {
  const child = app.process();
  const exited = once(child, 'exit');
  if (process.platform === 'win32') child.kill('SIGKILL');
  else process.kill(-child.pid!, 'SIGKILL');
  await exited;
}

function choose({ app }: Desk, label: string) {
  return app.evaluate(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items);
    items.find((item) => item.label === wanted).click();
  }, label);
}

function framesPunched({ page }: Desk): Promise<number> {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const stop = window.intellec.onFrame(
          ({ isWhole, view }) => isWhole && (stop(), resolve(view.punches.teletype.length)),
        );
      }),
  );
}

test('a quit loses nothing, however recent', async ({ folder }) => {
  const first = await Desk.open(folder);
  await first.expectPaperToEnd('\n.');
  await first.type('H12', '.H12');
  await first.switch('Switch 3').check();
  await first.quit();

  const second = await Desk.open(folder);
  await expect(second.switch('Switch 3')).toBeChecked();
  await second.type(',1\n', /^\s*INTELLEC.*MONITOR\n\.H12,1\n0013 0011\n\.$/);
  await second.quit();
});

test("the window's size, zoom, panes and page outlast a kill @electron", async ({ folder }) => {
  const look = async ({ page }: Desk) => [
    await page.evaluate('[innerWidth, innerHeight, devicePixelRatio]'),
    await page.getByRole('separator', { name: 'Width of the machine' }).getAttribute('aria-valuenow'),
    await page.getByRole('tab', { selected: true }).first().textContent(),
  ];
  const first = await Desk.open(folder);
  await first.resize(1_300, 800);
  await first.app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].setZoomLevel(-1));
  await first.show('PROMs');
  await first.page.getByRole('separator', { name: 'Width of the machine' }).press('ArrowLeft');
  await setTimeout(PROMISED_MS);
  const before = await look(first);
  await kill(first);

  const second = await Desk.open(folder);
  await expect.poll(() => look(second)).toEqual(before);
  await second.quit();
});

test('kills while burning and punching lose nothing older than two seconds @electron', async ({ folder }) => {
  let saved = 0;
  for (const waitMs of fc.sample(fc.noBias(fc.integer({ min: 300, max: 1_100 })), {
    seed: 1974,
    numRuns: 5,
  })) {
    const desk = await Desk.open(folder);
    if (saved === 0) {
      // The punch copies whatever is printed, so the sign-on must be over.
      await desk.expectPaperToEnd('\n.');
      // Nor may the monitor run between the reset and the jump.
      const requests = [{ type: 'pause' }, ...BURN_AND_PUNCH, { type: 'resume' }];
      await desk.page.evaluate((all) => Promise.all(all.map(window.intellec.send)), requests);
    }
    await setTimeout(waitMs);
    const owed = await framesPunched(desk);
    await setTimeout(PROMISED_MS);
    await kill(desk);

    const news: string[] = [];
    const found = new SaveSlot(join(folder, 'home'), 'bench').read((item) => news.push(item));
    expect(news).toEqual([]);
    expect(owed).toBeGreaterThan(saved);
    saved = soundProgress(found!.state.bench);
    expect(saved).toBeGreaterThanOrEqual(owed);
  }
});

test('a second launch hands over to the first @electron', async ({ desk }) => {
  const electron = await desk.app.evaluate(({ app }) => {
    app.on('second-instance', () => (globalThis.wasCalled = true));
    return process.execPath;
  });
  const { status, stderr } = spawnSync(electron, [join(import.meta.dirname, '../..'), ...electronFlags()], {
    env: { ...process.env, INTELLEC_HOME: join(desk.folder, 'home') },
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('already open')]);
  await expect.poll(() => desk.app.evaluate(() => globalThis.wasCalled)).toBe(true);
});

test('a bench is saved to a file and opened again from the File menu', async ({ desk }) => {
  await desk.type('H12,1\n', '0013 0011\n.');
  await desk.willChoose('my bench.intellec');
  await choose(desk, 'Save Bench As…');
  await expect(desk.page.getByRole('status')).toContainText('Saved my bench.intellec');
  await desk.type('H2,2\n', '0004 0000\n.');
  await choose(desk, 'Open Bench…');
  await expect(desk.page.getByRole('status')).toContainText(/Opened my bench.*kept as .*bench\.replaced/);
  await desk.expectPaperToEnd('0013 0011\n.');
});

test('the user is told of a damaged save', async ({ folder }) => {
  mkdirSync(join(folder, 'home'));
  for (const name of ['bench.intellec', 'window.json']) writeFileSync(join(folder, 'home', name), 'rubbish');
  const desk = await Desk.open(folder);
  await expect(desk.page.getByRole('alert')).toContainText('set aside as bench.damaged');
  const [aside] = /bench\.damaged\S*intellec/.exec((await desk.page.getByRole('alert').textContent())!)!;
  await desk.quit();
  expect(readFileSync(join(folder, 'home', aside), 'utf8')).toBe('rubbish');
});

test('with a folder that cannot be written the bench still works, and quitting asks first', async ({
  folder,
}) => {
  writeFileSync(join(folder, 'home'), 'a file is in the way');
  const desk = await Desk.open(folder);
  await expect(desk.page.getByRole('alert')).toContainText(/cannot write.*stays in memory/);
  const question = await desk.app.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_window, { message }) => (resolve(message), { response: 0 });
        app.quit();
      }),
  );
  expect(question).toContain('quitting loses it');
  await desk.expectPaperToEnd('\n.');
  await desk.app.evaluate(({ dialog }) => void (dialog.showMessageBox = async () => ({ response: 1 })));
  await desk.app.close();
});
