// Benches that are not the main save: a new one, and the work of a launch that could not read it.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openBench, startNewBench } from '../../../src/main/host/saving/portable-bench';
import { scratchFolder } from '../scratch-folder';
import { launch } from './benches';

const choosing = (path?: string, confirms = false) => ({
  toOpen: async () => path,
  confirm: async () => confirms,
});
const switchesOf = ({ bench }) => bench.machines.mod80.panel.dataSwitches;

async function saveWith(folder: string, value: number) {
  const app = launch(folder);
  app.perform({ type: 'setDataSwitches', value });
  await app.work.save();
  return app;
}

test.each(['reads again', 'has been removed'])(
  'when the main save %s, work that was kept beside it is told of until it is opened',
  async (how) => {
    const pathOf = scratchFolder();
    const [folder, main, other] = ['', 'bench.intellec', 'bench-format-2.intellec'].map(pathOf);
    await saveWith(folder, 1);
    const sound = readFileSync(main);
    writeFileSync(main, JSON.stringify({ format: 'intellec-bench', version: 99 }));
    await saveWith(folder, 2);
    if (how === 'reads again') writeFileSync(main, sound);
    else rmSync(main);

    await launch(folder).work.save();
    const app = launch(folder);
    expect(app.live.control.notice).toMatchObject({ kind: 'error', text: expect.stringContaining(other) });
    await openBench(app.live, app.work, choosing(other));
    await app.work.save();
    const last = launch(folder);
    expect([switchesOf(last), last.live.control.notice]).toEqual([2, null]);
  },
);

test('a new bench has the monitor and the same source, and the old one can be opened', async () => {
  const pathOf = scratchFolder();
  const app = await saveWith(pathOf(''), 7);
  app.perform({ type: 'discardChip', id: 1 });
  app.live.workbench.edit('untitled.asm', '; mine', []);
  await startNewBench(app.live, app.work, choosing());
  expect([switchesOf(app), app.bench.chips.chips.length, app.paper()]).toEqual([
    0,
    8,
    expect.stringMatching(/^\s*INTELLEC.*\n\.$/),
  ]);
  expect(app.live.workbench.sourceView.shown.text).toBe('; mine');
  const kept = readdirSync(pathOf('')).find((name) => name.includes('replaced'));
  await openBench(app.live, app.work, choosing(pathOf(kept)));
  expect([switchesOf(app), app.bench.chips.chips.length]).toEqual([7, 7]);
});

test('where the old one cannot be kept, a new bench needs consent', async () => {
  const app = launch();
  app.perform({ type: 'setDataSwitches', value: 7 });
  await startNewBench(app.live, app.work, choosing());
  expect(switchesOf(app)).toBe(7);
  await startNewBench(app.live, app.work, choosing(undefined, true));
  expect(switchesOf(app)).toBe(0);
});
