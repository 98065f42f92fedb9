import { expect, test } from 'vitest';
import { Bench } from '../../../src/main/emulator/bench/bench';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { newBench } from '../../../src/main/host/new-bench';
import { assembled } from '../../machine/operator';
import { scratchFolder } from '../scratch-folder';
import { launch } from './benches';

/** An earlier release's, whose code lies elsewhere. It answers each key with the next letter. */
const OLD_MONITOR = assembled(`
        ORG  3800H
        JMP  START
        ORG  3FE0H
START:  LXI  SP,100H
NEXT:   CALL KEY
        INR  A
        CMA
        OUT  0
        JMP  NEXT
KEY:    IN   1
        RRC
        JC   KEY
        IN   0
        CMA
        RET
${[0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e].map((page) => `\tORG ${page * 256}\n\tDB 1`).join('\n')}`);

const monitorOf = (bench: Bench) => bench.chips.chips.slice(0, 8).map(({ cells }) => cells);
const PRESENT = monitorOf(newBench());

async function savedByOldRelease(...commands: Command[]) {
  const folder = scratchFolder()('');
  const bench = new Bench();
  bench.perform({ type: 'fitImage', machine: 'mod80', name: 'Monitor', image: OLD_MONITOR });
  const old = launch(folder, bench);
  old.type('A', 1);
  old.perform(...commands);
  await old.work.save();
  return folder;
}

test('the monitor is chips 1 to 8, which a bench of format 1 relies on', () => {
  expect(newBench().chips.chips.map(({ id, place }) => [id, place])).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8].map((id) => [id, { in: 'socket', machine: 'mod80', socket: 7 + id }]),
  );
});

test.each<Command>([{ type: 'press', name: 'RESET' }, { type: 'startMonitor' }])(
  'a CPU inside the old monitor carries on in it, through launches, until $type',
  async (restart) => {
    const folder = await savedByOldRelease();
    await launch(folder).work.save();
    const { live, bench, type, perform, run, paper } = launch(folder);
    expect(live.control.notice?.text).toContain('when you next start the monitor');
    type('B', 1);
    expect(paper()).toBe('BC');
    perform(restart);
    expect(live.debug.timeline.earliest, 'history must not lead back to the old one').toBe(bench.now);
    run(5);
    expect(monitorOf(bench)).toEqual(PRESENT);
    expect(paper()).toMatch(/RECREATION MONITOR\n\.$/);
  },
);

test('a machine that is switched off has the new monitor at once', async () => {
  const { bench } = launch(await savedByOldRelease({ type: 'setSwitch', name: 'POWER', on: false }));
  expect(monitorOf(bench)).toEqual(PRESENT);
});

test('chips in the drawer follow too, and stay there', async () => {
  const moves = [1, 2, 3, 4, 5, 6, 7, 8].map((id): Command => ({
    type: 'moveChip',
    id,
    place: { in: 'drawer' },
  }));
  const { bench } = launch(await savedByOldRelease(...moves));
  expect([monitorOf(bench), bench.machines.mod80.memory.writablePages[0x38]]).toEqual([PRESENT, 1]);
});

test.each<Command[]>([
  [{ type: 'discardChip', id: 3 }],
  [{ type: 'moveChip', id: 3, place: { in: 'eraser' } }, { type: 'finishErasing' }],
])('a monitor that the user has changed is left alone: $type', async (...commands) => {
  const { bench, perform, live } = launch(await savedByOldRelease(...commands));
  const before = monitorOf(bench);
  perform({ type: 'startMonitor' });
  expect([monitorOf(bench), live.control.notice]).toEqual([before, null]);
  expect(before[0]).not.toEqual(PRESENT[0]);
});
