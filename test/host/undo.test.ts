import { expect, test } from 'vitest';
import { PaperFeed } from '../../src/main/host/view/paper-feed';
import { textOf } from '../machine/operator';
import { atTheWindow } from './at-the-window';

const UNDO = { type: 'undo' } as const;
const ERASE = { type: 'moveChip', id: 1, place: { in: 'eraser' } } as const;

test('chips and tapes that were thrown away come back in turn, to their places', async () => {
  const { ask, bench, view } = atTheWindow();
  for (const name of ['one', 'two']) await ask({ type: 'shelveTape', name, frames: Uint8Array.of(1) });
  const { chips, shelf } = bench.save();
  await ask({ type: 'discardChip', id: 2 });
  await ask({ type: 'discardTape', id: 1 });
  expect(view()).toMatchObject({
    undo: 'throwing away one',
    notice: { text: 'Threw away one.', canUndo: true },
  });
  await ask(UNDO);
  await ask(UNDO);
  expect(bench.save()).toMatchObject({ chips, shelf });
  await expect(ask(UNDO)).rejects.toThrow('nothing to undo');
});

test('a chip whose socket has been filled comes back to the drawer', async () => {
  const { ask, bench } = atTheWindow();
  await ask({ type: 'discardChip', id: 1 });
  await ask({ type: 'addChip', place: { in: 'card', socket: 8 } });
  await ask(UNDO);
  expect([bench.chips.get(1).place.in, bench.chips.get(9).place.in]).toEqual(['drawer', 'socket']);
});

test.each(['under way', 'done'])('erasing that is %s is undone', async (how) => {
  const { ask, bench } = atTheWindow();
  const before = bench.chips.save();
  await ask(ERASE);
  if (how === 'done') await ask({ type: 'finishErasing' });
  await ask(UNDO);
  expect([bench.chips.save(), bench.chips.isErasing]).toEqual([before, false]);
});

test('so is erasing that began before the launch', async () => {
  const { ask, bench, live } = atTheWindow();
  const { cells } = bench.chips.get(1);
  await ask(ERASE);
  live.restore(live.save());
  await ask({ type: 'finishErasing' });
  await ask(UNDO);
  expect(bench.chips.get(1)).toMatchObject({ cells, place: { in: 'drawer' } });
});

test('a chip that left the eraser in time leaves nothing to undo', async () => {
  const { ask, view } = atTheWindow();
  await ask(ERASE);
  await ask({ ...ERASE, place: { in: 'drawer' } });
  expect(view().undo).toBeNull();
});

test('a chip that has been burned again keeps its new bytes, and the old ones come back as a copy', async () => {
  const { ask, bench, run } = atTheWindow();
  await ask({ type: 'addChip', place: { in: 'drawer' }, cells: new Uint8Array(256).fill(1) });
  await ask({ ...ERASE, id: 9 });
  await ask({ type: 'finishErasing' });
  await ask({ type: 'moveChip', id: 9, place: { in: 'programmer' } });
  await ask({ type: 'setSwitch', name: 'PRGM PROM PWR', on: true });
  await ask({ type: 'paste', terminal: 'teletype', text: 'F100,100,42\rP100,100,0\r' });
  run(10);
  await ask(UNDO);
  expect(bench.chips.chips.slice(8).map(({ cells }) => cells[0])).toEqual([0x42, 1]);
});

test('torn paper and tape go back ahead of what came after, and the window is sent the whole roll', async () => {
  const { ask, bench, run } = atTheWindow();
  const feed = new PaperFeed(bench.teletype.paper);
  const type = async (text: string) => (await ask({ type: 'paste', terminal: 'teletype', text }), run(4));
  await ask({ type: 'setPunch', on: true });
  await type('H1,2\r');
  await ask({ type: 'tearOffTape', punch: 'teletype' });
  await ask({ type: 'tearOffPaper', terminal: 'teletype' });
  await type('H2,2\r');
  feed.next();
  await ask(UNDO);
  await ask(UNDO);
  const both = /H1,2\s+0003 FFFF\s+\.\s*H2,2\s+0004 0000/;
  expect(bench.teletype.paper.text()).toMatch(both);
  expect(feed.next()).toMatchObject({ fresh: true, lines: bench.teletype.paper.roll.lines });
  expect([textOf(bench.teletype.punch.frames.map((frame) => frame & 0x7f)), bench.shelf.tapes]).toEqual([
    expect.stringMatching(both),
    [],
  ]);
});

test("so does the calculator's paper", async () => {
  const { ask, bench } = atTheWindow();
  const busicom = bench.machines.busicom.board;
  const paper = (busicom.paper = [{ text: '12', isRed: false }]);
  await ask({ type: 'chooseKit', board: 'busicom' });
  await ask({ type: 'tearOffCalculatorPaper' });
  expect(busicom.paper).toEqual([]);
  await ask(UNDO);
  expect(busicom.paper).toEqual(paper);
});

test('what was thrown away in a future that has been dropped is not put back twice', async () => {
  const { ask, bench, run, view } = atTheWindow();
  const start = bench.now;
  run(1);
  await ask({ type: 'discardChip', id: 1 });
  await ask({ type: 'pause' });
  await ask({ type: 'goBackTo', at: start });
  expect(view().undo).toBeNull();
  await ask({ type: 'setPunch', on: true });
  await ask({ type: 'resume' });
  run(2);
  await ask({ ...ERASE, id: 2 });
  await ask(UNDO);
  await ask({ type: 'addChip', place: { in: 'drawer' } });
  expect([view().undo, bench.chips.chips.length]).toEqual([null, 9]);
});
