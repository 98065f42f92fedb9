// Operator's Manual, sections 4.1 and 4.2: starting, the prompt, and what all commands share.

import { describe, expect, test } from 'vitest';
import { Operator } from '../operator';
import { PROMPT, reply } from './monitor-operator';

describe('starting', () => {
  test('C3 00 38 and RESET sign on and prompt', () => {
    const operator = new Operator({ cold: true });
    operator.set('POWER');
    operator.poke(0, [0xc3, 0x00, 0x38]);
    operator.press('RESET');
    expect(operator.settle()).toBe(`\r\nINTELLEC 8 RECREATION MONITOR${PROMPT}`);
    expect(operator.peek(0, 4)).toEqual([0xc3, 0x00, 0x38, 0x00]);
  });

  test('RESET gives every device back to the teletype', () => {
    const operator = new Operator();
    operator.type('AR=P\rAP=P\rAL=C\rAC=C\r');
    expect(operator.peek(3)).toEqual([0b01010101]);
    operator.press('RESET');
    expect(operator.settle()).toContain('MONITOR');
    expect(operator.peek(3)).toEqual([0]);
  });
});

describe('the prompt', () => {
  test.each(['\r', ' ', '5', '@', '.'])('%j, which is below A, only prompts again', (key) => {
    expect(new Operator().type(key)).toBe(key + PROMPT);
  });

  test.each([...'IJKOQUVYZ[_\x7f'])('%j is no command', (key) => {
    expect(new Operator().type(key)).toBe(`${key}*${PROMPT}`);
  });

  test('the echo has no parity bit', () => {
    const operator = new Operator();
    operator.setPunch(true);
    operator.type('H1,1\r');
    expect(operator.tearOffTape()).toBe(`H1,1\r\r\n0002 0000${PROMPT}`);
  });
});

describe('parameters', () => {
  test.each([
    'B3AG',
    'C3G',
    'D0G',
    'E1/',
    'F0012,14,BQ',
    'G1:',
    'G100,@',
    'H01P',
    'L0,3G',
    'M100,10F,0BAG',
    'N1',
    'P400,410,3R',
    'RG',
    'S1G',
    'T1G',
    'W3Z',
    'XG',
  ])('the last key of %s is an error at once', (keys) => {
    expect(new Operator().type(keys)).toBe(`${keys}*${PROMPT}`);
  });

  test.each(['B100', 'D100', 'F100', 'F100,101', 'H1', 'L100', 'M100,101', 'P100,101', 'W100'])(
    '%s has too few',
    (command) => {
      expect(reply(new Operator(), command)).toBe('*');
    },
  );

  test.each(['C100,', 'D100,101,', 'F100, 101,', 'G100,101,102,', 'P100, 1FF,', 'R0 '])(
    '%j has too many, and does nothing',
    (keys) => {
      const operator = new Operator();
      expect(operator.type(keys)).toBe(`${keys}*${PROMPT}`);
      expect(operator.peek(0x100, 3)).toEqual([0, 0, 0]);
    },
  );

  test('a blank separates as a comma does, and an empty parameter is 0', () => {
    const operator = new Operator();
    expect(reply(operator, 'D1 2')).toBe('\r\n0001 00 38');
    expect(reply(operator, 'D,2')).toBe('\r\n0000 C3 00 38');
  });
});

describe('H', () => {
  test.each([' ', ',', '\r'])('ends on %j', (end) => {
    expect(new Operator().type(`H1E,5C${end}`)).toBe(`H1E,5C${end}\r\n007A FFC2${PROMPT}`);
  });

  test.each([
    ['H00ABC,23', '0ADF 0A99'],
    ['H12345,FFFF', '2344 2346'],
    ['H100,1', '0101 00FF'],
  ])('%s gives %s', (command, result) => {
    expect(reply(new Operator(), command)).toBe(`\r\n${result}`);
  });
});
