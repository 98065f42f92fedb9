// Breakpoints, plugging and trying, the second time round.

import { describe, expect, test } from 'vitest';
import { atTheWindow } from './at-the-window';
import { atTheWorkbench } from './at-the-workbench';

const LOOP_4004 = ' NOP\nLOOP: LDM 7\n XCH R3\n INC R3\n JUN LOOP\n';
const LOOP_8080 = ' ORG 100H\nLOOP: INR B\n INR C\n INR D\n JMP LOOP\n';
const RUN = { type: 'runSource', stopAtStart: false } as const;

async function running(text: string, breakLines: number[]) {
  const desk = await atTheWorkbench({ 'loop.asm': text });
  await desk.edit(text, breakLines);
  const { live, run, ask } = desk;
  /** Where it stops within a second, or null. */
  const stop = () => (run(1), live.debug.stop && live.debug.processor.pc);
  return { ...desk, stop, nextStop: async () => (await ask({ type: 'resume' }), stop()) };
}

describe('a line breakpoint', () => {
  test('that is removed after an edit stops nothing, and one that stays keeps its instruction', async () => {
    const { ask, edit, stop, nextStop } = await running(LOOP_8080, [3, 4]);
    await ask(RUN);
    expect(stop()).toBe(0x101);
    const edited = LOOP_8080.replace(' INR C', ' NOP\n NOP\n INR C');
    await edit(edited, [5, 6]);
    await edit(edited, [6]);
    expect([await nextStop(), await nextStop()]).toEqual([0x102, 0x102]);
    await edit(edited, [3]);
    expect(await nextStop()).toBeNull();
  });

  test('stops a burned and plugged chip, with the workbench closed, and no other program', async () => {
    const { ask, burn, stop, nextStop } = await running(LOOP_4004, [1, 4]);
    await ask({ type: 'setWorkbenchOpen', on: false });
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-01' });
    await ask({ type: 'setKitPower', on: true });
    expect([stop(), await nextStop()]).toEqual([0, 3]);
    await ask({ type: 'fitOwnKitProgram', name: 'chaser' });
    expect(stop()).toBeNull();
  });

  test('goes with the program to the next kit, and comes back with the first', async () => {
    const { ask, burn, stop, view } = await running(LOOP_4004, [4]);
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-01' });
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-02' });
    await ask({ type: 'setKitPower', on: true });
    expect(stop()).toBe(3);

    await ask({ type: 'chooseKit', board: 'busicom' });
    expect(view().source.isLoaded).toBe(false);
    await ask({ type: 'chooseKit', board: 'sim4-01' });
    await ask({ type: 'setKitPower', on: true });
    await ask({ type: 'resume' });
    expect(stop()).toBe(3);
  });

  test('stops a chip on the PROM card', async () => {
    const { ask, burn, run, stop } = await running(LOOP_8080.replace('100H', '3000H'), [4]);
    await ask({ type: 'plugSet', id: await burn('intellec8'), board: 'card' });
    await ask({ type: 'paste', terminal: 'teletype', text: 'G3000\r' });
    run(6);
    expect(stop()).toBe(0x3002);
  });

  test('stops a program that came on tape', async () => {
    const { ask, run, stop, view } = await running(LOOP_8080, [4]);
    await ask({ type: 'punchSource', form: 'object' });
    await ask({ type: 'mountShelvedTape', reader: 'teletype', id: 1 });
    await ask({ type: 'paste', terminal: 'teletype', text: 'R\rG100\r' });
    run(10);
    expect([stop(), view().inspection.place]).toEqual([0x102, { file: 'loop.asm', line: 4 }]);
  });

  test('outlasts a patch and a relaunch, but not another program in its place', async () => {
    const { ask, live, stop, nextStop, view } = await running(LOOP_8080, [4]);
    await ask(RUN);
    stop();
    live.restore(live.save());
    live.update();
    await ask({ type: 'assembleAt', address: 0x100, instruction: 'DCR B' });
    expect(await nextStop()).toBe(0x102);
    await ask({ type: 'loadLibraryTape', name: 'hello' });
    expect([view().source.isLoaded, live.debug.target.breakpoints]).toEqual([false, []]);
  });

  test('in a program that has been edited, or in an earlier run, says that the source is another', async () => {
    const { ask, edit, stop, view, settle, bench, live } = await running(
      LOOP_8080.replace('INR D', 'MVI D,1'),
      [3],
    );
    const other = /line \d\)\. The machine does not hold the source as it is now\.$/;
    await ask(RUN);
    stop();
    const first = bench.now;
    await edit(' ORG 100H\nLOOP: DCR E\n DCR H\n DCR L\n JMP LOOP\n', [4]);
    expect(view().debugger.status).toMatch(other);
    await ask({ type: 'step', kind: 'in', by: 'instruction' });
    stop();
    await ask(RUN);
    stop();
    await ask({ type: 'goBackTo', at: first });
    settle();
    expect([view().debugger.status, view().source.isLoaded]).toEqual([expect.stringMatching(other), false]);
    await ask({ type: 'returnToPresent' });
    expect([view().source.isLoaded, live.debug.target.breakpoints.length]).toEqual([true, 1]);
  });

  test('does not hold up a burn, and works again afterwards', async () => {
    const { ask, burn, stop, drawer } = await running(LOOP_4004, [4]);
    await ask(RUN);
    expect(stop()).toBe(3);
    await burn();
    expect([drawer().map(({ label }) => label), stop()]).toEqual([['loop-0'], 3]);
  });
});

describe('plugging a set in', () => {
  test('starts a board that is on from its first byte, and gives it the teletype', async () => {
    const { ask, burn, bench, run } = await running(LOOP_4004, []);
    await ask({ type: 'fitOwnKitProgram', name: 'chaser' });
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-02' });
    expect([bench.kit.board.cpu.pc, bench.cables.teletype.machine === bench.kit]).toEqual([0, true]);
    run(0.1);
    expect(bench.kit.board.cpu.pc).toBeLessThan(6);
  });

  test('takes out all of the longer set before it, and no other chip', async () => {
    const { ask, burn, edit, bench } = await running(`${LOOP_4004} ORG 100H\n BBL 0\n`, []);
    await ask({ type: 'addChip', place: { in: 'kit', board: 'sim4-02', socket: 3 }, label: 'Mine' });
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-02' });
    await edit(LOOP_4004);
    await ask({ type: 'plugSet', id: await burn(), board: 'sim4-02' });
    expect(bench.chips.chips.slice(8).map(({ label, place }) => `${label} ${place.in}`)).toEqual([
      'Mine socket',
      'loop-0 drawer',
      'loop-1 drawer',
      'loop-0 socket',
    ]);
  });

  test('during a burn leaves the teletype with the monitor', async () => {
    const { ask, burn, run, finishBurn, live } = await running(LOOP_4004, []);
    await ask({ type: 'setKitPower', on: true });
    const id = await burn();
    await ask({ type: 'startBurning' });
    run(10);
    await ask({ type: 'plugSet', id, board: 'sim4-02' });
    await expect(ask(RUN)).rejects.toThrow('a set is being burned');
    finishBurn();
    expect(live.control.notice.text).toMatch(/^Burned and checked loop/);
  });
});

test('Try switches the board on, and replaces its own chips and no others', async () => {
  const { ask, bench, run } = atTheWindow();
  await ask({ type: 'addChip', place: { in: 'kit', board: 'sim4-02', socket: 0 }, label: 'Mine' });
  for (const name of ['chaser', 'calculator', 'calculator', 'chaser'])
    await ask({ type: 'fitOwnKitProgram', name });
  run(1);
  expect(bench.kit.board.visibleChanges).toBeGreaterThan(0);
  await ask({ type: 'moveChip', id: 9, place: { in: 'kit', board: 'sim4-02', socket: 0 } });
  await ask({ type: 'fitOwnKitProgram', name: 'chaser' });
  expect(bench.chips.chips.slice(8).map(({ label, place }) => `${label} ${place.in}`)).toEqual([
    'Mine drawer',
    'chaser page 0 socket',
  ]);
});

describe('a burn', () => {
  test.each(['ends', 'is stopped'])("that %s gives the reader the user's tape back", async (how) => {
    const { ask, planBurn, finishBurn, run, bench } = await running(LOOP_4004, []);
    await ask({ type: 'dropTape', reader: 'teletype', name: 'mine.tap', bytes: new Uint8Array(9) });
    await ask({ type: 'windTape', reader: 'teletype', position: 4 });
    await planBurn();
    await ask({ type: 'startBurning' });
    run(10);
    if (how === 'is stopped') await ask({ type: 'stopBurning' });
    finishBurn();
    expect(bench.teletype.reader.loaded).toMatchObject({ tape: { name: 'mine.tap' }, position: 4 });
  });

  test('ends with a reason if the monitor never answers', async () => {
    const { ask, planBurn, finishBurn, run, live } = await running(LOOP_4004, []);
    await planBurn();
    await ask({ type: 'startBurning' });
    run(10);
    await ask({ type: 'setReaderLever', lever: 'STOP' });
    finishBurn();
    expect(live.control.notice).toMatchObject({
      kind: 'error',
      text: expect.stringContaining('burning stopped'),
    });
  });

  test('waits for a machine that is held at the panel', async () => {
    const { ask, planBurn, finishBurn, run, live } = await running(LOOP_4004, []);
    await planBurn();
    await ask({ type: 'startBurning' });
    await ask({ type: 'setSwitch', name: 'WAIT', on: true });
    run(400);
    await ask({ type: 'setSwitch', name: 'WAIT', on: false });
    finishBurn();
    expect(live.control.notice.kind).toBe('done');
  });
});
