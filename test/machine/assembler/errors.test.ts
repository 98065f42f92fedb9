import { describe, expect, test } from 'vitest';
import { AssemblerOperator, PROMPT, hexOf, imageOn, tapeOf } from './assembler-operator';

const operator = new AssemblerOperator();
const repeated = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));
const lettersOf = (...lines: string[]) =>
  operator
    .program(...lines)
    .errors.map((error) => error[0])
    .join('');

// The manual's JUMP, INC and INCR are written JMP and INR here.
describe("the examples of the Operator's Manual, section 6.5", () => {
  test.each([
    ['A', ' JMP 65536D'],
    ['A', ' JMP -2'],
    ['B', ' MVI H, 3*(2 + (4)'],
    ['B', " DB ' 'A'"],
    ['E', ' MVI H, 3 (2 + 4)'],
    ['E', ' MVO H, M'],
    ['F', ' MOV ,D'],
    ['F', ' MOV A, B, C'],
    ['I', ' MVI H, 02B'],
    ['I', ' MVI H, 79Q'],
    ['N', ' ENDIF'],
    ['Q', 'LOC 1234H,5AB3H'],
    ['R', ' PUSH A'],
    ['U', ' MVI H,LAB1'],
    ['V', ' RST 8'],
  ])('%s for %j', (letter, line) => {
    const { errors, printed } = operator.program(line);
    expect(errors).toEqual([`${letter} ${line.trim()}`]);
    expect(printed).toContain(`\r\nLINES IN ERROR = 1${PROMPT}`);
  });

  test('M for names alike in five characters', () => {
    expect(operator.program('LABEL1: INR B', 'LABEL2: INR C').errors).toEqual(['M LABEL2: INR C']);
  });

  test('P for every label after an ORG that rests on a later line', () => {
    const { errors } = operator.program(' ORG BEGIN', 'ONE: NOP', 'TWO: NOP', 'BEGIN EQU 5');
    expect(errors).toEqual(['P ONE: NOP', 'P TWO: NOP']);
  });

  test('S for too many parentheses', () => {
    const nested = (depth: number) => ` DB ${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect(lettersOf(nested(16))).toBe('');
    expect(lettersOf(nested(100))).toBe('S');
  });

  test('S for too many IFs', () => {
    const nested = (depth: number) => [...repeated(depth, () => ' IF 1'), ...repeated(255, () => ' ENDIF')];
    expect(lettersOf(...nested(255))).toBe('');
    expect(lettersOf(...nested(256))).toBe('S');
  });

  test('S for too many macro calls within calls', () => {
    const nested = (depth: number) => [
      'DOWN MACRO N',
      ' IF N-1',
      ' DOWN N-1',
      ' ENDIF',
      ' ENDM',
      ` DOWN ${depth}`,
    ];
    expect(lettersOf(...nested(100))).toBe('');
    expect(lettersOf(...nested(101))).toBe('S');
  });

  test('T for too many symbols, and for too long a macro', () => {
    const small = new AssemblerOperator({ ramKilobytes: 8 });
    const labels = small.program(...repeated(300, (index) => `L${index}:`));
    expect(labels.errors.at(-1)).toBe('T L299:');
    expect(labels.printed).toContain('\r\nSYMBOL TABLE FULL\r\n');
    const macro = small.program(
      'BIG MACRO',
      ...repeated(400, () => ' DW 1234'),
      ' ENDM',
      ' BIG',
      'OK: DW OK',
    );
    expect([macro.errors, macro.hex]).toEqual([['T DW 1234', 'E BIG'], '0000']);
  });

  test('V for an address where a byte belongs', () => {
    expect(operator.program(' ORG 256', 'LOC: INR B', ' MVI H,LOC').errors).toEqual(['V MVI H,LOC']);
  });
});

describe('the restrictions of section 6.4', () => {
  test('a name may come before its EQU, though the manual forbids it', () => {
    expect(operator.program('FIRST: DB SYM*3', 'SYM EQU 2')).toMatchObject({ errors: [], hex: '06' });
  });

  test('an EQU that itself rests on a later line is known early only from the pass after the second', () => {
    const source = tapeOf(' DB SIZE', 'SIZE EQU LAST', 'LAST: END');
    expect(operator.assemble(source).errors).toEqual(['U DB SIZE']);
    expect(operator.pass(3, source)).toBe(`3${PROMPT}`);
    expect(hexOf(imageOn(operator.tearOffTape('fast')))).toBe('01');
  });

  test('a macro may not come before its definition', () => {
    expect(operator.program('REF: LOAD A,B', 'LOAD MACRO P1,P2', ' ENDM').errors).toEqual([
      'E REF: LOAD A,B',
    ]);
  });

  test('definitions do not nest', () => {
    const { errors } = operator.program('MAC1 MACRO', 'MAC2 MACRO', ' ENDM', ' ENDM');
    expect(errors).toEqual(['N MAC2 MACRO', 'N ENDM']);
  });

  test("a parameter may have a symbol's name, though the manual forbids it", () => {
    const source = ['P1: EQU 5', 'MAC1 MACRO P1,P2', ' DB P1', ' ENDM', ' MAC1 6', ' DB P1'];
    expect(operator.program(...source)).toMatchObject({ errors: [], hex: '0605' });
  });
});

test.each([
  ['A', ' CNZ 0-1'],
  ['A', ' END -1'],
  ['A', ' ORG 0FFFFH| DW 0'],
  ['A', ' ORG 0FFF0H| DS 16| NOP'],
  ['', ' ORG 0FFFFH| NOP| ORG 0| NOP'],
  ['B', ' DB 1)'],
  ['B', ' DB (1,2)'],
  ['B', " DB 'OPEN ; AND NO COMMENT"],
  ['E', ' DB 1/0'],
  ['E', ' DB 1 MOD 0'],
  ['E', ' DB 1 NOT 2'],
  ['E', ' DB *2'],
  ['E', ' RTE'],
  ['E', 'HERE: JMPTHERE'],
  ['E', ' RET 1'],
  ['F', ' MVI A'],
  ['F', ' DB'],
  ['F', ' DB 1,'],
  ['F', ' DW 1+'],
  ['F', ' EQU 1'],
  ['F', ' MACRO| NOP| ENDM'],
  ['F', ' ORG 1,2'],
  ['I', ' DB 1#2'],
  ['I', ' DB 12G'],
  ['I', ' DB 1@'],
  ['I', ' NOP \x07'],
  ['M', 'X EQU 1|X EQU 1'],
  ['M', 'X EQU 1|X SET 2'],
  ['M', 'X SET 1|X: NOP'],
  ['M', 'B: NOP'],
  ['M', 'A EQU 0'],
  ['M', 'AND EQU 0'],
  ['M', 'MAC MACRO| ENDM|MAC MACRO| NOP| ENDM'],
  ['M', 'END MACRO| ENDM'],
  ['M', 'MAC MACRO|ALL:: NOP| ENDM| MAC| MAC'],
  ['N', ' ELSE'],
  ['N', ' ENDM'],
  ['N', ' IF 1'],
  ['N', 'MAC MACRO| NOP'],
  ['N', 'MAC MACRO| IF 0| ENDM| MAC| DB 1'],
  ['N', 'MAC MACRO| ENDIF| ENDM| IF 1| MAC| ENDIF'],
  ['Q', "TEXT: 'HELLO'"],
  ['R', ' MOV M,M'],
  ['R', ' INR 8'],
  ['R', ' ADD -1'],
  ['R', ' LDAX H'],
  ['R', ' LXI C,0'],
  ['U', 'MAC MACRO X| DB X| ENDM| MAC NOWAY'],
  ['U', 'MAC MACRO|OWN: NOP| ENDM| MAC| JMP OWN'],
  ['UU', 'X EQU X| DB X'],
  ['V', ' MVI H,NOT 0'],
  ['V', ' DB 256'],
  ['V', ' DB -257'],
  ['V', ' DW 10000H'],
  ['V', " DW 'ABC'"],
  ['V', ' OUT -1'],
  ['V', ' DS -1'],
])('%j for %j', (letters, lines) => {
  expect(lettersOf(...lines.split('|'))).toBe(letters);
});

describe('after an error', () => {
  test('an instruction keeps its length, so that the labels stay right', () => {
    const { hex, errors } = operator.program(' JMP NOWAY', ' MVI A,(', ' LXI', 'HERE: DW HERE');
    expect([hex, errors.length]).toEqual(['C300003E000000000800', 3]);
  });

  test('pass 3 gives the count', () => {
    const source = tapeOf(...repeated(12, () => ' DB NOWAY'), ' END');
    operator.pass(1, source);
    expect(operator.pass(3, source)).toBe(`3\r\nLINES IN ERROR = 12${PROMPT}`);
    operator.tearOffTape('fast');
  });
});

describe('a long line', () => {
  const statement = (length: number) => ` DB ${' '.repeat(length - 5)}7`;

  test('is whole up to 254 characters, and error S beyond', () => {
    expect(operator.program(statement(254))).toMatchObject({ errors: [], hex: '07' });
    expect(lettersOf(statement(255))).toBe('S');
    expect(lettersOf(` DB '${';'.repeat(1000)}'`)).toBe('S');
  });

  test('may have a comment of any length', () => {
    expect(operator.program(` DB 1 ;${"'".repeat(999)}`, ' DB 2')).toMatchObject({ errors: [], hex: '0102' });
  });

  test('is error S when arguments make it', () => {
    expect(lettersOf('MAC MACRO X', ' DB X,X,X', ' ENDM', ` MAC '${'1+'.repeat(50)}1'`)).toBe('S');
  });
});

describe('a macro that calls itself for ever is error S, and the rest assembles', () => {
  test.each([
    ['once', [' AGAIN']],
    ['twice', [' AGAIN', ' AGAIN']],
    ['within an IF', [' IF 1', 'OWN: AGAIN N+1', ' ENDIF']],
    ['until memory is full', [` AGAIN '${'X'.repeat(200)}'`]],
  ])('%s', (_, body) => {
    const { errors, hex } = operator.program('AGAIN MACRO N', ...body, ' ENDM', ' AGAIN 0', ' DB 5');
    expect([errors.map((error) => error[0]), hex]).toEqual([['S'], '05']);
  });
});
