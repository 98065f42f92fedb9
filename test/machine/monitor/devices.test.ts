// Operator's Manual, sections 3.3.1, 3.3.3 and 4.2.1: the A command and the sixteen devices.

import { describe, expect, test } from 'vitest';
import { bytesOf, Operator, textOf } from '../operator';
import { BLANK_TAPE, loadCode, PROMPT, reply } from './monitor-operator';

const HEX_TAPE = ':0101000055A9:00000001FF';

describe('A', () => {
  test.each([
    ['AC=T', 0b00_00_00_00],
    ['AC=C', 0b00_00_00_01],
    ['AR=P', 0b00_00_01_00],
    ['AR=1', 0b00_00_10_00],
    ['AR=2', 0b00_00_11_00],
    ['AP=P', 0b00_01_00_00],
    ['AP=1', 0b00_10_00_00],
    ['AP=2', 0b00_11_00_00],
    ['AL=C', 0b01_00_00_00],
    ['AL=1', 0b10_00_00_00],
    ['AL=2', 0b11_00_00_00],
    ['A READER = PTR', 0b00_00_01_00],
    ['ALIST,CRT', 0b01_00_00_00],
  ])('%s', (command, ioByte) => {
    const operator = new Operator();
    operator.type(`${command}\r`);
    expect(operator.peek(3)).toEqual([ioByte]);
  });

  test.each([
    ['AR=T', 0b11_11_00_00],
    ['AP=T', 0b11_00_11_00],
    ['AL=T', 0b00_11_11_00],
  ])('%s changes only its own field', (command, ioByte) => {
    const operator = new Operator();
    operator.poke(3, [0b11_11_11_00]);
    expect(reply(operator, command)).toBe('');
    expect(operator.peek(3)).toEqual([ioByte]);
  });

  test.each(['AX', 'A\r', 'AREADER\r', 'AR=\r', 'AR=C', 'AC=2', 'AL=P', 'AP=B'])('%j is an error', (keys) => {
    const operator = new Operator();
    expect(operator.type(keys)).toBe(`${keys}*${PROMPT}`);
    expect(operator.peek(3)).toEqual([0]);
  });
});

describe('the built-in devices', () => {
  test('the CRT is a console, in either case', () => {
    const operator = new Operator();
    operator.type('AC=C\r');
    expect(operator.type('h1e,5c\r', 'crt')).toBe('');
    expect(operator.crtText).toContain('.h1e,5c\n007A FFC2');
    expect(operator.type('ac=t\r', 'crt')).toBe(PROMPT);
  });

  test('D goes to the list device', () => {
    const operator = new Operator();
    reply(operator, 'AL=C');
    expect(reply(operator, 'D0,2')).toBe('');
    expect(operator.crtText).toContain('0000 C3 00 38');
  });

  test('R reads the fast reader', () => {
    const operator = new Operator();
    operator.mountTape(HEX_TAPE, 'fast');
    reply(operator, 'AR=P');
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x100)).toEqual([0x55]);
  });

  test.each(['B0,2', 'E', 'N', 'W0,2'])(
    '%s gives the fast punch what it would give the teletype',
    (command) => {
      const operator = new Operator();
      const onTeletype = reply(operator, command);
      reply(operator, 'AP=P');
      expect(reply(operator, command)).toBe('');
      expect(operator.tearOffTape('fast')).toBe(onTeletype);
    },
  );
});

describe('batch', () => {
  test.each(['teletype', 'fast'] as const)(
    'takes commands from the %s reader and prints on the list device',
    (reader) => {
      const operator = new Operator();
      operator.mountTape(`${BLANK_TAPE}R\r${HEX_TAPE}D100,100\rAC=T\r`, reader);
      operator.type(`AL=C\rAR=${reader === 'fast' ? 'P' : 'T'}\r`);
      expect(reply(operator, 'AC=B')).toBe('');
      expect(operator.crtText.trim().split('\n')).toEqual(['.R', '.D100,100', '0100 55', '.AC=T']);
    },
  );

  test('hands the console back to the teletype when the tape runs out', () => {
    const operator = new Operator();
    operator.mountTape('H1,2\r');
    expect(reply(operator, 'AC=B')).toBe(`${PROMPT}H1,2\r\r\n0003 FFFF`);
    expect(operator.peek(3)).toEqual([0]);
    expect(reply(operator, 'H2,1')).toBe('\r\n0003 0001');
  });
});

describe("the user's devices", () => {
  const [SOURCE, SINK] = [0x1000, 0x2000];

  /** A driver that hands out `text`, and halts at its end. */
  function fitInput(operator: Operator, jump: number, text: string) {
    operator.poke(SOURCE, bytesOf(text));
    loadCode(operator, jump, 'JMP 500H');
    const next = ['PUSH H', 'LHLD 5F0H', 'MOV A,M', 'INX H', 'SHLD 5F0H', 'POP H'];
    loadCode(operator, 0x500, ...next, 'ORA A', 'RNZ', 'HLT', 'ORG 5F0H', `DW ${SOURCE}`);
  }

  /** A driver that records what it is sent. It destroys A and C, and uses 20 bytes of stack, as it may. */
  function fitOutput(operator: Operator, jump: number) {
    loadCode(operator, jump, 'JMP 600H');
    const record = ['LHLD 6F0H', 'MOV M,C', 'INX H', 'SHLD 6F0H', 'XRA A', 'MOV C,A'];
    const saved = [...Array(10).fill('PUSH H'), ...record, ...Array(10).fill('POP H')];
    loadCode(operator, 0x600, ...saved, 'RET', 'ORG 6F0H', `DW ${SINK}`);
    return () => textOf(Uint8Array.from(operator.peek(SINK, 0x200))).replace(/\0+$/, '');
  }

  test('the console is at 3700H and 3703H', () => {
    const operator = new Operator();
    fitInput(operator, 0x3700, 'H1,2\rAC=T\r');
    const received = fitOutput(operator, 0x3703);
    expect(reply(operator, 'AC=1')).toBe('');
    expect(received()).toBe(`${PROMPT}H1,2\r\r\n0003 FFFF${PROMPT}AC=T\r`);
  });

  test("the console's status is at 3718H", () => {
    const operator = new Operator();
    loadCode(operator, 0x3718, 'MVI A,5AH', 'RET');
    loadCode(operator, 0x100, 'MVI C,3', 'CALL 3818H', 'CALL 3812H', 'STA 200H', 'HLT');
    operator.type('G100\r');
    expect(operator.peek(0x200)).toEqual([0x5a]);
  });

  test.each([
    ['AR=1', 0x3706],
    ['AR=2', 0x3709],
  ])('%s reads through its jump', (command, jump) => {
    const operator = new Operator();
    operator.poke(0x3700, Array(27).fill(0x76));
    fitInput(operator, jump, HEX_TAPE);
    reply(operator, command);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x100)).toEqual([0x55]);
  });

  test.each([
    ['AP=1', 'W0,2', 0x370c],
    ['AP=2', 'B0,2', 0x370f],
    ['AL=1', 'D0,2', 0x3712],
    ['AL=2', 'D0,2', 0x3715],
  ])('%s sends %s through its jump', (assignment, command, jump) => {
    const operator = new Operator();
    const onTeletype = reply(operator, command);
    operator.poke(0x3700, Array(27).fill(0x76));
    const received = fitOutput(operator, jump);
    reply(operator, assignment);
    expect(reply(operator, command)).toBe('');
    expect(received()).toBe(onTeletype.replace(/\0+$/, ''));
    expect(operator.peek(0x36b0, 16)).toEqual(Array(16).fill(0));
  });
});
