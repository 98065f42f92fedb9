// A program that counts while it waits for a key is not idle, but there is no use in running it flat out.

import { expect, test } from 'vitest';
import { LibraryOperator } from './library/library-operator';
import { assembled, Operator } from './operator';

const POLL = 'CALL 3812H\n ORA A\n JZ AGAIN\n HLT\nCOUNT: DW 0';

function running(loop: string) {
  const operator = new Operator();
  const image = assembled(` ORG 100H\n LXI D,0\nAGAIN: ${loop}\n ${POLL}`);
  operator.perform({ type: 'loadImage', machine: 'mod80', name: 'test', image });
  operator.perform({ type: 'jump', machine: 'mod80', address: 0x100 });
  operator.runFor(20);
  return operator;
}

test.each(['basic', 'moles'])(
  '%s is found to be waiting before its first key, and not once that comes',
  (name) => {
    const operator = new LibraryOperator(name);
    const { bench } = operator;
    operator.type('G100\r');
    operator.runFor(30);
    expect([bench.isIdle, bench.isWaiting]).toEqual([false, true]);
    const waiting = bench.save();
    operator.startTyping('1');
    expect(bench.isWaiting).toBe(false);
    bench.restore(waiting);
    operator.runFor(30);
    expect(bench.isWaiting).toBe(true);
  },
);

test.each([
  ['a register', 'INR E'],
  ['a pair', 'INX D'],
  ['memory', 'LHLD COUNT\n INX H\n SHLD COUNT\n LXI H,0'],
])('a count in %s comes round', (_where, loop) => {
  expect(running(loop).bench.isWaiting).toBe(true);
});

test.each([
  ['has not come round', 'INX D\n MOV A,D\n ORA E\n JNZ $+7\n LXI H,COUNT\n INR M'],
  ['works the lamps', 'INR E\n MOV A,E\n OUT 0FFH'],
  ['seldom looks at the keyboard', 'INR E\n MVI B,20\n NOP\n DCR B\n JNZ $-2'],
])('a program that %s is at work', (_what, loop) => {
  expect(running(loop).bench.isWaiting).toBe(false);
});

test('a change to the machine, or going back, begins the search again', () => {
  const operator = running('INX D');
  const { bench } = operator;
  bench.restore(bench.save());
  expect(bench.isWaiting).toBe(false);
  operator.runFor(20);
  expect(bench.isWaiting).toBe(true);
  operator.setSwitches(1);
  expect(bench.isWaiting).toBe(false);
});
