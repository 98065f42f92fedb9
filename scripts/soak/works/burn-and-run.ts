// Burn and run, for each machine whose chips can be burned. It borrows the reader, the programming socket and a page
// of RAM, and the user has something in each.

import {
  chipOfTarget,
  chipTakenAt,
  COMPUTER,
  factsOf,
  PROGRAMMER,
  takesProms,
  targetOf,
} from '../../../src/preload/protocol';
import { idleProgram, specimenOf, writeProgram } from './machine-use';
import { areSame, demand, patternOf, type Work } from './work';

const TAPE = { name: "The user's tape", frames: patternOf(1) };
const TAPE_POSITION = 7;
const CHIP = { label: "The user's chip", cells: patternOf(2) };
const PAGE = patternOf(3);

const pageAddress = (): number => specimenOf(COMPUTER).monitor?.burning?.bufferAddress ?? 0;

export const burnAndRun: Work = {
  suits(machine) {
    const target = targetOf(machine);
    return takesProms(target) && chipOfTarget(target) === chipTakenAt(PROGRAMMER);
  },

  async setUp(operator) {
    const { machine } = operator;
    const table = `\tDB ${patternOf(4, 10).join()}\n`.repeat(24);
    await writeProgram(operator, idleProgram(machine, factsOf(machine).sockets.firstAddress) + table);
    await operator.send(
      { type: 'setReaderLever', lever: 'STOP' },
      { type: 'mountTape', reader: 'teletype', tape: TAPE },
      { type: 'windTape', reader: 'teletype', position: TAPE_POSITION },
      { type: 'addChip', place: PROGRAMMER, ...CHIP },
      { type: 'setMemory', machine: COMPUTER, space: 'data', address: pageAddress(), values: PAGE },
    );
  },

  /** A third of the kills come as it starts, a third as it reads the tape, and a third as it burns. */
  async resume(operator) {
    const share = [0, 0.01, 0.8][operator.variant % 3];
    await operator.send({ type: 'burnAndRun', machine: operator.machine, watch: share === 0 });
    await operator.until(({ burn: { job } }) => job === null || job.share >= share);
    await operator.send({ type: 'watchBurning', on: true });
  },

  check({ bench }) {
    const { tape, position } = bench.teletype.reader.loaded;
    const page = PAGE.map((_, offset) => bench.computer.processor.peekData(pageAddress() + offset));
    const losses = Object.entries({
      'tape in the reader': areSame(tape?.frames, TAPE.frames) && position === TAPE_POSITION,
      'chip in the programming socket': areSame(bench.chips.find(PROGRAMMER)?.cells, CHIP.cells),
      'page of RAM': areSame(page, PAGE),
    }).flatMap(([name, isThere]) => (isThere ? [] : name));
    demand(losses.length === 0, `the burn has not given back the user's ${losses.join(', ')}`);
  },
};
