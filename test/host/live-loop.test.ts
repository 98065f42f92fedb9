// The window's loop, with a pacer that never waits and only notes which pace it was asked for.

import { afterEach, expect, test, vi } from 'vitest';
import { atTheWindow } from './at-the-window';

const { paces } = vi.hoisted(() => ({ paces: [] as string[] }));
vi.mock('../../src/main/host/pacer', () => ({
  Pacer: class {
    atRealSpeed = async () => void paces.push('real');
    flatOut = async () => void paces.push('flat out');
    sleepWhileIdle = async (ticks: number) => (paces.push('sleep'), ticks);
    wake = () => {};
  },
}));
afterEach(() => vi.restoreAllMocks());

/** The paces of the first frame after two quiet seconds, and how far the bench ran in it. */
async function frameAfter(prepare: (window: ReturnType<typeof atTheWindow>) => unknown, last?: object) {
  let nowMs = 1_000;
  vi.spyOn(performance, 'now').mockImplementation(() => (nowMs += 0.5));
  const window = atTheWindow();
  const { live, bench, ask } = window;
  await prepare(window);
  nowMs += 2_000;
  if (last) await ask(last as never);
  paces.length = 0;
  const from = bench.now;
  await live.run(() => live.stop());
  return { paces: [...new Set(paces)], ran: bench.now - from };
}

const busy = ({ ask }) => ask({ type: 'paste', terminal: 'teletype', text: 'D0,FFF\r' });
const fullSpeed = ({ ask }) => ask({ type: 'setFullSpeed', on: true });

test('a busy machine runs a sixtieth of a second to a frame', async () => {
  const { paces, ran } = await frameAfter(busy);
  expect([paces, Math.round(ran / 1_000)]).toEqual([['real'], 33]);
});

test('at full speed it runs flat out, but not while it is idle or stopped', async () => {
  const racing = await frameAfter(async (window) => (await fullSpeed(window), busy(window)));
  expect([racing.paces, racing.ran > 0]).toEqual([['flat out'], true]);
  expect((await frameAfter(fullSpeed)).paces).toEqual(['sleep']);
  const stopped = async (window) => (
    await fullSpeed(window),
    await busy(window),
    window.ask({ type: 'pause' })
  );
  expect(await frameAfter(stopped)).toEqual({ paces: ['sleep'], ran: 0 });
});

test('a game that counts while it waits sleeps at full speed, and is shown frame by frame at real speed', async () => {
  const waiting =
    (on: boolean) =>
    async ({ ask, bench }) => {
      await ask({ type: 'setFullSpeed', on });
      await ask({ type: 'loadLibraryTape', machine: 'mod80', name: 'moles' });
      await ask({ type: 'paste', terminal: 'teletype', text: 'G100\r' });
      bench.runFor(80_000_000);
    };
  expect(await frameAfter(waiting(true))).toEqual({ paces: ['sleep'], ran: 500_000 });
  expect((await frameAfter(waiting(false))).paces).toEqual(['real']);
});

test('an idle machine sleeps, until any request wakes it', async () => {
  expect((await frameAfter(() => {})).paces).toEqual(['sleep']);
  expect((await frameAfter(() => {}, { type: 'showMemory', at: '0' })).paces).toEqual(['real']);
});

test('full speed cuts the erasing short, and real speed does not', async () => {
  const { ask, run, bench } = atTheWindow();
  await ask({ type: 'moveChip', id: 1, place: { in: 'eraser' } });
  run(1);
  expect(bench.chips.isErasing).toBe(true);
  await fullSpeed({ ask });
  run(1);
  expect(bench.chips.isErasing).toBe(false);
});
