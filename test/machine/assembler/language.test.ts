// Sections are those of the MCS-8 Assembly Language Programming Manual, with the 8080's opcodes.

import { describe, expect, test } from 'vitest';
import { assembled } from '../operator';
import { AssemblerOperator, hexOf, tapeOf } from './assembler-operator';

const operator = new AssemblerOperator();

/** Lines are separated by `|`. The cross assembler must agree. */
function expectBytes(lines: string, hex: string) {
  const source = tapeOf(...lines.split('|'), ' END');
  expect(hexOf(operator.objectOf(source))).toBe(hex);
  expect(hexOf(assembled(source))).toBe(hex);
}

describe('operands and directives', () => {
  test.each([
    ['3.1.3 labels', 'LOOP1:|@HERE: ?ZERO: MOV C,D| JMP LOOP1| JMP ?ZERO', '4AC30000C30000'],
    ['3.1.5 numbers', ' DB 0BAH,105,105D,72O,72Q,11110110B| JMP 0010111011111010B', 'BA69693A3AF6C3FA2E'],
    ['3.1.5 $', ' ORG 100H| JMP $ + 6| DW $,$', 'C3060103010301'],
    ['3.1.5 strings', " MVI E,'*'| DB 'IT''S;',''''+1,''| DW 'AB'", '1E2A495427533B284241'],
    ['3.1.5 registers as numbers', 'REG4 EQU 4| MVI REG4,2EH| MVI 4H,2EH| MVI 8/2,2EH', '262E262E262E'],
    ['3.1.5 precedence', ' MVI D,34 + 40H/2| MVI D,(34 + 40H)/2| MVI H,NOT 0 AND 0FFH', '1642163126FF'],
    ['3.1.5 shifts', ' ORG 2E1AH|HERE: MVI H,HERE SHR 8| DW 1 SHL 15,1 SHL 16,-1 SHR 1', '262E008000000000'],
    ['3.1.5 logic', ' DB 1 OR 2 AND 6,6 XOR 3 OR 1,17 MOD 5*2,9-3-2', '03050404'],
    ['3.1.5 instructions', ' DB (ADD C),(MOV A,M)+1,(JMP),(MVI B),(LXI SP,5),(RST (NOP)+1)', '817FC30631CF'],
    [
      '3.2.2 DB',
      " DB 0A3H| DB 5*2,2FH-0AH| DB 5ABCH SHR 8| DB 'STRING 1'| DB -03H",
      'A30A255A535452494E472031FD',
    ],
    ['3.2.3 DW', 'COMP EQU 3B1CH|FILL EQU 3EB4H| DW COMP| DW FILL| DW 3C01H,3CAEH', '1C3BB43E013CAE3C'],
    ['3.14.1 ORG', ' ORG 1000H| MOV A,C| ADI 2| JMP NEXT| ORG 1050H|NEXT: XRA A', '79C602C35010 AF'],
    ['3.14.1 DS', ' ORG 2C00H| MOV A,C| JMP NEXT| DS 12|NEXT: XRA A', '79C3102C AF'],
    ['3.14.3 SET', 'IMMED SET 5| ADI IMMED|IMMED SET 10H-6| ADI IMMED', 'C605C60A'],
    [
      '3.14.5 IF',
      'COND SET 0FFH| IF COND| MOV A,C| ENDIF|COND SET 0| IF COND| MOV A,C| ENDIF| XRA C',
      '79A9',
    ],
    [
      'nested IF and ELSE',
      ' IF 0| IF 1| DB 1| ELSE| DB 2| ENDIF| ELSE| IF 1| DB 3| ELSE| DB 4| ENDIF| ENDIF',
      '03',
    ],
    ['anything in a false IF', " IF 0|X: ' # 12G| END| ENDIF|X: DB X", '00'],
    ['a sign kept in a name', 'LESS EQU -2| DB LESS,LESS*3,-LESS| DW LESS/2', 'FEFA02FF7F'],
    ['an EQU that rests on a later label', 'SIZE EQU LAST-1| DB SIZE,0,0|LAST:', '020000'],
    ['labels with no colon', 'ONE DB 1|TWO| DW ONE,TWO|NOP', '010000010000'],
    [
      'labels named like operations',
      ' DB (SUB),(OUT+1),(RET)|SUB: CALL SET|OUT EQU 8|SET: RET:',
      '030906CD0600',
    ],
    ['registers defined as they are', 'A EQU 7|PSW SET 6| PUSH PSW| INR A', 'F53C'],
    ['TITLE', " TITLE 'IT''S' # ANYTHING| NOP", '00'],
  ])('%s', (_, lines, hex) => expectBytes(lines, hex));

  test('every one of the 244 opcodes', () => {
    const registers = [...'BCDEHLMA'];
    const each = (words: string, operands: string[]) =>
      words.split(' ').flatMap((word) => operands.map((operand) => ` ${word} ${operand}`));
    const conditional = (letter: string) => 'NZ Z NC C PO PE P M'.replace(/\w+/g, `${letter}$&`);
    const lines = [
      ...each(
        'MOV',
        registers.flatMap((to) => registers.map((from) => `${to},${from}`)),
      ).filter((line) => !line.endsWith('M,M')),
      ...each('ADD ADC SUB SBB ANA XRA ORA CMP INR DCR', registers),
      ...each(
        'MVI',
        registers.map((register) => `${register},12H`),
      ),
      ...each('ADI ACI SUI SBI ANI XRI ORI CPI IN OUT', ['12H']),
      ...each('LXI', ['B,1234H', 'D,1234H', 'H,1234H', 'SP,1234H']),
      ...each('INX DCX DAD', ['B', 'D', 'H', 'SP']),
      ...each('PUSH POP', ['B', 'D', 'H', 'PSW']),
      ...each('LDAX STAX', ['B', 'D']),
      ...each('RST', [...'01234567']),
      ...each(`LDA STA LHLD SHLD JMP CALL ${conditional('J')} ${conditional('C')}`, ['1234H']),
      ...each(`NOP HLT EI DI RET RLC RRC RAL RAR DAA CMA STC CMC XCHG XTHL SPHL PCHL ${conditional('R')}`, [
        '',
      ]),
    ];
    const { image, printed } = operator.program(...lines);
    expect(image).toEqual(assembled(tapeOf(...lines)));
    expect(new Set(printed.match(/(?<=\n {2}\w{4} )\w\w/g)).size).toBe(244);
  });
});

describe('macros', () => {
  const SHV = 'SHV MACRO REG,AMT| MVI REG,AMT|LOOP: RRC| ANI 7FH| DCR REG| JNZ LOOP| ENDM';
  const MAC1 = 'MAC1 MACRO P1,P2,COMMENT| XRA P2| DCR P1 COMMENT| ENDM';
  const MAC4 = 'MAC4 MACRO P1|ABC SET 14| DB P1| ENDM|ABC SET 3';

  test.each([
    ['4.1 SHRT', 'SHRT MACRO| RRC ; ROTATE| ANI 7FH| ENDM| MOV A,M| SHRT', '7E0FE67F'],
    [
      '4.1 SHV, each call with its own LOOP',
      `${SHV}| SHV C,5| SHV E,2`,
      '0E050FE67F0DC202001E020FE67F1DC20B00',
    ],
    [
      '4.2.1 LOAD',
      'LOAD MACRO ADDR| MVI H,ADDR SHR 8| MVI L,ADDR AND 0FFH| ENDM| ORG 1234H| LOAD INST|INST:',
      '26122E38',
    ],
    ['4.2.2 a comment as an argument', `${MAC1}| MAC1 C,D,'; DECREMENT REG C'`, 'AA0D'],
    ['4.2.2 too few arguments, and too many', `${MAC1}| MAC1 E,B| MAC1 E,B,,4,NOWAY`, 'A81DA81D'],
    [
      '4.2.4 whole names only',
      'MAC1 MACRO REG,AMT| ADI AMT| JNC REG1|ONE: MOV REG,A|REG1: XRA A| ENDM| MAC1 D,6',
      'C606D2060057AF',
    ],
    [
      '4.2.4 arguments evaluated at each call',
      `MAC3 MACRO REG,AMT| MVI REG,AMT|COUNT: SET COUNT+1| ENDM|COUNT SET 0${'| MAC3 D,COUNT*2'.repeat(3)}`,
      '160016021604',
    ],
    ['4.2.4 a value', `${MAC4}| MAC4 ABC`, '03'],
    ['4.2.4 text', `${MAC4}| MAC4 'ABC'`, '0E'],
    [
      '4.4.1 a macro that hides LXI',
      ' LXI H,1|LXI MACRO REG,ADDR| MVI REG,ADDR SHR 8| MVI REG+1,ADDR AND 0FFH| ENDM| LXI H,1234H',
      '21010026122E34',
    ],
    ['a label on ENDM', 'SKIP MACRO| JNC OUT| INR H|OUT: ENDM| SKIP| SKIP', 'D2040024D2080024'],
    [
      'a private label hides a later or an earlier one',
      'X: NOP|MAC MACRO| DW X,Y|X:|Y: ENDM| MAC| DW X,Y|Y:',
      '000500050000000900',
    ],
    [
      "a call sees its caller's labels",
      'IN1 MACRO| DW MINE| ENDM|OUT1 MACRO| IN1|MINE: ENDM| OUT1| OUT1',
      '02000400',
    ],
    ['two colons make a label public', 'MAC MACRO| NOP|ALL:: ENDM| DW ALL| MAC', '030000'],
    [
      'a name or an operation as an argument',
      'DEF MACRO N,OP|N: NOP| OP B| ENDM| DW AT| DEF AT,INR',
      '02000004',
    ],
    ['a counter as an argument', 'STEP MACRO N|N SET N+1| ENDM|K SET 4| STEP K| STEP K| DB K', '06'],
    ['a value below zero', 'MAC MACRO N| DW N SHR 8| DB N| ENDM| MAC 1-3', 'FF00FE'],
    ['a string, in doubled quotes', "MAC MACRO S| DB S,'S'| ENDM| MAC '''A,B'''", '412C4253'],
    ['recursion', 'DOWN MACRO N| IF N| DB N| DOWN N-1| DB N| ENDIF| ENDM| DOWN 3', '030201010203'],
  ])('%s', (_, lines, hex) => expectBytes(lines, hex));

  test('4.2.4 a parameter named like an instruction spoils it', () => {
    const source = 'MAC2 MACRO INR| ADD INR| JNC OUT| INR H|OUT:| ENDM| MAC2 6';
    expect(operator.program(...source.split('|')).errors).toEqual(['Q 6 H']);
  });

  test('sixty parameters', () => {
    const names = Array.from({ length: 60 }, (_, index) => `P${index}`);
    expectBytes(`MAC MACRO ${names.join()}| DB P0,P31,P59| ENDM| MAC ${[...names.keys()].join()}`, '001F3B');
  });
});
