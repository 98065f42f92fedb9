import { describe, expect, test } from 'vitest';
import { assembled, Operator } from './operator';

const ENTRY_POINTS = 'CI EQU 3803H\nCO EQU 3809H\nCSTS EQU 3812H\n ORG 100H\n';
const knob = (operator: Operator, mode: 'LINE' | 'OFF' | 'LOCAL') =>
  operator.perform({ type: 'setTeletypeMode', mode });
const strike = (operator: Operator, text: string) =>
  operator.perform({ type: 'type', terminal: 'teletype', text });

function running(source: string) {
  const operator = new Operator();
  operator.load(assembled(ENTRY_POINTS + source));
  return operator;
}

describe('the control knob', () => {
  test('in LOCAL, keys print and punch at ten a second, and the computer hears nothing', () => {
    const operator = new Operator();
    knob(operator, 'LOCAL');
    operator.setPunch(true);
    operator.startTyping('hello');
    expect([operator.runFor(0.35), operator.settle()]).toEqual(['HEL', 'LO']);
    expect(operator.tearOffTape()).toBe('\xc8\xc5\xcc\xcc\xcf');
    knob(operator, 'LINE');
    expect(operator.settle()).toBe('');
  });

  test('in LOCAL the reader runs free, so a tape can be copied', () => {
    const operator = new Operator();
    operator.perform({ type: 'setReaderLever', lever: 'STOP' });
    knob(operator, 'LOCAL');
    operator.setPunch(true);
    operator.mountTape('\0A\xff\x80\r\n');
    expect(operator.runFor(1)).toBe('');
    operator.perform({ type: 'setReaderLever', lever: 'START' });
    operator.settle();
    expect(operator.tearOffTape()).toBe('\0A\xff\x80\r\n');
  });

  test('when OFF it prints nothing and struck keys are gone, but pasted text keeps', () => {
    const operator = new Operator();
    knob(operator, 'OFF');
    operator.press('RESET');
    strike(operator, 'X');
    operator.startTyping('H1,2\r');
    expect(operator.settle()).toBe('');
    knob(operator, 'LINE');
    expect(operator.settle()).toBe('H1,2\r\r\n0003 FFFF\r\n.');
  });
});

describe('reader and punch', () => {
  test.each(['STOP', 'FREE'] as const)('at %s the computer cannot move the tape', (lever) => {
    const operator = new Operator();
    operator.mountTape(':00000001FF');
    operator.perform({ type: 'setReaderLever', lever });
    expect(operator.type('R\r')).toBe('R\r*\r\n.');
    expect(operator.bench.reader('teletype').loaded.position).toBe(0);
  });

  test('B.SP. and RUBOUT strike out a mistake', () => {
    const operator = new Operator();
    knob(operator, 'LOCAL');
    operator.setPunch(true);
    operator.type('AX');
    operator.perform({ type: 'backspacePunch' });
    operator.type('\x7fB');
    expect(operator.tearOffTape()).toBe('\xc1\xff\xc2');
  });

  test('a punched tape goes to the reader and the shelf, and reads back', () => {
    const operator = new Operator();
    operator.perform({ type: 'setPunch', on: true });
    operator.type('F100,10F,5A\rW100,10F\rE\r');
    operator.perform({ type: 'tearOffTape', punch: 'teletype', toReader: 'teletype' });
    operator.type('R100\r');
    expect(operator.peek(0x20f, 2)).toEqual([0x5a, 0]);
    expect(operator.bench.shelf.tapes.map(({ name }) => name)).toEqual(['Punched tape 1']);
  });
});

describe('waiting keys', () => {
  test('a paste is typed at ten keys a second, and none is lost to printing', () => {
    const operator = new Operator();
    operator.startTyping(`F${'0'.repeat(60)}`);
    expect(operator.runFor(5).length).toBe(49);
    operator.startTyping(',0,0\r\nD100,17F\nH2,1\r');
    expect(operator.settle()).toMatch(/0170( 00){16}\r\n\.H2,1\r\r\n0003 0001\r\n\.$/);
  });

  test.each(['type', 'paste'] as const)('keys that %s ahead of R are not read as tape', (type) => {
    const operator = new Operator();
    operator.mountTape(':01010000AA54\r\n:00000001FF');
    operator.perform({ type, terminal: 'teletype', text: 'R\rR\rD100,100\r' });
    expect(operator.settle()).toBe('R\r\r\n.R\r*\r\n.D100,100\r\r\n0100 AA\r\n.');
  });

  const CHECKS_FOR_BREAK = `
         LXI  H,0
  WORK:  CALL CSTS
         ORA  A
         MVI  C,'!'
         JNZ  DONE
         INX  H
         MOV  A,H
         ORA  L
         JNZ  WORK
         MVI  C,'='
  DONE:  CALL CO
         CALL CI
         MOV  C,A
         CALL CO
         HLT`;

  test('a pasted key waits while a program only checks for one', () => {
    expect(running(CHECKS_FOR_BREAK).type('G100\rK')).toBe('G100\r\r\n=K');
  });

  test('a struck key reaches such a program', () => {
    const operator = running(CHECKS_FOR_BREAK);
    operator.startTyping('G100\r');
    operator.runUntilPrinted('\n');
    strike(operator, 'K');
    expect(operator.settle()).toBe('!K');
  });

  test('a program that counts while it waits is still waiting', () => {
    const operator = running(
      'WAIT: INX H\n SHLD 200H\n CALL CSTS\n ORA A\n JZ WAIT\n CALL CI\n MOV C,A\n CALL CO\n HLT',
    );
    expect(operator.type('G100\rK')).toBe('G100\r\r\nK');
  });

  test('RESET forgets keys struck at a deaf program', () => {
    const operator = running(' JMP $');
    operator.type('G100\r');
    strike(operator, 'F0,FFFF,0\r');
    operator.settle();
    operator.press('RESET');
    expect(operator.settle()).toMatch(/MONITOR\r\n\.$/);
  });

  test('text with a character that has no key is refused whole; curly quotes are straightened', () => {
    const operator = new Operator();
    expect(() => operator.startTyping('D0,F €')).toThrow('the keyboard has no key for "€"');
    knob(operator, 'LOCAL');
    expect(operator.type('‘a’')).toBe("'A'");
  });
});
