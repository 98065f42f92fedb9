import { expect, test } from 'vitest';
import { LibraryOperator, SIGN_ON } from './library-operator';

function underWay(ramKilobytes: 8 | 16) {
  const operator = new LibraryOperator('memtest', { ramKilobytes });
  operator.startTyping('G100\r');
  operator.runUntilPrinted('BF');
  return operator;
}

test('sound memory passes, as far as MEMCK', () => {
  const operator = new LibraryOperator('memtest', { ramKilobytes: 8 });
  expect(operator.type('G100\r')).toMatch(/^G100\r\r\nTESTING 02[\dA-F]{2}-1FBF\r\nPASSED\r\nINTELLEC/);
});

test('one bit that changes by itself is caught', () => {
  const operator = underWay(8);
  const lamps = () => operator.bench.machines.mod80.io.lampLatch;
  // While the march is far from the byte, so that it is not between its check and its store.
  while (operator.peek(0x1234)[0] !== 0x33 || lamps() < 0x18) operator.runFor(0.01);
  operator.poke(0x1234, [0x33 ^ 0x10]);
  expect(operator.settle()).toBe(`\r\n1234 WROTE 33 READ 23\r\nFAILED${SIGN_ON}`);
});

test('a page that stops taking writes is caught, and the report ends at eight faults', () => {
  const operator = underWay(16);
  operator.perform({ type: 'addChip', place: { in: 'card', socket: 2 }, cells: new Uint8Array(256).fill(7) });
  const lines = operator.settle().split('\r\n').slice(1, 10);
  expect(lines.pop()).toBe('FAILED');
  expect(lines.filter((line) => /^32[\dA-F]{2} WROTE [\dA-F]{2} READ 07$/.test(line))).toHaveLength(8);
});

test('BREAK stops it with no verdict', () => {
  const operator = underWay(8);
  operator.pressBreak();
  expect(operator.settle().startsWith(SIGN_ON)).toBe(true);
});
