import { expect, test } from 'vitest';
import { sim4With } from './boards';

const STEP_CYCLES = 8750;

/** The sixteen lamps as one number, once in the middle of each step. */
function watch(board, steps: number): number[] {
  return Array.from({ length: steps }, () => {
    board.runUntil(board.cpu.cycles + STEP_CYCLES / 2);
    const lamps = board.outputs.reduceRight((all, port) => all * 16 + port, 0);
    board.runUntil(board.cpu.cycles + STEP_CYCLES / 2);
    return lamps;
  });
}

test.each(['sim4-01', 'sim4-02'])(
  'one light runs round the lamps of a %s, and nothing is printed',
  (model) => {
    const board = sim4With('chaser', model);
    expect(watch(board, 34)).toEqual(Array.from({ length: 34 }, (_, step) => 1 << (step % 16)));
    expect(board.line.takeSent()).toEqual([]);
  },
);

test('TEST holds the light', () => {
  const board = sim4With('chaser');
  board.testSwitch = true;
  expect(watch(board, 3)).toEqual([1, 1, 1]);
  board.testSwitch = false;
  expect(watch(board, 2)).toEqual([2, 4]);
});
