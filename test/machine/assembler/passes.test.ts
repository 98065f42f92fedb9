import { describe, expect, test } from 'vitest';
import assemblerTape from '../../../resources/firmware/assembler/assembler.asm?object';
import { Operator, assembled, bytesOf } from '../operator';
import { AssemblerOperator, NO_END, PROMPT, hexOf, imageOn, tapeOf } from './assembler-operator';

const GREETING = tapeOf(
  '; SAY HELLO',
  'CO\tEQU\t3809H',
  '\tORG\t2000H',
  'START:\tLXI\tH,TEXT',
  'LOOP:\tMOV\tC,M\t; NEXT: ONE MORE',
  '\tCALL\tCO',
  '\tINX\tH',
  '\tMOV\tA,M',
  '\tORA\tA',
  '\tJNZ\tLOOP',
  '\tHLT',
  "TEXT:\tDB\t'HELLO, 1974',0",
  '\tEND\tSTART',
);
const LISTING = [
  '',
  '                ; SAY HELLO',
  '  3809          CO      EQU     3809H',
  '  2000                  ORG     2000H',
  '  2000 210E20   START:  LXI     H,TEXT',
  '  2003 4E       LOOP:   MOV     C,M     ; NEXT: ONE MORE',
  '  2004 CD0938           CALL    CO',
  '  2007 23               INX     H',
  '  2008 7E               MOV     A,M',
  '  2009 B7               ORA     A',
  '  200A C20320           JNZ     LOOP',
  '  200D 76               HLT',
  "  200E 48454C4C TEXT:   DB      'HELLO, 1974',0",
  '  2012 4F2C2031',
  '  2016 39373400',
  '  2000                  END     START',
  '',
  'CO    3809    LOOP  2003    START 2000    TEXT  200E    ',
].join('\r\n');
const BLANK_TAPE = '\0'.repeat(60);
const OBJECT = [
  BLANK_TAPE,
  ':10200000210E204ECD0938237EB7C20320764845E5',
  ':0A2010004C4C4F2C203139373400BE',
  ':00200001DF',
  BLANK_TAPE,
].join('\r\n');

describe('the passes', () => {
  test('1 is silent, 2 lists, 3 punches and 4 does both', () => {
    const operator = new AssemblerOperator();
    const run = (digit: number) => [operator.pass(digit, GREETING), operator.tearOffTape('fast')];
    expect(run(1)).toEqual([`1${PROMPT}`, '']);
    expect(run(2)).toEqual([`2${LISTING}${PROMPT}`, '']);
    expect(run(3)).toEqual([`3${PROMPT}`, OBJECT]);
    expect(run(4)).toEqual([`4${LISTING}${PROMPT}`, OBJECT]);
  });

  test('any other key asks again, and pass 1 must come first', () => {
    const operator = new AssemblerOperator();
    expect(operator.type('05X')).toBe(`0${PROMPT}5${PROMPT}X${PROMPT}`);
    expect(operator.type('2')).toBe(`2\r\nPASS 1 FIRST${PROMPT}`);
  });

  test('pass 1 forgets the last program', () => {
    const operator = new AssemblerOperator();
    operator.program('OLD EQU 1', 'MAC MACRO', ' ENDM');
    expect(operator.program(' DB OLD', ' MAC').errors).toEqual(['U DB OLD', 'E MAC']);
  });

  test('the listing goes to the list device, and the dialogue to the console', () => {
    const operator = new Operator();
    operator.load(assemblerTape);
    operator.type('AL=C\rG0010\r');
    for (const digit of '12') {
      operator.mountTape(GREETING);
      expect(operator.type(digit)).toBe(digit + PROMPT);
    }
    expect(operator.crtText).toContain('  2000 210E20   START:  LXI     H,TEXT');
  });
});

describe('the listing', () => {
  test('stops at column 72', () => {
    const { printed } = new AssemblerOperator().program(`;${'X'.repeat(100)}`);
    expect(printed.split('\r\n')[1]).toBe(`${' '.repeat(16)};${'X'.repeat(55)}`);
  });

  test('shows the lines of a macro that make bytes, and no address in a false IF', () => {
    const source = [
      'TWO MACRO N',
      'K SET N+1',
      ' DB K,N ; BOTH',
      ' ENDM',
      ' TWO 3*4',
      ' IF 0',
      ' NOP',
      ' ENDIF',
    ];
    const { printed } = new AssemblerOperator().program(...source);
    expect(printed.split('\r\n').slice(1, 10)).toEqual([
      '                TWO MACRO N',
      '                K SET N+1',
      '                 DB K,N ; BOTH',
      '                 ENDM',
      '  0000           TWO 3*4',
      '  0000 0D0C    + DB K,12',
      '  0002           IF 0',
      '                 NOP',
      '                 ENDIF',
    ]);
  });

  test('ends with the symbols in order, five to a line, without macros and their labels', () => {
    const names = ['ZED', 'A1', '@AT', 'LONGNAME', '?Q', 'A0', 'MID'];
    const { printed } = new AssemblerOperator().program(
      'MAC MACRO',
      'OWN: ENDM',
      ' MAC',
      ...names.map((name) => `${name}: DS 16`),
    );
    expect(printed.split('\r\n').slice(-3, -1)).toEqual([
      '?Q    0040    @AT   0020    A0    0050    A1    0010    LONGN 0030    ',
      'MID   0060    ZED   0000    ',
    ]);
  });
});

describe('object tapes', () => {
  test('with only a teletype: R loads the assembler, and then all that pass 3 printed', () => {
    const operator = new Operator();
    operator.mountTape(assemblerTape);
    expect(operator.type('R\r')).toBe('R\r\r\n.');
    expect(operator.type('G0010\r')).toMatch(/\n8080 MACRO ASSEMBLER\r\nP=$/);
    const [start, rest] = [GREETING.slice(0, GREETING.indexOf('TEXT:')), GREETING.split('HLT\r\n')[1]];
    for (const digit of '13') {
      operator.setPunch(digit === '3');
      operator.mountTape(start);
      operator.type(digit);
      operator.mountTape(rest);
      operator.type('Y');
    }
    const tape = operator.tearOffTape();
    expect(tape).toContain(NO_END);

    const other = new Operator();
    other.mountTape(tape);
    expect(other.type('R\r')).toContain('HELLO, 1974');
  });

  test('leave gaps where the source does, and start nothing after a bare END', () => {
    const lines = [' ORG 10H', ' DB 1', ' DS 2', ' DB 2', ' ORG 5', ' DB 3'];
    const operator = new AssemblerOperator();
    const source = tapeOf(...lines, ' END');
    operator.pass(1, source);
    operator.pass(3, source);
    expect(operator.tearOffTape('fast').match(/:\w+/g)).toEqual([
      ':0100100001EE',
      ':0100130002EA',
      ':0100050003F7',
      ':00000001FF',
    ]);
  });
});

describe('source tapes', () => {
  const EXPECTED = assembled(GREETING);
  const lines = GREETING.split('\r\n');

  test.each([
    ['LF alone', lines.join('\n')],
    ['CR alone', lines.join('\r')],
    ['no line end after END', GREETING.trimEnd()],
    ['lower case', GREETING.toLowerCase().replace('hello, 1974', 'HELLO, 1974')],
    ['leader, rubouts and form feeds', `${BLANK_TAPE}${lines.join('\r\0\x7f\n\f').replaceAll('O', 'O\x7f')}`],
    ['Control-Z straight after END', `${GREETING.trimEnd()}\x1a`],
  ])('may have %s', (_, tape) => {
    const operator = new AssemblerOperator();
    const { image, printed } = operator.assemble(tape);
    expect(image).toEqual(EXPECTED);
    expect(printed.toUpperCase()).toBe(`4${LISTING}${PROMPT}`);
  });

  test('may have parity bits', () => {
    const operator = new AssemblerOperator();
    const tape = bytesOf(BLANK_TAPE + GREETING).map((frame) => frame | 0x80);
    operator.pass(1, tape);
    expect(operator.pass(2, tape)).toBe(`2${LISTING}${PROMPT}`);
  });

  test('may be several, even within a macro', () => {
    const tapes = [
      `${tapeOf(' DW LAST', 'MAC MACRO', ' DB 1')}\x1a NOT READ`,
      ' DB 2',
      tapeOf(' ENDM', ' MAC', 'LAST: END'),
    ];
    expect(hexOf(new AssemblerOperator().objectOf(...tapes))).toBe('04000102');
  });

  test('without END, and with no other to come, end in error N and a whole object tape', () => {
    const operator = new AssemblerOperator();
    expect(operator.pass(1, ' DB 7') + operator.type('N')).toBe(`1${NO_END}N${PROMPT}`);
    operator.pass(4, ' DB 7');
    expect(operator.type('N')).toMatch(/^N\r\nN +\r\n\r\nLINES IN ERROR = 1\r\nP=$/);
    expect(hexOf(imageOn(operator.tearOffTape('fast')))).toBe('07');
  });

  test('an empty reader is asked about again and again', () => {
    const operator = new AssemblerOperator({ teletypeOnly: true });
    expect(operator.type('1YN')).toBe(`1${NO_END}Y${NO_END}N${PROMPT}`);
  });
});

describe('memory', () => {
  const labels = (count: number) =>
    Array.from({ length: count }, (_, index) => `L${index}: DW L${count - 1 - index}`);

  test.each([
    [8, 230],
    [16, 820],
  ] as const)('%iK holds %i symbols', (ramKilobytes, count) => {
    const source = tapeOf(...labels(count), ' END');
    expect(new AssemblerOperator({ ramKilobytes }).objectOf(source)).toEqual(assembled(source));
  });

  test("a full table leaves the monitor's storage and the user's jumps alone", () => {
    const operator = new AssemblerOperator();
    const above = () => operator.peek(0x36c0, 0x140);
    const before = above();
    expect(operator.pass(1, tapeOf(...labels(900), ' END'))).toBe(`1\r\nSYMBOL TABLE FULL${PROMPT}`);
    expect(above()).toEqual(before);
  });
});
