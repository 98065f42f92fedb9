import { expect, test } from 'vitest';
import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import { LibraryOperator, SIGN_ON } from './library-operator';

function started() {
  const operator = new LibraryOperator('chaser');
  operator.startTyping('G100\r');
  operator.runFor(1);
  return operator;
}

/** The brightness of lamps 0 to 7 over the next 10 ms. */
function glow({ bench }: LibraryOperator) {
  bench.runFor(TICKS_PER_SECOND / 100, { lamps: true });
  return bench.machines.mod80.lamps.take().slice(40).reverse();
}

test('the head swings from end to end, a lamp at a time', () => {
  const operator = started();
  const heads = Array.from({ length: 330 }, () => glow(operator).findIndex((share) => share > 0.99));
  const path = heads.filter((lamp) => lamp >= 0).filter((lamp, index, all) => lamp !== all[index - 1]);
  expect(path.join('')).toContain('0123456765432101');
});

test('the tail fades behind it', () => {
  const operator = started();
  const frames = Array.from({ length: 150 }, () => glow(operator));
  const rising = frames.filter((lamps) => lamps[4] > 0.99 && lamps[3] > 0);
  const [, , last, middle, , ahead] = rising[Math.floor(rising.length / 2)];
  expect(middle).toBeCloseTo(0.4, 1);
  expect(last).toBeCloseTo(0.15, 1);
  expect(ahead).toBe(0);
});

test('BREAK puts the lamps out and returns to the monitor', () => {
  const operator = started();
  operator.pressBreak();
  expect(operator.settle()).toContain(SIGN_ON);
  expect(operator.lamps().register).toBe(0);
});

test("so does a pasted key, which begins the monitor's next command", () => {
  expect(started().type('H5,3\r')).toBe(`${SIGN_ON}H5,3\r\r\n0008 0002\r\n.`);
});
