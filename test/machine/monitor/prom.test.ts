// Operator's Manual, sections 4.2.3, 4.2.16 and 4.2.17: C, T and P.

import { describe, expect, test } from 'vitest';
import { Operator } from '../operator';
import { reply } from './monitor-operator';

const PATTERN = Array.from({ length: 256 }, (_, index) => (index * 7 + 3) & 0xff);
const BLANK = Array<number>(256).fill(0);

function withProm(cells: number[]) {
  const operator = new Operator({ ramKilobytes: 8 });
  operator.insertProm(cells);
  operator.set('PRGM PROM PWR');
  return operator;
}

describe('T', () => {
  test.each(['T100', 'TAB0100'])('%s copies the chip', (command) => {
    const operator = withProm(PATTERN);
    expect(reply(operator, command)).toBe('');
    expect(operator.peek(0xff, 258)).toEqual([0, ...PATTERN, 0]);
  });

  test('transfers nothing to absent memory', () => {
    const operator = withProm(PATTERN);
    expect(reply(operator, 'T2000')).toBe('');
    expect(operator.peek(0x2000, 256)).toEqual(Array(256).fill(0xff));
  });

  test('reads an empty socket as FF', () => {
    const operator = new Operator();
    reply(operator, 'T100');
    expect(operator.peek(0x100, 256)).toEqual(Array(256).fill(0xff));
  });
});

describe('C', () => {
  test.each(['C600', 'C0AB0600'])('%s prints each difference', (command) => {
    const operator = withProm(Object.assign([...PATTERN], { 0: 0xff, 5: 0x05, 255: 0x01 }));
    operator.poke(0x600, Object.assign([...PATTERN], { 0: 0xa3, 5: 0x6d, 255: 0x02 }));
    expect(reply(operator, command)).toBe('\r\n0600 A3 FF\r\n0605 6D 05\r\n06FF 02 01');
  });

  test('takes absent memory as FF', () => {
    const operator = withProm(Object.assign(Array(256).fill(0xff), { 0x10: 0x12 }));
    expect(reply(operator, 'C2000')).toBe('\r\n2010 FF 12');
  });

  test('takes an empty socket as FF', () => {
    const operator = new Operator();
    operator.poke(0x101, Array(255).fill(0xff));
    expect(reply(operator, 'C100')).toBe('\r\n0100 00 FF');
  });
});

describe('P', () => {
  test('burns a blank chip, and C finds no difference', () => {
    const operator = withProm(BLANK);
    operator.poke(0x100, PATTERN);
    expect(reply(operator, 'P100,1FF,0')).toBe('\r\n');
    expect(operator.promCells).toEqual(PATTERN);
    expect(reply(operator, 'C100')).toBe('');
  });

  test.each([
    ['keeps the last digits, and wraps round the chip', 'PAB0100,101,3FF', { 255: 3, 0: 10 }],
    ['burns one byte of a backward range', 'P101,0,20', { 0x20: 10 }],
    ['burns FF from absent memory', 'P2000,2001,4', { 4: 0xff, 5: 0xff }],
  ])('%s', (_, command, burned) => {
    const operator = withProm(BLANK);
    operator.poke(0x100, PATTERN);
    expect(reply(operator, command)).toBe('\r\n');
    expect(operator.promCells).toEqual(Object.assign([...BLANK], burned));
  });

  test('tries three more times to clear a bit, then names the address and stops', () => {
    const operator = withProm(Object.assign([...BLANK], { 0x41: 0x80 }));
    operator.poke(0x100, [1, 2, 3]);
    expect(reply(operator, 'P100,102,40')).toBe('\r\n$$$41*');
    expect(operator.promCells.slice(0x40, 0x43)).toEqual([1, 0x82, 0]);
  });

  test('fails without programming power', () => {
    const operator = withProm(BLANK);
    operator.set('PRGM PROM PWR', false);
    expect(reply(operator, 'P0,2,0')).toBe('\r\n$$$00*');
    expect(operator.promCells).toEqual(BLANK);
  });

  test('rests the chip for 20 ms after each pulse', () => {
    const operator = withProm(BLANK);
    operator.type('F100,1FF,1\rP100,1FF,0');
    operator.startTyping('\r');
    operator.runUntil(() => operator.promCells[0] === 1);
    operator.runFor(2);
    expect(Math.abs(operator.promCells.indexOf(0) - 100)).toBeLessThanOrEqual(2);
  });
});
