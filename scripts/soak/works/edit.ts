// Edits a program for the machine on the workbench: at first with no file, and in later lives saving it now and then.

import { readFileSync } from 'node:fs';
import type { WorkbenchState } from '../../../src/main/host/workbench/workbench-state';
import { countTo, startCounting } from './count';
import { writeProgram, writeSource } from './machine-use';
import { checkFile, saveFile } from './saved-files';
import { demand, patternOf, type Work } from './work';

const FILE = 'program.asm';
const SAVE_EVERY_STEPS = 3;

function textOf(step: number): string {
  const lines = [...patternOf(step, 20 + (step % 20))].map((byte) => `\tDB ${byte}\t; ±${byte}\n`);
  return `; Edit ${step}\n${lines.join('')}`;
}

/** 0 for a text that is none of the edits. */
export function editIn({ sources }: WorkbenchState): number {
  const [{ text }] = sources.files;
  const step = Number(/^; Edit (\d+)/.exec(text)?.[1] ?? 0);
  return text === textOf(step) ? step : 0;
}

export const edit: Work = {
  suits: () => true,

  async setUp(operator) {
    await startCounting(operator);
    await writeProgram(operator, textOf(0));
  },

  resume: (operator) => operator.send({ type: 'setWorkbenchOpen', on: true }),

  async step(operator, step) {
    await writeSource(operator, textOf(step));
    operator.record({ is: 'edit', step });
    if (step % SAVE_EVERY_STEPS !== 0) return;
    if (operator.index > 0)
      await saveFile(operator, { file: FILE, step }, () => operator.send({ type: 'saveSource', as: false }));
    await countTo(operator, step);
  },

  check(remains) {
    const { workbench } = remains;
    const [{ text, isChanged }] = workbench.sources.files;
    demand(text === textOf(editIn(workbench)), 'the text on the workbench is none that was typed');
    demand(isChanged || workbench.sources.picked !== null, 'text that has no file is not marked as changed');
    checkFile(remains, FILE, (path, step) => readFileSync(path, 'utf8') === textOf(step));
  },
};
