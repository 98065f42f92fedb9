// A machine is its folders and its lines in the lists: with nothing else changed, it is a full member of the bench.
// test/e2e/new-machine.spec.ts does the same for its face and the command line.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { launch as launchWithoutTiny } from '../host/saving/benches';
import { scratchFolder } from '../host/scratch-folder';
import { copyWithTiny, ECHO } from './add-tiny';

const COPY = realpathSync(mkdtempSync(join(tmpdir(), 'intellec-tiny-')));
afterAll(() => rmSync(COPY, { recursive: true }));
copyWithTiny(COPY);

const host = (file: string) => import(join(COPY, 'src/main/host', `${file}.ts`));
const { LiveBench } = await host('live-bench');
const { newBench } = await host('new-bench');
const { SavedWork } = await host('saving/saved-work');
const { handleRequest, parseRequest } = await host('requests/table');
const { benchView, machineViews } = await host('view/view');

function launch(folder = scratchFolder()('')) {
  const live = new LiveBench(newBench());
  const { bench, debug } = live;
  const work = new SavedWork(live);
  work.open(folder);
  const ask = (type: string, fields = {}) =>
    handleRequest(parseRequest({ type, ...fields }, bench), live, {});
  const run = (seconds: number) => {
    debug.runFor(seconds * 2e6);
    do live.update();
    while (live.workbench.isBusy && debug.stop !== null);
  };
  return {
    live,
    bench,
    work,
    ask,
    run,
    view: () => benchView(live),
    lamps: () => machineViews(live.control).tiny.lamps,
    lastLine: () => bench.teletype.paper.text().split('\n').at(-1),
    type: async (text: string) => (await ask('paste', { terminal: 'teletype', text }), run(1)),
  };
}

async function runningEcho(folder?: string, breakLines: number[] = []) {
  const app = launch(folder);
  await app.ask('chooseKit', { board: 'tiny' });
  await app.ask('operate', { machine: 'tiny', action: { type: 'setSwitches', value: 1 } });
  await app.ask('setWorkbenchOpen', { on: true });
  await app.ask('editSource', { file: 'untitled.asm', text: ECHO, breakLines });
  await app.ask('runSource', { stopAtStart: false });
  return app;
}

test.each(['tsconfig.json', 'src/renderer/tsconfig.json'])(
  'it passes the type checker: %s',
  { timeout: 300_000 },
  (project) => {
    const tsc = join(COPY, 'node_modules/typescript/bin/tsc');
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], {
      cwd: COPY,
      encoding: 'utf8',
    });
    expect([status, stdout]).toEqual([0, '']);
  },
);

test("it runs the workbench's 8080 program, at its own rate, with the teletype, and is idle while it waits", async () => {
  const { bench, view, lamps, lastLine, type, run } = await runningEcho();
  await type('HAL');
  expect([view().cable, lastLine(), lamps(), bench.isIdle]).toEqual(['tiny', '.IBM', 3, true]);
  const cyclesOf = () => ['tiny', 'mod80'].map((name) => bench.machine(name).processor.cycles);
  const before = cyclesOf();
  run(1_000);
  expect(cyclesOf().map((cycles, index) => Math.round((cycles - before[index]) / 1e3))).toEqual([
    3_072_000, 2_000_000,
  ]);
});

test('it and the Intellec work at once, and end the same however time is sliced', async () => {
  const ended = async (slices: number) => {
    const { live, ask, run, bench } = await runningEcho();
    await ask('startMonitor', { machine: 'mod80' });
    run(5);
    await ask('paste', { terminal: 'teletype', text: 'AL=C\rD0,1FF\r' });
    run(1.5);
    await ask('plugTeletype', { into: 'tiny' });
    await ask('paste', { terminal: 'teletype', text: 'HAL' });
    for (let slice = 0; slice < slices; slice++) live.debug.runFor(2e6 / slices);
    expect([bench.teletype.paper.text().endsWith('IBM'), bench.crt.paper.text().length > 200]).toEqual([
      true,
      true,
    ]);
    return live.save().bench;
  };
  expect(await ended(1_600)).toEqual(await ended(1));
});

test('it takes a chip that the Intellec has burned in its polarity', async () => {
  const { ask, run, live, bench, type, lamps, lastLine } = launch();
  await ask('editSource', { file: 'untitled.asm', text: ECHO, breakLines: [] });
  await ask('burnSource');
  await ask('setBurnChoices', { target: 'tiny', dialect: null, from: null });
  await ask('startBurning');
  for (let seconds = 0; live.burner.isBurning && seconds < 500; seconds++) run(1);
  await ask('plugSet', { id: 1, machine: 'tiny' });
  await ask('setPower', { machine: 'tiny', on: true });
  await type('OK');
  const { cells } = bench.chips.find({ in: 'socket', machine: 'tiny', socket: 0 });
  expect([[...cells.subarray(0, 3)], lastLine(), lamps()]).toEqual([
    [0x31 ^ 0xff, 0xff, 0x03 ^ 0xff],
    '.OK',
    2,
  ]);
});

test('it is debugged by source line, and wound back', async () => {
  const { ask, run, view, type, lamps, live } = await runningEcho(undefined, [13]);
  const where = () => [view().inspection.place.line, live.debug.processor.peekData(0x200)];
  await type('HA');
  expect([view().debugger.machine, ...where()]).toEqual(['tiny', 13, 0]);
  await ask('resume');
  run(1);
  for (let step = 0; step < 4; step++) {
    await ask('step', { kind: 'in', by: 'line' });
    run(0.01);
  }
  expect([...where(), lamps()]).toEqual([7, 2, 2]);

  await ask('stepBack', { by: 'line' });
  run(0);
  expect([...where(), lamps()]).toEqual([6, 2, 1]);
  await ask('findWriter', { address: 0x200 });
  run(0);
  expect(view().inspection.writer.text).toBe('SHOW (untitled.asm, line 5) wrote 02H to COUNT.');
  for (const count of [1, 0]) {
    await ask('runBack');
    run(0);
    expect(where()).toEqual([13, count]);
  }
});

test('it is saved and restored, even by way of a release that does not have it', async () => {
  const folder = scratchFolder()('');
  const first = await runningEcho(folder);
  await first.type('H');
  await first.ask('paste', { terminal: 'teletype', text: 'A' });
  first.run(0.05);
  await first.work.save();
  const second = launch(folder);
  expect(second.live.save().bench).toEqual(first.live.save().bench);
  second.run(1);
  expect([second.lastLine(), second.lamps()]).toEqual(['.IB', 2]);
  await second.work.save();

  const older = launchWithoutTiny(folder);
  older.run(3_600);
  await older.work.save();
  expect(older.live.control.notice).toBeNull();

  const last = launch(folder);
  expect(last.live.bench.kit.name).toBe('tiny');
  await last.ask('plugTeletype', { into: 'tiny' });
  await last.type('L');
  expect([last.lastLine(), last.lamps()]).toEqual(['.IBM', 3]);
});

test('a bench from before it existed gets a new one', async () => {
  const folder = scratchFolder()('');
  const older = launchWithoutTiny(folder);
  older.run(3_600);
  await older.work.save();
  const { type, lamps, live } = await runningEcho(folder);
  await type('A');
  expect([lamps(), live.control.notice]).toEqual([1, null]);
});
