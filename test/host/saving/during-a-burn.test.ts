// A burning job borrows the user's things, and is not saved itself.

import { expect, test } from 'vitest';
import { PROGRAMMER } from '../../../src/preload/protocol';
import { scratchFolder } from '../scratch-folder';
import { launch } from './benches';

const TAPE = { name: 'mine', frames: Uint8Array.from({ length: 50 }, (_, index) => index) };
const STEPS = ['starting', 'reading', 'burning', 'checking'];

function withUsersTape() {
  const home = scratchFolder()('');
  const session = launch(home);
  const { live, perform, run, work } = session;
  live.workbench.setTarget('8080', 'intel');
  live.workbench.edit(live.workbench.name, ' ORG 3000H\n DB 1,2,3,4,5,6,7,8\n', []);
  perform(
    { type: 'mountTape', reader: 'teletype', tape: TAPE },
    { type: 'windTape', reader: 'teletype', position: 7 },
  );
  const runUntil = (isThere) => {
    for (let turn = 0; turn < 3_000 && !isThere(); turn++) {
      run(0.2);
      live.update();
    }
    expect(isThere()).toBe(true);
  };
  const reopenDuring = async (step) => {
    runUntil(() => live.burner.view.job?.step === step);
    run(step === 'checking' ? 0 : 2.5);
    await work.save();
    const next = launch(home);
    next.run(10);
    return next;
  };
  return { ...session, runUntil, reopenDuring };
}

test("at every step of Burn and run, a save has the user's tape, chip, RAM and controls", async () => {
  const { live, bench, perform, runUntil, reopenDuring } = withUsersTape();
  const cells = new Uint8Array(256).fill(0x5a);
  perform(
    { type: 'addChip', place: PROGRAMMER, label: 'mine', cells },
    { type: 'setMemory', machine: 'mod80', space: 'data', address: 0x1000, values: cells },
    { type: 'setReaderLever', lever: 'FREE' },
    { type: 'setPunch', on: true },
  );
  live.burnAndRun.runSource('mod80', true);
  for (const step of STEPS) {
    const { bench: saved } = await reopenDuring(step);
    expect(saved.teletype.reader.loaded, step).toMatchObject({ tape: TAPE, position: 7 });
    expect(saved.chips.find(PROGRAMMER), step).toMatchObject({ label: 'mine', cells });
    expect(cells.map((_, offset) => saved.computer.processor.peekData(0x1000 + offset))).toEqual(cells);
    expect(saved.teletype.controls).toMatchObject({ readerLever: 'FREE', punchOn: true });
    expect(saved.computer.programmer.hasPower()).toBe(false);
  }
  // Saving has not disturbed the job itself.
  runUntil(() => !live.burner.isBurning);
  expect(bench.computer.processor.peekCode(0x3007)).toBe(8);
});

test("at every step of burning a set, a save has the user's tape, and the chip as far as it had got", async () => {
  const { live, bench, reopenDuring } = withUsersTape();
  live.workbench.burn();
  live.burner.choose({ target: 'intellec8', dialect: null, from: null });
  live.burner.start();
  for (const step of STEPS) {
    const { bench: saved } = await reopenDuring(step);
    expect(saved.teletype.reader.loaded, step).toMatchObject({ tape: TAPE, position: 7 });
    expect(saved.chips.find(PROGRAMMER)?.cells, step).toEqual(bench.chips.find(PROGRAMMER)?.cells);
  }
});

test("wound back from a job to before the user's tape, that is kept and the job's is not", () => {
  const { live, perform, runUntil } = withUsersTape();
  live.burnAndRun.runSource('mod80', true);
  runUntil(() => live.burner.view.job?.step === 'reading');
  live.debug.pause();
  live.debug.goBackTo(live.debug.timeline.earliest);
  expect(live.save().bench.shelf.tapes).toMatchObject([TAPE]);
  perform({ type: 'setPunch', on: false });
  expect(live.bench.shelf.tapes).toMatchObject([TAPE]);
});
