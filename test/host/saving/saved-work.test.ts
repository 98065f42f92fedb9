import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { isRoot } from '../../../src/main/host/electron-launch';
import type { FileChooser } from '../../../src/main/host/file-chooser';
import { openBench, saveBenchAs } from '../../../src/main/host/saving/portable-bench';
import { readBenchFile } from '../../../src/main/host/saving/save-slot';
import { scratchFolder } from '../scratch-folder';
import { busyBench, launch, writeBench } from './benches';

const switchesOf = ({ bench }) => bench.machines.mod80.panel.dataSwitches;
const switchesIn = (path: string) => readBenchFile(path).state.bench.machines.mod80.state.panel.dataSwitches;

/** A folder whose last two saves have the data switches at 1 and at 2. */
async function savedTwice() {
  const pathOf = scratchFolder();
  const session = launch(pathOf(''));
  const saveWith = (value: number) => {
    session.perform({ type: 'setDataSwitches', value });
    return session.work.save();
  };
  await saveWith(1);
  await saveWith(2);
  return { ...session, pathOf, saveWith, current: pathOf('bench.intellec'), again: () => launch(pathOf('')) };
}

test('the first launch comes up at the prompt, and the next where the last left off', async () => {
  const folder = scratchFolder()('not/there/yet');
  const first = launch(folder);
  first.type('H12', 6);
  expect(first.live.control.notice).toBeNull();
  first.perform({ type: 'setSwitch', name: 'INCR', on: true });
  await first.work.save();
  const second = launch(folder);
  expect(second.bench.machines.mod80.panel.switches.INCR).toBe(false);
  second.type(',1\r', 3);
  expect(second.paper()).toMatch(/^\nINTELLEC.*MONITOR\n\.H12,1\n0013 0011\n\.$/);
});

test("DEP and the AT4004's buttons, which can be left down, stay down", async () => {
  const { perform, work, again } = await savedTwice();
  perform(
    { type: 'setSwitch', name: 'DEP', on: true },
    { type: 'chooseKit', board: 'at4004' },
    { type: 'setKitInput', port: 3, value: 5 },
  );
  await work.save();
  const { machines } = again().bench;
  expect([machines.mod80.panel.switches.DEP, machines.at4004.board.buttons]).toEqual([true, 5]);
});

test('the save before is kept', async () => {
  const { pathOf, current } = await savedTwice();
  expect(readdirSync(pathOf(''))).toEqual(['bench.intellec', 'bench.previous.intellec']);
  expect([switchesIn(pathOf('bench.previous.intellec')), switchesIn(current)]).toEqual([1, 2]);
});

test.each(['alone', 'with a kit'])(
  'an idle machine, %s, is saved once, and again at the least change',
  async (how) => {
    const { work, live, run, perform, type, current } = await savedTwice();
    const writes = async () => {
      rmSync(current, { force: true });
      run(0.7531);
      expect(await work.save()).toBe(true);
      return existsSync(current);
    };
    if (how === 'with a kit')
      perform({ type: 'setKitPower', on: true }, { type: 'plugTeletype', into: 'intellec' });
    type('H1,1\r', 6);
    expect([await writes(), await writes(), await writes()]).toEqual([true, false, false]);
    for (const change of [
      () => perform({ type: 'setRegister', processor: 'intellec', name: 'E', value: 0x74 }),
      () => type('F100,100,1\r', 3),
      () => (live.control.fullSpeed = true),
      () => live.workbench.edit('untitled.asm', 'NOP', []),
      () => live.debug.timeline.goTo(2_000_000),
    ]) {
      change();
      expect(await writes()).toBe(true);
    }
  },
);

describe('at launch', () => {
  test('a save cut off between its renames is finished', async () => {
    const { pathOf, current, again } = await savedTwice();
    renameSync(current, pathOf('bench.coming.intellec'));
    expect(switchesOf(again())).toBe(2);
    expect(switchesIn(current)).toBe(2);
  });

  test('one cut off sooner is passed over', async () => {
    const { pathOf, current, again } = await savedTwice();
    writeFileSync(pathOf('bench.coming.intellec'), readFileSync(current).subarray(0, 99));
    const session = again();
    expect([switchesOf(session), session.live.control.notice]).toEqual([2, null]);
  });

  test('a damaged save is set aside, each time under a new name, and the one before it opens', async () => {
    const { pathOf, current, again } = await savedTwice();
    for (const damage of ['', 'rubbish']) {
      writeFileSync(current, damage);
      const session = again();
      expect(switchesOf(session)).toBe(1);
      expect(session.live.control.notice?.text).toMatch(/set aside as bench\.damaged-.*The save before it/);
      await session.work.save();
    }
    const aside = readdirSync(pathOf('')).filter((name) => name.includes('damaged'));
    expect(aside.map((name) => readFileSync(pathOf(name), 'utf8'))).toEqual(['', 'rubbish']);
  });

  test('with both copies damaged, a new bench comes up', () => {
    const { live, run, paper } = launch(
      scratchFolder({ 'bench.intellec': 'a', 'bench.previous.intellec': 'b' })(''),
    );
    expect(live.control.notice?.text).toMatch(/set aside.*set aside.*This is a new bench/);
    run(5);
    expect(paper()).toMatch(/MONITOR\n\.$/);
  });

  test("a newer version's save is never touched, and work is kept beside it", async () => {
    const newer = '{"format":"intellec-bench","version":3}';
    const pathOf = scratchFolder({ 'bench.intellec': newer, 'bench.previous.intellec': newer });
    const { live, work, perform } = launch(pathOf(''));
    expect(live.control.notice?.text).toMatch(
      /a newer version saved it.*left untouched.*bench-format-2\.intellec/,
    );
    for (const value of [1, 2, 3]) {
      perform({ type: 'setDataSwitches', value });
      await work.save();
    }
    expect(switchesOf(launch(pathOf('')))).toBe(3);
    for (const name of ['bench.intellec', 'bench.previous.intellec'])
      expect(readFileSync(pathOf(name), 'utf8')).toBe(newer);
  });
});

/** Permissions do not bind root, so it gives way to nobody for a while. */
async function withReadOnly(folder: string, action: () => Promise<void>) {
  const wasRoot = isRoot();
  chmodSync(folder, 0o555);
  if (wasRoot) process.seteuid(65_534);
  try {
    await action();
  } finally {
    if (wasRoot) process.seteuid(0);
    chmodSync(folder, 0o700);
  }
}

describe('when saving fails', () => {
  test.runIf(existsSync('/dev/full'))(
    'a full disk is reported, harms no save, and is tried again',
    async () => {
      const { pathOf, saveWith, live, work, current } = await savedTwice();
      symlinkSync('/dev/full', pathOf('bench.coming.intellec'));
      expect(await saveWith(3)).toBe(false);
      expect(live.control.notice?.text).toMatch(/the disk is full.*stays in memory/);
      expect([switchesIn(pathOf('bench.previous.intellec')), switchesIn(current)]).toEqual([1, 2]);
      expect(await work.save()).toBe(true);
      expect([switchesIn(current), live.control.notice?.text]).toEqual([
        3,
        'Your work is being saved again.',
      ]);
    },
  );

  test.skipIf(process.platform === 'win32')('a read-only folder opens, and is reported once', async () => {
    const { pathOf, again, current } = await savedTwice();
    await withReadOnly(pathOf(''), async () => {
      const session = again();
      expect([await session.work.save(), await session.work.save(), switchesOf(session)]).toEqual([
        false,
        false,
        2,
      ]);
      expect(session.live.control.notice).toMatchObject({
        id: 1,
        text: expect.stringContaining('permission denied'),
      });
    });
    writeFileSync(current, 'rubbish');
    await withReadOnly(pathOf(''), async () =>
      expect(again().live.control.notice?.text).toContain('left untouched'),
    );
    expect(statSync(current).size).toBe('rubbish'.length);
  });
});

describe('a bench as one file', () => {
  const choosing = (path: string, agrees = false) =>
    ({ toOpen: async () => path, toSave: async () => path, confirm: async () => agrees }) as FileChooser;

  test('opens elsewhere, and the bench that was there is kept', async () => {
    const busy = busyBench();
    const { live, work, pathOf } = await savedTwice();
    await saveBenchAs(busy.live, busy.work, choosing(pathOf('мой стенд.intellec')));
    expect(gunzipSync(readFileSync(pathOf('мой стенд.intellec'))).toString()).not.toContain('/home/user');
    await openBench(live, work, choosing(pathOf('мой стенд.intellec')));
    expect(live.bench.machines.mod80.save()).toEqual(busy.bench.machines.mod80.save());
    expect(switchesIn(/kept as (.*)\.$/.exec(live.control.notice!.text)![1])).toBe(2);
  });

  test('brings its text, but no leave to use any path', async () => {
    const { live, work, pathOf } = await savedTwice();
    const { saved } = busyBench().work.snapshot();
    await writeBench(pathOf('foreign'), saved);
    await openBench(live, work, choosing(pathOf('foreign')));
    const { sources, recent } = live.workbench.save();
    expect([sources.picked, recent]).toEqual([null, []]);
    expect(sources.files.map(({ text }) => text)).toEqual(
      saved.state.workbench.sources.files.map(({ text }) => text),
    );
    expect(live.workbench.sources.assembly.errors).toEqual([]);
  });

  test('that is damaged changes nothing', async () => {
    const session = await savedTwice();
    writeFileSync(session.pathOf('bad'), 'rubbish');
    await expect(openBench(session.live, session.work, choosing(session.pathOf('bad')))).rejects.toThrow(
      'not a saved bench',
    );
    expect(switchesOf(session)).toBe(2);
  });

  test('opens only with consent where the present bench cannot be kept', async () => {
    const { current } = await savedTwice();
    const session = launch(scratchFolder({ file: '' })('file/home'));
    await openBench(session.live, session.work, choosing(current, false));
    expect(switchesOf(session)).toBe(0);
    await openBench(session.live, session.work, choosing(current, true));
    expect(switchesOf(session)).toBe(2);
  });
});

test('a bench that the debugger had stopped is still stopped there', async () => {
  const folder = scratchFolder()('');
  const { live, work, bench } = launch(folder);
  live.debug.pause();
  await work.save();
  const again = launch(folder);
  again.live.debug.runFor(1_000);
  expect([again.live.debug.stop, again.bench.machines.mod80.cpu.save()]).toEqual([
    { reason: 'paused' },
    bench.machines.mod80.cpu.save(),
  ]);
});
