import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PROGRAMMER } from '../../src/preload/protocol';
import { atTheWorkbench } from './at-the-workbench';

/** Puts the digit on ROM port 0. */
const show = (digit: number, more = '') => ` NOP\n FIM P0,0\n SRC P0\n LDM ${digit}\n WRR\n JUN $\n${more}`;
const SECOND_PAGE = ' ORG 100H\n LDM 1\n';

async function writing(text: string, name = 'show.asm') {
  const desk = await atTheWorkbench({
    [name]: text,
    'other.asm': show(9),
    'again/show.asm': show(8),
    'out/.keep': '',
  });
  const { ask, bench, finishBurn, run } = desk;
  return {
    ...desk,
    burnAndRun: async (machine?: string) => {
      await ask({ type: 'burnAndRun', ...(machine && { machine }) });
      finishBurn();
      run(0.1);
    },
    port: (board = 'sim4-02') => (bench.catchUp(), bench.machines[board].board.outputs[0]),
    /** All but the monitor's, as "label place". */
    chips: () =>
      bench.chips.chips
        .filter(({ label }) => !label.startsWith('Monitor'))
        .map(
          ({ label, place }) =>
            `${label} ${place.in === 'socket' ? `${place.machine}:${place.socket}` : place.in}`,
        )
        .sort(),
  };
}

describe('Burn and run', () => {
  test("burns through the monitor, in the board's polarity, and says which that was", async () => {
    const { burnAndRun, bench, port, view } = await writing(show(5));
    await burnAndRun();
    expect(bench.teletype.paper.text()).toContain('.P1000,10FF,0\n');
    const { cells } = bench.chips.find({ in: 'socket', machine: 'sim4-02', socket: 0 });
    expect([...cells.subarray(0, 6)]).toEqual([0xff, 0xdf, 0xff, 0xde, 0x2a, 0x1d]);
    expect([port(), view().cable, view().fullSpeed, view().source.isLoaded]).toEqual([
      5,
      'sim4-02',
      false,
      true,
    ]);
    expect(view().notice).toMatchObject({
      kind: 'done',
      text: expect.stringContaining('a 1 is a low pin (N)'),
    });
  });

  test('replaces its own last set, whole, and saves the one that runs', async () => {
    const { ask, burnAndRun, edit, chips, port, view, run, path } = await writing(show(5, SECOND_PAGE));
    await burnAndRun();
    expect(chips()).toEqual(['show-0 sim4-02:0', 'show-1 sim4-02:1']);
    await edit(show(6));
    await ask({ type: 'saveSet', id: 1, format: 'bin' }, path('out'));
    expect(view().notice.text).toContain('These chips do not hold show.asm as it is on the workbench now.');
    run(0.1);
    expect(view().burnAndRun.plugged['sim4-02']).toMatchObject({ id: 1, chips: 2, isBehind: true });

    await burnAndRun();
    expect([chips(), port()]).toEqual([['show-0 sim4-02:0'], 6]);
    expect(view().burnAndRun.plugged['sim4-02']).toMatchObject({ id: 2, chips: 1, isBehind: false });
    await ask({ type: 'saveSet', id: 2, format: 'bin' }, path('out'), true);
    expect(readFileSync(path('out/show-0.bin'))[4]).toBe(0xd6 ^ 0xff);
    expect(readdirSync(path('out'))).toContain('show-1.bin');
    expect(view().notice.text).toContain('Not part of this set, but in the folder already: show-1.bin');
  });

  test('knows its own set after a relaunch', async () => {
    const { burnAndRun, live, chips } = await writing(show(5));
    await burnAndRun();
    live.restore(live.save());
    await burnAndRun();
    expect(chips()).toEqual(['show-0 sim4-02:0']);
  });

  test('throws away no chip that the user burned, named or took out, nor one of another program', async () => {
    const { ask, burn, burnAndRun, bench, chips, path, view } = await writing(show(5));
    const seated = () => bench.chips.find({ in: 'socket', machine: 'sim4-02', socket: 0 }).id;
    await ask({ type: 'plugSet', id: await burn(), machine: 'sim4-02' });
    await burnAndRun();
    expect(view().notice.text).toContain('To the drawer: show-0.');
    await ask({ type: 'labelChip', id: seated(), label: 'good one' });
    await burnAndRun();
    await ask({ type: 'moveChip', id: seated(), place: { in: 'drawer' } });
    await burnAndRun();
    await ask({ type: 'openSource' }, path('other.asm'));
    await burnAndRun();
    expect(chips()).toEqual(['good one drawer', 'other-0 sim4-02:0', ...Array(3).fill('show-0 drawer')]);
  });

  test('keeps the set of another file of the same name, and the whole of one that has been split up', async () => {
    const { ask, burnAndRun, bench, chips, path, view } = await writing(show(5, SECOND_PAGE));
    await burnAndRun();
    const { id } = bench.chips.find({ in: 'socket', machine: 'sim4-02', socket: 1 });
    await ask({ type: 'moveChip', id, place: { in: 'drawer' } });
    expect(view().burnAndRun.plugged['sim4-02']).toMatchObject({
      chips: 1,
      cautions: ['show-1 has been taken out.'],
    });
    await burnAndRun();
    await ask({ type: 'openSource' }, path('again/show.asm'));
    await burnAndRun();
    expect(chips()).toEqual([
      'show-0 drawer',
      'show-0 drawer',
      'show-0 sim4-02:0',
      'show-1 drawer',
      'show-1 drawer',
    ]);
  });

  test('warns of a source for the 4040 when it is burned and when it is saved, and offers no second burn', async () => {
    const { ask, burnAndRun, path, view } = await writing(' NOP\n HLT\n BBS\n JUN $\n');
    const warning = { kind: 'warning', text: expect.stringContaining('a source for the 4040') };
    await burnAndRun();
    expect(view().notice).toMatchObject(warning);
    expect(view().hints['sim4-02']).toMatchObject({
      text: warning.text,
      remedy: { label: 'Step through it' },
    });
    await ask({ type: 'saveSet', id: 1, format: 'bin' }, path('out'));
    expect(view().notice).toMatchObject(warning);
  });

  test("leaves other sockets, other boards, the programmer's chip, RAM and the teletype as they were", async () => {
    const { ask, burnAndRun, bench, chips, view } = await writing(show(5));
    await ask({ type: 'chooseKit', board: 'sim4-01' });
    await burnAndRun();
    await ask({ type: 'chooseKit', board: 'sim4-02' });
    await ask({ type: 'addChip', place: { in: 'socket', machine: 'sim4-02', socket: 7 }, label: 'table' });
    await ask({ type: 'addChip', place: PROGRAMMER, label: 'spare' });
    await ask({ type: 'setReaderLever', lever: 'STOP' });
    await ask({ type: 'mountLibraryTape', reader: 'teletype', name: 'hello' });
    await ask({
      type: 'setMemory',
      machine: 'mod80',
      space: 'data',
      address: 0x10ff,
      values: Uint8Array.of(0x42),
    });
    await burnAndRun();
    expect(bench.machines.mod80.peek(0x10ff)).toBe(0x42);
    expect(chips()).toEqual(['show-0 sim4-01:0', 'show-0 sim4-02:0', 'spare programmer', 'table sim4-02:7']);
    expect(bench.chips.chipAt(PROGRAMMER).isBlank).toBe(true);
    expect([view().teletype.readerLever, view().readers.teletype]).toMatchObject([
      'STOP',
      { name: 'hello', position: 0 },
    ]);
  });

  test('can be stopped at any step, which leaves the last set running, and can then be done again', async () => {
    const { ask, burnAndRun, edit, chips, port, view, runUntil } = await writing(show(5));
    await burnAndRun();
    await edit(show(6, SECOND_PAGE));
    for (const step of ['starting', 'reading', 'burning']) {
      await ask({ type: 'burnAndRun' });
      runUntil(() => view().burn.job.step === step && (step === 'starting' || view().burn.job.chip === 1));
      await ask({ type: 'stopBurning' });
      expect(chips().filter((chip) => !chip.startsWith('Chip'))).toEqual(['show-0 sim4-02:0']);
      expect([port(), view().cable, view().burnAndRun.job]).toEqual([5, 'sim4-02', null]);
    }
    await burnAndRun();
    expect(port()).toBe(6);
  });

  test('hurries unless it is watched, and only while it burns', async () => {
    const { ask, live, finishBurn } = await writing(show(5));
    await ask({ type: 'burnAndRun', watch: true });
    expect(live.burnAndRun.isHurrying).toBe(false);
    await expect(ask({ type: 'burnAndRun' })).rejects.toThrow('a set is being burned');
    await ask({ type: 'watchBurning', on: false });
    expect(live.burnAndRun.isHurrying).toBe(true);
    finishBurn();
    expect([live.burnAndRun.isHurrying, live.control.fullSpeed]).toEqual([false, false]);
  });

  test('says so if the source is edited meanwhile', async () => {
    const { ask, edit, finishBurn, run, port, view } = await writing(show(5));
    await ask({ type: 'burnAndRun' });
    await edit(show(6));
    finishBurn();
    run(0.1);
    expect([port(), view().notice]).toMatchObject([
      5,
      { kind: 'warning', text: expect.stringContaining('changed meanwhile') },
    ]);
  });

  test('stops at a breakpoint on the first line, from a bench that was stopped', async () => {
    const { ask, edit, burnAndRun, view } = await writing(show(5));
    await edit(show(5), [1]);
    await ask({ type: 'pause' });
    await burnAndRun();
    expect(view().inspection.place).toEqual({ file: 'show.asm', line: 1 });
  });

  test("runs an 8080 program from the Intellec's card, with its bytes as they are", async () => {
    const { burnAndRun, bench, view } = await writing(' ORG 3100H\n MVI A,5AH\n OUT 0FFH\n JMP $\n');
    await burnAndRun('sim4-02');
    expect(bench.chips.find({ in: 'socket', machine: 'mod80', socket: 1 }).cells[1]).toBe(0x5a);
    expect(bench.machines.mod80.io.lampLatch).toBe(0x5a);
    expect(view().notice.text).toContain('a 1 is a high pin (P)');
  });

  test('burns nothing for a board with no socket, and says so', async () => {
    const { ask, burnAndRun, bench, chips, view } = await writing(show(5));
    await ask({ type: 'chooseKit', board: 'at4004' });
    await burnAndRun();
    expect([chips(), bench.kit.processor.peekCode(4)]).toEqual([[], 0xd5]);
    expect(view().notice).toMatchObject({
      text: expect.stringContaining('nothing was burned'),
      remedy: { request: { type: 'saveForKeypad' } },
    });
  });

  test.each([
    [
      ' ORG 100H\n JMP $\n',
      'sim4-02',
      'page at 100H, and the PROM card has sockets for 3000H to 37FFH',
      'runSource',
    ],
    [' ORG 3800H\n JMP $\n', 'sim4-02', 'page at 3800H', 'runSource'],
    [show(5, ' ORG 400H\n LDM 1\n'), 'sim4-01', 'the SIM4-01 has sockets for 00H to 3FFH', undefined],
    [show(5, ' OOPS 1\n'), 'sim4-02', 'show.asm:7', undefined],
  ])('refuses %j before it burns', async (text, board, cause, offered) => {
    const { ask, chips, live } = await writing(text);
    await ask({ type: 'chooseKit', board });
    const refusal = await ask({ type: 'burnAndRun' }).catch((error) => error);
    expect([refusal.message, refusal.remedy?.request.type]).toEqual([
      expect.stringContaining(cause),
      offered,
    ]);
    expect([chips(), live.burner.isBurning]).toEqual([[], false]);
  });
});

test('a set that has lost a chip, or been burned over, says so when it is saved or plugged in', async () => {
  const { ask, burn, drawer, run, path, view } = await writing(show(5, SECOND_PAGE));
  const id = await burn();
  await ask({ type: 'openSource' }, path('other.asm'));
  await ask({ type: 'saveSet', id, format: 'bin' }, path('out'));
  expect(view().notice.kind).toBe('done');

  const [first, second] = drawer();
  await ask({ type: 'discardChip', id: second.id });
  await ask({ type: 'moveChip', id: first.id, place: PROGRAMMER });
  await ask({ type: 'setSwitch', name: 'PRGM PROM PWR', on: true });
  await ask({ type: 'paste', terminal: 'teletype', text: 'F200,20F,FF\rP200,20F,0\r' });
  run(15);
  const damage = 'The set lacks its chip for page 1. show-0 has changed since it was burned.';
  await ask({ type: 'saveSet', id, format: 'hex', chip: '2716' }, path('out'));
  expect(view().notice).toMatchObject({ kind: 'warning', text: expect.stringContaining(damage) });
  await ask({ type: 'plugSet', id, machine: 'sim4-02' });
  expect(view().notice.text).toBe(damage);
});

test('a kit that is switched on during a burn runs, and leaves the teletype to the burn', async () => {
  const { ask, planBurn, finishBurn, run, bench, chips, view } = await writing(show(5));
  await planBurn();
  await ask({ type: 'startBurning' });
  run(20);
  await ask({ type: 'runOwnProgram', machine: 'sim4-02', name: 'chaser' });
  expect([bench.kit.isPowered, view().cable]).toEqual([true, 'mod80']);
  expect(view().notice.text).toBe('The SIM4-02 cannot have the teletype until the set has been burned.');
  finishBurn();
  expect(chips()).toContain('show-0 drawer');
});
