// Operator's Manual, section 4.2.6: G, breakpoints, and CFH with INT.

import { describe, expect, test } from 'vitest';
import { Operator } from '../operator';
import { hexBytes, interruptWithRst1, loadCode, PROMPT, reply, savedRegisters } from './monitor-operator';

/** INR B at 100H, INR C at 101H, INR D at 102H, round and round. */
const COUNTING = hexBytes('04 0C 14 C3 00 01');

function withCountingLoop() {
  const operator = new Operator();
  operator.poke(0x100, COUNTING);
  return operator;
}

function start(operator: Operator, command: string) {
  operator.startTyping(`${command}\r`);
  return operator.runUntilPrinted('\r\r\n');
}

describe('G', () => {
  test.each(['G24A', 'G3C024A'])(
    "%s runs, and the program's own RST 1 prints its return address",
    (command) => {
      const operator = new Operator();
      operator.poke(0x24a, [0x00, 0xcf]);
      expect(reply(operator, command)).toBe('\r\n*024C');
    },
  );

  test('gives the program the registers that X set', () => {
    const operator = new Operator();
    loadCode(operator, 0x200, 'HLT');
    operator.type('XA11 22 33 44 55 D7 66 77  200 1234\rG\r');
    expect(operator.bench.machines.mod80.cpu.save()).toMatchObject({
      pc: 0x201,
      sp: 0x1234,
      interruptsEnabled: true,
    });
    expect(interruptWithRst1(operator)).toBe(`*0201${PROMPT}`);
    expect(reply(operator, 'X')).toBe('\r\n A=11 B=22 C=33 D=44 E=55 F=D7 H=66 L=77 M=6677 P=0201 S=1234 ');
  });

  test('G0 runs from 0, not from the saved PC', () => {
    const operator = withCountingLoop();
    reply(operator, 'G100,101');
    expect(reply(operator, 'G0')).toContain('MONITOR');
  });

  test("writes nothing to the program's stack or the first sixteen bytes", () => {
    const operator = new Operator();
    const program = Array(0x100).fill(0x76).fill(0, 3, 4);
    operator.poke(0, program);
    operator.type('G10\r');
    expect(operator.bench.machines.mod80.runner.isHalted).toBe(true);
    expect(operator.peek(0, 0x100)).toEqual(program);
  });

  test('gets no response from absent memory', () => {
    const operator = new Operator({ ramKilobytes: 8 });
    start(operator, 'G2000');
    expect(operator.runFor(1)).toBe('');
  });
});

describe('a breakpoint', () => {
  test('saves every register', () => {
    const operator = new Operator();
    const setUp = ['LXI SP,800H', 'LXI B,0A1D7H', 'PUSH B', 'POP PSW', 'LXI B,0B2C3H', 'LXI D,0D4E5H'];
    loadCode(operator, 0x100, ...setUp, 'LXI H,1234H', 'HLT');
    expect(reply(operator, 'G100,111')).toBe('\r\n*0111');
    expect(reply(operator, 'X')).toBe('\r\n A=A1 B=B2 C=C3 D=D4 E=E5 F=D7 H=12 L=34 M=1234 P=0111 S=0800 ');
  });

  test.each(['G100,102,103', 'G100,103,102', 'G100,102,102', 'G100,,102', 'G100,102,'])(
    '%s stops at the first one reached, and clears both',
    (command) => {
      const operator = withCountingLoop();
      expect(reply(operator, command)).toBe('\r\n*0102');
      expect(operator.peek(0x100, 6)).toEqual(COUNTING);
      expect(operator.peek(0, 3)).toEqual(hexBytes('C3 00 38'));
    },
  );

  test('G with no address carries on from it', () => {
    const operator = withCountingLoop();
    reply(operator, 'G100,102');
    expect(reply(operator, 'G,101')).toBe('\r\n*0101');
    expect(savedRegisters(operator)).toMatchObject({ B: 2, C: 1, D: 1, S: 0x100 });
  });

  test("uses only two bytes of the program's stack", () => {
    const operator = withCountingLoop();
    reply(operator, 'F10,FF,55');
    reply(operator, 'G100,102');
    expect(operator.peek(0x10, 0xee)).toEqual(Array(0xee).fill(0x55));
  });

  test('works after the RST 1 jump has been overwritten', () => {
    const operator = withCountingLoop();
    reply(operator, 'F7,14,AA');
    expect(reply(operator, 'G100,101')).toBe('\r\n*0101');
  });

  test('is cleared even if the stack is in absent memory', () => {
    const operator = withCountingLoop();
    operator.type('XS8000\r');
    expect(reply(operator, 'G100,102')).toBe('\r\n*FFFF');
    expect(operator.peek(0x100, 6)).toEqual(COUNTING);
  });

  test('is not set by a command with an error in it', () => {
    const operator = withCountingLoop();
    expect(operator.type('G100,101,10X')).toBe(`G100,101,10X*${PROMPT}`);
    expect(operator.peek(0x100, 6)).toEqual(COUNTING);
  });

  test('is cleared by RESET', () => {
    const operator = withCountingLoop();
    operator.poke(0x200, [0x12]);
    start(operator, 'G100,200');
    expect(operator.peek(0x200)).toEqual([0xcf]);
    operator.press('RESET');
    operator.settle();
    expect(operator.peek(0x200)).toEqual([0x12]);
  });

  test('leaves alone what the program has stored over it', () => {
    const operator = new Operator();
    loadCode(operator, 0x100, 'MVI A,42H', 'STA 200H');
    reply(operator, 'G100,200,105');
    expect(operator.peek(0x200)).toEqual([0x42]);
  });
});

describe('CFH and INT', () => {
  test('stop a program and clear its breakpoints, and G carries on', () => {
    const operator = new Operator();
    loadCode(operator, 0x100, 'MVI B,7', 'JMP $', 'INR B', 'RST 1');
    operator.type('G100,105\r');
    expect(interruptWithRst1(operator)).toBe(`*0102${PROMPT}`);
    operator.poke(0x102, [0, 0, 0]);
    expect(reply(operator, 'G')).toBe('\r\n*0107');
    expect(savedRegisters(operator).B).toBe(8);
  });

  test('stop a program that waits in CI, and G carries on', () => {
    const operator = new Operator();
    loadCode(operator, 0x100, 'CALL 3803H', 'RST 1');
    operator.type('G100\r');
    expect(interruptWithRst1(operator)).toMatch(/^\*3[89A-F]..\r\n\.$/);
    expect(operator.type('G\rK')).toBe(`G\r\r\n*0104${PROMPT}`);
    expect(savedRegisters(operator).A).toBe(0xcb);
  });

  test("stop the monitor's own command, and keep the program's registers", () => {
    const operator = withCountingLoop();
    reply(operator, 'G100,102');
    const before = savedRegisters(operator);
    start(operator, 'D0,FFFF');
    expect(interruptWithRst1(operator)).toMatch(/^.{0,4}\*3[89A-F]..\r\n\.$/);
    expect(savedRegisters(operator)).toEqual(before);
  });
});
