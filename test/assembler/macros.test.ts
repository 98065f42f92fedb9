import { describe, expect, test } from 'vitest';
import { bytesOf, errorsOf } from './assembling';

describe('the macros of 1974', () => {
  test.each([
    [
      'arguments match by position; extras are dropped',
      "T MACRO X,Y| DB X Y| ENDM| T 1| T 1,'-2',3",
      '01 FF',
    ],
    ['only whole words are replaced', "RG1 EQU 9|T MACRO RG| DB RG,RG1,'RG'| ENDM| T 1", '01 09 52 47'],
    [
      'an argument is evaluated at the call',
      'T MACRO P|V SET 14| DB P,P*2| ENDM|V SET 3| T V| T 1+2',
      '03 06 03 06',
    ],
    [
      'quotes pass it as text',
      "T MACRO P|V SET 14| DB P| ENDM|V SET 3| T 'V'| T '1,2'| T '''A'''",
      '0E 01 02 41',
    ],
    [
      'text may be an operation or a comment',
      "T MACRO OP,R,NOTE| OP R NOTE| ENDM| T 'DCR',C,'; less'| T INR,B",
      '0D 04',
    ],
    ['$ is taken at the call', 'T MACRO P| NOP| DB P| ENDM| T $| T -1', '00 00 00 FF'],
    [
      'an argument may be a later label',
      'T MACRO P| DB P SHR 8,P AND 0FFH| ENDM| T FAR| ORG 1234H|FAR:',
      '12 34',
    ],
    [
      'labels are private to each expansion',
      'T MACRO| JMP ON|ON: ENDM|ON: T| T| DB ON',
      'C3 03 00 C3 06 00 00',
    ],
    [
      "a private label does not capture the caller's",
      'T MACRO P|L1: DB P,L1| ENDM|L1: NOP| T L1',
      '00 00 01',
    ],
    ['an inner call sees private labels', "IN1 MACRO P| DB P| ENDM|T MACRO| IN1 'X'|X: ENDM| T| T", '01 02'],
    ['SET changes an outer name', 'N SET 0|T MACRO|N SET N+1| DB N| ENDM| T| T| DB N', '01 02 02'],
    [
      'EQU is private, and :: makes a label global',
      'T MACRO|K EQU 5|G:: DB K| ENDM|K EQU 1| NOP| T| DB K,G',
      '00 05 01 01',
    ],
    ['a macro may call itself', 'T MACRO N| IF N| DB N| T N-1| ENDIF| ENDM| T 3', '03 02 01'],
    ['a word is a label until it becomes a macro', ' REPT 1|T| ENDM|T MACRO| NOP| ENDM|T', '00'],
    ['a macro may replace an instruction', 'ADD MACRO R| DB 80H+R| ENDM| ADD 15', '8F'],
  ])('%s', (_, source, bytes) => {
    expect(bytesOf(source)).toBe(bytes);
  });
});

describe('the macros of later assemblers', () => {
  test.each([
    [
      '& joins a parameter to a word',
      "T MACRO CC|L&CC: J&CC L&CC| DB '&CC&!'| ENDM| T NZ| T C| DB LC",
      'C2 00 00 4E 5A 21 DA 06 00 43 21 06',
    ],
    ['% passes a value in decimal', 'T MACRO N|V&N EQU N| ENDM| T %2*6| DB V12', '0C'],
    ['angle brackets pass a list', 'T MACRO P,Q| DB P| DB Q| ENDM| T <1,LOW 302H>,<3>', '01 02 03'],
    [
      'a string that is no expression stays a string',
      "T MACRO P| DB P| ENDM| T 'Hi!'| T ' '| T ';'",
      '48 69 21 20 3B',
    ],
    ['with LOCAL, quotes always stay', "T MACRO P| LOCAL X|X: DB P,X| ENDM| T 'A'| T 'B'", '41 00 42 02'],
    ['with LOCAL, other names are global', 'T MACRO| LOCAL X|X: NOP|G: NOP| ENDM| T| DB G', '00 00 01'],
    [
      "a LOCAL name stays its owner's",
      'AT MACRO P|P: DB P| ENDM|T MACRO| LOCAL X| AT X| ENDM| T| T',
      '00 01',
    ],
    ['a parameter may have the name of a register', 'T MACRO M,SP| DB M,SP| ENDM| T 1,2', '01 02'],
    ['EXITM leaves from inside an IF', 'T MACRO N| IF N| EXITM| ENDIF| DB N| ENDM| T 1| T 0', '00'],
    ['a macro may define one', 'T MACRO N,V|N MACRO| DB V| ENDM| ENDM| T ONE,1| ONE', '01'],
    ['REPT', 'V SET 0|X: REPT 2| REPT 2|V SET V+1|Y: DB V+Y| ENDM| ENDM| REPT 0| DB 9| ENDM', '01 03 05 07'],
    ['EXITM ends a REPT', ' REPT 9| IF $ EQ 2| EXITM| ENDIF| NOP| ENDM', '00 00'],
    ['IRP and IRPC', " IRP R,<B,D>| PUSH R| ENDM| IRPC X,AB| DB '&X'| ENDM", 'C5 D5 41 42'],
  ])('%s', (_, source, bytes) => {
    expect(bytesOf(source)).toBe(bytes);
  });
});

test.each([
  [
    'T MACRO R| INR R| ENDM|  T 9',
    '4:3 9 is not a register (B, C, D, E, H, L, M or A) (in macro T, at a.asm:2)',
  ],
  ['T MACRO|X: NOP| ENDM| T| JMP X', '5:6 X is not defined'],
  ['T MACRO|G:: NOP| ENDM| T| T', '5:2 G is already defined at a.asm:4 (in macro T, at a.asm:2)'],
  [' T|T MACRO| ENDM', '1:2 T is not an instruction, a directive or a macro defined above'],
  ['T MACRO| ENDM|T MACRO| ENDM', '3:1 the macro T is already defined'],
  ['T MACRO| NOP', '1:3 MACRO has no ENDM'],
  ['T MACRO 1| ENDM', '1:9 a name is expected here'],
  ['T MACRO| IF 1| ENDM| T', '4:2 IF has no ENDIF (in macro T, at a.asm:2)'],
  ['T MACRO P| ENDM| T <1,2', '3:4 this < is not closed at the end of its argument'],
  [' ENDM', '1:2 ENDM without MACRO or REPT'],
  [' LOCAL X', '1:2 LOCAL is outside any macro'],
  [' REPT 500| DB 300| ENDM', '2:5 12CH is not a byte (-256 to 255)'],
  [' REPT 50| NOP 1| ENDM', '2:6 NOP takes no operand'],
])('%s is refused', (source, error) => {
  expect(errorsOf(source)).toEqual([error]);
});
