import { describe, expect, test } from 'vitest';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { KitOperator } from './kit-operator';
import { ANSWER, answering, lines, LONG_SUM, SAYS_OK, withTeletype } from './programs';

function ranOut(board: 'sim4-01' | 'sim4-02', program: string, ...commands: Command[]) {
  const operator = new KitOperator(board, lines(`${program}\nSTOP: JUN STOP`));
  commands.forEach((command) => operator.perform(command));
  operator.runOut();
  return operator.bench.machines[board].board;
}

describe('memory and ports', () => {
  const firsts = (board: { ram: readonly { characters: Uint8Array }[] }) =>
    [0, 4, 8, 12].map((chip) => board.ram[chip].characters[0]);

  test('DCL 0, 1, 2 and 4 choose the four banks, and 3 chooses two at once', () => {
    const store = (code: number, value: number) => `LDM ${code}| DCL| SRC P0| LDM ${value}| WRM`;
    const each = [store(0, 5), store(1, 6), store(2, 7), store(4, 8)].join('|');
    expect(firsts(ranOut('sim4-02', each))).toEqual([5, 6, 7, 8]);
    expect(firsts(ranOut('sim4-02', store(3, 9)))).toEqual([0, 9, 9, 0]);
  });

  test('each bank keeps the address that it was last sent, so DCL must come before SRC', () => {
    const { ram } = ranOut('sim4-02', 'FIM P0,45H| SRC P0| LDM 1| DCL| WRM| LDM 0| DCL| LDM 2| WRM');
    expect([ram[4].characters[0], ram[5].characters[5], ram[1].characters[5]]).toEqual([1, 0, 2]);
  });

  test('the SIM4-01 has one bank, and its four ports answer for all', () => {
    const program = 'FIM P0,60H| SRC P0| LDM 9| WRR| LDM 1| DCL| WRM| RDM| XCH R5';
    const small = ranOut('sim4-01', program);
    expect([[...small.outputs], small.cpu.registers[5]]).toEqual([[0, 0, 9, 0], 0]);
    expect([...ranOut('sim4-02', program).outputs]).toEqual([0, 0, 0, 0, 0, 0, 9, 0]);
  });

  test('a program reads the switches on a port, and TEST', () => {
    const program = 'WAIT: JCN TZ,WAIT| FIM P0,30H| SRC P0| RDR| WRR';
    const input: Command = { type: 'setKitInput', port: 3, value: 0xa };
    expect(ranOut('sim4-01', program, input).outputs[3]).toBe(0);
    expect(ranOut('sim4-01', program, input, { type: 'setKitTest', on: true }).outputs[3]).toBe(0xa);
  });

  test('an empty socket runs as NOPs, into the next chip', () => {
    expect(ranOut('sim4-01', 'ORG 200H| LDM 7| WRR').outputs[0]).toBe(7);
  });

  test('RESET wipes the RAM and the ports, and starts again', () => {
    const operator = new KitOperator('sim4-01', lines('RDM| IAC| WRM| WRR\nSTOP: JUN STOP'));
    const board = operator.bench.machines['sim4-01'].board;
    operator.runOut();
    operator.perform({ type: 'resetKit' });
    expect([board.outputs[0], board.cpu.pc]).toEqual([0, 0]);
    operator.runOut();
    expect(board.outputs[0]).toBe(1);
  });

  test('a cycle takes 10.8 microseconds, also while the board is idle and costs nothing', () => {
    const operator = new KitOperator('sim4-02', ANSWER);
    operator.runFor(1);
    expect(operator.bench.scheduler.nextDue).toBe(Infinity);
    operator.runFor(10_799);
    operator.bench.catchUp();
    expect(operator.kit.board.cpu.cycles - 1e9).toBeOneOf([0, 1]);
  });
});

describe('the teletype', () => {
  test.each(['sim4-01', 'sim4-02'] as const)('is read and driven bit by bit on the %s', (board) => {
    expect(new KitOperator(board, ANSWER).type('HAL 0')).toBe('IBM!1');
  });

  test('prints nonsense for a program with the wrong timing', () => {
    const printed = new KitOperator('sim4-01', SAYS_OK.replace('44H', '47H')).runOut();
    expect(printed).not.toBe('');
    expect(printed).not.toMatch(/[OK]/);
  });

  test('does not take the glitch of a RESET for a character', () => {
    const waiting = new KitOperator('sim4-01', ANSWER);
    waiting.runOut();
    waiting.perform({ type: 'resetKit' });
    expect(waiting.runOut()).toBe('');
  });

  test.each([
    ['waits on the port', 'WAIT: RDR| RAR| JCN CZ,WAIT', ''],
    [
      'counts as it waits',
      'WAIT: JCN TN,GO| ISZ R8,WAIT| ISZ R9,WAIT| ISZ R10,WAIT| ISZ R11,WAIT| ISZ R12,WAIT| JUN WAIT\nGO: NOP',
      '',
    ],
    ['blinks a lamp as it waits', 'WAIT: INC R8| LD R8| WRR| JCN TZ,WAIT', ''],
    ['works for seconds in silence', undefined, LONG_SUM],
    [
      'looks for BREAK as it works',
      undefined,
      'SUM: JCN TN,0| ISZ R8,SUM| ISZ R9,SUM| ISZ R10,SUM| ISZ R11,SUM',
    ],
  ])('loses no pasted key to a program that %s', (_, wait, work) => {
    expect(new KitOperator('sim4-02', answering(wait, work)).type('ABC')).toBe('BCD');
  });

  test('holds keys that are typed ahead until the program has answered', () => {
    const operator = new KitOperator('sim4-02', ANSWER);
    operator.perform({ type: 'type', terminal: 'teletype', text: 'abc' });
    expect(operator.runOut()).toBe('BCD');
  });

  test('keeps pasted keys that a program will never read, and lets typed ones go', () => {
    const operator = new KitOperator('sim4-02', SAYS_OK);
    operator.perform({ type: 'type', terminal: 'teletype', text: 'X' });
    operator.type('YZ');
    expect([operator.bench.forecast().kind, operator.bench.teletype.keyboard.keysWaiting]).toEqual([
      'stuck',
      2,
    ]);
  });

  test('reads one frame of tape for each closing of the relay', () => {
    const relay = (bit: number) => `FIM P0,40H| SRC P0| LDM ${bit}| WMP`;
    const main = `NEXT: ${relay(1)}\nWAIT: JCN TZ,WAIT| ${relay(0)}| FIM P0,0| SRC P0| JMS GET| JMS PUT| JUN NEXT`;
    const operator = new KitOperator('sim4-01', withTeletype(main));
    operator.mountTape('TAPE 1');
    expect(operator.runOut()).toBe('TAPE 1');
  });

  test('sends BREAK as a long space', () => {
    const operator = new KitOperator('sim4-01', ANSWER);
    operator.runOut();
    operator.pressBreak();
    expect(operator.runOut()).toBe('\x01');
  });

  test('goes to a SIM4 that is switched on, and can be plugged back while it runs', () => {
    const operator = new KitOperator('sim4-02', ANSWER, { withIntellec: true });
    expect(operator.type('H')).toBe('I');
    operator.perform({ type: 'plugTeletype', into: 'intellec' });
    expect(operator.type('H1,2\r')).toContain('0003 FFFF');
    operator.perform({ type: 'plugTeletype', into: 'kit' });
    operator.press('RESET');
    expect(operator.type('A')).toBe('B');
    operator.runOut();
    operator.perform({ type: 'chooseKit', board: 'busicom' });
    expect(operator.kit.isPowered).toBe(false);
    expect(operator.type('H2,2\r')).toContain('0004 0000');
  });
});

test.each([
  [{ type: 'pressKeypad', keys: ['1'] }, 'the SIM4-01 has no hexadecimal keypad'],
  [{ type: 'setKitInput', port: 4, value: 1 }, 'the SIM4-01 has no switches on ROM port 4'],
  [{ type: 'addChip', place: { in: 'kit', board: 'sim4-01', socket: 4 } }, 'the SIM4-01 has no socket 4'],
  [
    {
      type: 'fitKitProgram',
      name: 'big',
      image: { segments: [{ address: 0x3ff, bytes: Uint8Array.of(1, 2) }] },
    },
    'big: error: it has a byte for 400H, but the SIM4-01 holds 00H to 3FFH',
  ],
] as [Command, string][])('a refusal names its cause and changes nothing: %#', (command, message) => {
  const operator = new KitOperator('sim4-01', ANSWER);
  const before = operator.bench.save();
  expect(() => operator.perform(command)).toThrow(message);
  expect(operator.bench.save()).toEqual(before);
});
