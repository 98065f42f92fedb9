import { expect, test } from 'vitest';
import { MOST_HISTORY_BYTES } from '../../src/main/emulator/debug/timeline';
import { textOf } from '../machine/operator';
import { atTheWindow } from './at-the-window';
import { atTheWorkbench } from './at-the-workbench';

const KEY = { type: 'type', terminal: 'teletype', text: 'H' } as const;

/** A set is burned and two tapes are punched; then the bench is wound back to before all that. */
async function woundBack() {
  const desk = await atTheWorkbench({ 'two.asm': ' NOP\n LDM 5\n' });
  const { ask, run, bench } = desk;
  run(1);
  const start = bench.now;
  run(1);
  await desk.burn();
  await ask({ type: 'punchSource', form: 'source' });
  await ask({ type: 'setPunch', on: true });
  await ask({ type: 'paste', terminal: 'teletype', text: 'H1,2\r' });
  run(4);
  await ask({ type: 'pause' });
  const present = bench.save();
  await ask({ type: 'goBackTo', at: start });
  return { ...desk, present, start };
}

function expectAllKept({ chips, shelf }, present) {
  const { label, set, cells } = present.chips.chips[8];
  expect(chips.chips.slice(8)).toMatchObject([{ label, set, cells, place: { in: 'drawer' } }]);
  expect(shelf.tapes.map(({ frames }) => textOf(frames))).toEqual([
    ' NOP\r\n LDM 5\r\n',
    textOf(present.teletype.punch.frames),
  ]);
}

test.each([{ type: 'runBack' }, { type: 'stepBack', by: 'line' }, { type: 'goBackTo', at: 0 }] as const)(
  '$type is refused while the machine runs',
  async (request) => {
    const { ask, view } = atTheWindow();
    await ask({ type: 'addWatch', on: 'reached', from: '100H', to: '', condition: '', passes: 0 });
    await expect(ask(request)).rejects.toThrow('stop the machine');
    expect(view().debugger).toMatchObject({ isStopped: false, secondsBack: null });
  },
);

test('with no breakpoint there is nothing to run back to', async () => {
  const { ask, view } = atTheWindow();
  await ask({ type: 'pause' });
  await expect(ask({ type: 'runBack' })).rejects.toThrow('no breakpoint');
  expect(view().debugger.secondsBack).toBeNull();
});

test('the view says how far back it is, and the present comes back whole', async () => {
  const { ask, view, bench, present, drawer, start } = await woundBack();
  expect(drawer()).toEqual([]);
  expect(view().debugger.secondsBack).toBeCloseTo((present.now - start) / 2e6, 3);
  await ask({ type: 'returnToPresent' });
  expect([bench.save(), view().debugger.secondsBack, view().debugger.isStopped]).toEqual([
    present,
    null,
    true,
  ]);
  await ask(KEY);
  expect(drawer()).toHaveLength(1);
});

test('running on catches up with the present, and makes nothing twice', async () => {
  const { ask, view, runUntil, drawer, bench } = await woundBack();
  await ask({ type: 'setFullSpeed', on: true });
  await ask({ type: 'resume' });
  runUntil(() => view().debugger.secondsBack === null);
  await ask(KEY);
  expect([drawer().length, bench.shelf.tapes.length]).toEqual([1, 1]);
});

test.each([KEY, { type: 'enterConsoleLine', text: 'BYTE 100H = 1' }] as const)(
  '$type in the past keeps the chips and tapes that came later, and says so',
  async (request) => {
    const { ask, bench, present, live, view } = await woundBack();
    await ask(request);
    expectAllKept(bench.save(), present);
    expect([live.control.notice.text, view().debugger.secondsBack]).toEqual([
      expect.stringContaining('two-0'),
      null,
    ]);
  },
);

test('so does saving, as when the app is closed there', async () => {
  const { live, present, drawer } = await woundBack();
  expectAllKept(live.save().bench, present);
  expect(drawer()).toEqual([]);
});

test('a refused request leaves the future as it is', async () => {
  const { ask, bench, present } = await woundBack();
  await expect(ask({ type: 'tearOffTape', punch: 'fast' })).rejects.toThrow('nothing has been punched');
  await ask({ type: 'returnToPresent' });
  expect(bench.save()).toEqual(present);
});

test('a set that is burned in the past is not mixed up with the one that is kept', async () => {
  const { edit, burn, drawer } = await woundBack();
  await edit(' NOP\n LDM 6\n');
  await burn();
  expect(drawer().map(({ set, cells }) => [set.id, cells[1] ^ 0xff])).toEqual([
    [1, 0xd5],
    [2, 0xd6],
  ]);
});

test('input in the past of a burn that is under way ends it', async () => {
  const { ask, planBurn, run, live, settle } = await atTheWorkbench({ 'two.asm': ' NOP\n LDM 5\n' });
  await planBurn();
  await ask({ type: 'startBurning' });
  run(20);
  await ask({ type: 'pause' });
  await ask({ type: 'stepBack', by: 'instruction' });
  settle();
  await ask(KEY);
  expect([live.burner.isBurning, live.control.notice.text]).toEqual([
    false,
    expect.stringContaining('wound back'),
  ]);
});

test.each(['running', 'stopped'])(
  'large tapes shorten the history of a %s bench, which still replays',
  async (how) => {
    const { ask, run, live, bench } = atTheWindow();
    const { timeline } = live.debug;
    if (how === 'stopped') await ask({ type: 'pause' });
    for (let count = 0; count < 12; count++) {
      await ask({
        type: 'mountTape',
        reader: 'fast',
        tape: { name: `${count}`, frames: new Uint8Array(2 ** 24) },
      });
      run(1);
      expect(timeline.bytes).toBeLessThanOrEqual(MOST_HISTORY_BYTES);
    }
    const end = bench.now;
    timeline.goTo(timeline.earliest);
    expect(Number(bench.reader('fast').loaded.tape.name)).toBeGreaterThanOrEqual(7);
    timeline.runUntil(end);
    expect(bench.reader('fast').loaded.tape.name).toBe('11');
  },
);

test('a machine that is replaying goes on running when it returns to the present', async () => {
  const { ask, view, drawer, run, bench } = await woundBack();
  await ask({ type: 'resume' });
  await ask({ type: 'returnToPresent' });
  run(10);
  expect([view().debugger.isStopped, drawer().length, bench.shelf.tapes.length]).toEqual([false, 1, 1]);
});

test.each(['labelled', 'thrown away'])(
  'a chip that is burned but not yet labelled there is %s',
  async (fate) => {
    const { ask, planBurn, runUntil, finishBurn, live, bench } = await atTheWorkbench({
      'two.asm': ' NOP\n LDM 5\n',
    });
    await planBurn();
    await ask({ type: 'startBurning' });
    runUntil(() => live.burner.view.job.step === 'checking');
    const at = bench.now;
    finishBurn();
    await ask({ type: 'pause' });
    await ask({ type: 'goBackTo', at });
    await ask(fate === 'labelled' ? KEY : { type: 'discardChip', id: 9 });
    expect(bench.chips.chips.slice(8).map(({ label, set }) => [label, set.id])).toEqual(
      fate === 'labelled' ? [['two-0', 1]] : [],
    );
  },
);

test('history does not reach back into a bench that has been replaced', async () => {
  const { live, run, bench } = atTheWindow();
  run(10);
  live.restore(live.save());
  expect(live.debug.timeline.earliest).toBe(bench.now);
});

test("while a stop's trace is being found, that of the last stop is not shown", async () => {
  const { ask, run, live, view, settle } = await atTheWorkbench({ 'a.asm': ' RET\n' });
  await ask({ type: 'pause' });
  live.update();
  settle();
  expect(view().inspection.trace).toHaveLength(48);
  await ask({ type: 'resume' });
  run(1);
  await ask({ type: 'pause' });
  for (let turn = 0; turn < 2; turn++) live.update();
  expect(view().inspection.trace).toEqual([]);
});
