// Saves a chip, a tape and the whole bench to the user's files in turn, each over the last.

import { readFileSync } from 'node:fs';
import { DRAWER } from '../../../src/preload/protocol';
import { countIn, countTo, startCounting } from './count';
import { checkFile, saveFile } from './saved-files';
import { areSame, demand, type Operator, patternOf, type Work } from './work';

const CHIP_FILE = 'chip.bin';
const TAPE_FILE = 'tape.tap';
const BENCH_FILE = 'my-bench.intellec';
const TAPE_FRAMES = 5_000;

const newestOf = (things: readonly { id: number }[]): number => Math.max(...things.map(({ id }) => id));

async function saveChip(operator: Operator, step: number): Promise<void> {
  await operator.send({ type: 'addChip', place: DRAWER, cells: patternOf(step) });
  const id = newestOf(operator.view().chipBox);
  await saveFile(operator, { file: CHIP_FILE, step }, () => operator.send({ type: 'saveChip', id }));
}

async function saveTape(operator: Operator, step: number): Promise<void> {
  await operator.send({ type: 'shelveTape', name: `Tape ${step}`, frames: patternOf(step, TAPE_FRAMES) });
  const id = newestOf(operator.view().shelf);
  await saveFile(operator, { file: TAPE_FILE, step }, () => operator.send({ type: 'saveShelvedTape', id }));
}

async function saveBench(operator: Operator, step: number): Promise<void> {
  await countTo(operator, step);
  const earlier = operator.view().notice?.id;
  await saveFile(operator, { file: BENCH_FILE, step }, () => {
    operator.saveBenchAs();
    return operator.until(({ notice }) => notice?.id !== earlier && notice?.text === `Saved ${BENCH_FILE}.`);
  });
}

export const save: Work = {
  suits: () => true,
  setUp: startCounting,
  step: (operator, step) => [saveChip, saveTape, saveBench][step % 3](operator, step),

  check(remains) {
    const { machine, bench } = remains;
    checkFile(remains, CHIP_FILE, (path, step) => areSame(readFileSync(path), patternOf(step)));
    checkFile(remains, TAPE_FILE, (path, step) => areSame(readFileSync(path), patternOf(step, TAPE_FRAMES)));
    checkFile(remains, BENCH_FILE, (path, step) => countIn(remains.benchIn(path), machine) === step);
    for (const { name, frames } of bench.shelf.tapes)
      demand(areSame(frames, patternOf(Number(name.split(' ')[1]), TAPE_FRAMES)), `${name} has changed`);
  },
};
