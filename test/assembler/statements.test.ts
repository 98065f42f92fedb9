import { describe, expect, test } from 'vitest';
import { assembled, bytesOf, errorsOf, withFiles } from './assembling';

describe('the form of a line', () => {
  test.each([
    ['lower case and long names', 'a_long_name1: nop|a_long_name2: jmp A_LONG_NAME2', '00 C3 01 00'],
    ['several labels for one address', ' NOP|@ONE:|?TWO: SIX: DB @ONE,?TWO,SIX', '00 01 01 01'],
    ['labels with no colon', ' NOP|ONE NOP|TWO|  SIX DB ONE,TWO,SIX', '00 00 01 02 02'],
    ['operations at the margin', 'MOV A,B|RET|DB 1', '78 C9 01'],
    ['mnemonics as labels', 'daa: daa|OUT MOV A,B| JMP daa| JMP OUT', '27 78 C3 00 00 C3 01 00'],
    [
      'directives as labels',
      'SET: NOP|ERROR RET|NAME|TITLE DB 1|PAGE EQU -1|JMP SET+3| DB NAME,PAGE',
      '00 C9 01 C3 03 00 02 FF',
    ],
    ['a colon on EQU and SET', 'X: EQU 1|Y: SET 2| DB X,Y', '01 02'],
    ['statements joined by !', " NOP! X: DB '!'! DB X ; so! DB 9", '00 21 01'],
    [
      'comments and listing controls',
      "* it's a remark|$EJECT| TITLE It's new! Really| PAGE 60| ASEG| .8080|\f\tNOP",
      '00',
    ],
    ['$ inside a name', 'READ$KEY EQU 7| DB READKEY', '07'],
    ['registers defined by the source', 'PSW EQU 6|A SET 7| PUSH PSW', 'F5'],
    ['any line ending', ' DB 1\r DB 2\r\n DB 3', '01 02 03'],
  ])('%s', (_, source, bytes) => {
    expect(bytesOf(source)).toBe(bytes);
  });

  test.each([
    ['MVO H,M', '1:1 MVO is not an instruction, a directive or a macro defined above'],
    [' RETT', '1:2 RETT is not an instruction, a directive or a macro defined above'],
    ['LOC 1234H,5AB3H', '1:1 LOC is not an instruction, a directive or a macro defined above'],
    ['HERE MVO H,M', '1:6 MVO is not an instruction, a directive or a macro defined above'],
    ['123: NOP', '1:1 a label must begin with a letter, @ or ?'],
    ['B: NOP', '1:1 B is the name of a register'],
    ['M EQU 1', '1:1 M is the name of a register'],
  ])('%s is refused', (source, error) => {
    expect(errorsOf(source)).toEqual([error]);
  });
});

describe('data and origin', () => {
  test('DB and DW', () => {
    expect(bytesOf(" DB 5*2, 2FH-0AH, 'a;b,''', '', 'A'+80H| DW 3C01H, 'AB', $")).toBe(
      '0A 25 61 3B 62 2C 27 C1 01 3C 42 41 08 00',
    );
  });

  test('DS and ORG leave gaps, DS with a filler does not, and END gives the start', () => {
    const { image } = assembled(' ORG 20H| DB 1| DS 2|GO: DS 2,7| ORG 10H| DB 2| END GO| anything at all');
    expect(image).toEqual({
      start: 0x23,
      segments: [
        { address: 0x10, bytes: Uint8Array.of(2) },
        { address: 0x20, bytes: Uint8Array.of(1) },
        { address: 0x23, bytes: Uint8Array.of(7, 7) },
      ],
    });
  });

  test('a later ORG overwrites earlier bytes', () => {
    expect(bytesOf(' DB 1,2,3| ORG 1| DB 9')).toBe('01 09 03');
  });

  test('.PHASE stores code here to run elsewhere', () => {
    expect(bytesOf(' NOP| .PHASE 2000H|X: JMP X| .DEPHASE| DW $')).toBe('00 C3 00 20 04 00');
  });

  test('the last byte of memory can be filled, and no more', () => {
    expect(bytesOf(' ORG 0FFFFH| DB 1|TOP:')).toBe('01');
    expect(errorsOf(' ORG 0FFFFH| DW 1')).toEqual(['2:2 this runs past the end of memory']);
    expect(errorsOf(' DS -1')).toEqual(['1:5 -1 is not a size (0 to 65535)']);
  });
});

describe('names', () => {
  test('SET may change, and holds until it does', () => {
    expect(bytesOf('V SET 5| ADI V|V DEFL 10H-6| ADI V')).toBe('C6 05 C6 0A');
  });

  test('any name may be used before its line, even to place or choose code', () => {
    expect(bytesOf(' ORG BASE| IF ON| DS SIZE,0| ENDIF| DW $|SIZE EQU ON+1|ON EQU BASE/16|BASE EQU 16')).toBe(
      '00 00 12 00',
    );
  });

  test('a long chain of later names settles', () => {
    const chain = Array.from({ length: 200 }, (_, link) => `N${link} EQU N${link + 1}+1`);
    expect(bytesOf(` DB N0|${chain.join('|')}|N200 EQU 0`)).toBe('C8');
  });

  test.each([
    ['X: NOP|X: NOP', '2:1 X is already defined at a.asm:1'],
    ['X EQU 1|X SET 2', '2:1 X is already defined at a.asm:1'],
    [' EQU 1', '1:2 EQU needs a name in front of it'],
    ['X EQU NONE| DB X| DB X', '1:7 NONE is not defined'],
    ['X EQU X+1', '1:7 X is defined in terms of itself'],
    [
      ' DS X+1|X:',
      '2:1 X still changes after 1000 passes: it depends on itself, or on too long a chain of later names',
    ],
  ])('%s is refused', (source, error) => {
    expect(errorsOf(source)).toEqual([error]);
  });

  test('five significant characters are offered, never assumed', () => {
    const source = 'INSTRUCTION: JMP INSTR';
    expect(errorsOf(source)).toEqual([
      '1:18 INSTR is not defined; with five significant characters (--significant 5) it would be INSTRUCTION',
    ]);
    expect(bytesOf(source, { significantCharacters: 5 })).toBe('C3 00 00');
    expect(errorsOf('LABEL1:|LABEL2:', { significantCharacters: 5 })).toEqual([
      '2:1 LABEL2 is already defined as LABEL1 at a.asm:1',
    ]);
  });
});

describe('conditions', () => {
  test('they nest, any value but 0 is true, and skipped lines may hold anything', () => {
    expect(
      bytesOf(" IF 2| IF 0| it's #1| IF NONE| ELSE| DB 1| ENDIF| ELSE| DB 2| ENDIF| ELSE| DB 3| ENDIF"),
    ).toBe('02');
  });

  test('END may stand inside one', () => {
    expect(bytesOf(' NOP| IF 1| END| DB 1| ELSE| DB 2| ENDIF| DB 3')).toBe('00');
  });

  test('IFDEF and IFNDEF look only above', () => {
    expect(bytesOf(' IFNDEF X|X EQU 1| ENDIF| IFDEF X| DB X| ENDIF| IFDEF Y| DB 2| ENDIF|Y:')).toBe('01');
  });

  test.each([
    [' ENDIF', '1:2 ENDIF without IF'],
    [' ELSE', '1:2 ELSE without IF'],
    [' IF 1| NOP', '1:2 IF has no ENDIF'],
    [' IF 1| NOP| END', '1:2 IF has no ENDIF'],
    [' IF 1| ELSE| ELSE| ENDIF', '3:2 the IF of line 1 has an ELSE already'],
    [' IFDEF 1| ENDIF', '1:8 a name is expected here'],
    [" IF $ EQ 0| ERROR 'too small'| ENDIF", '2:2 too small'],
  ])('%s is refused', (source, error) => {
    expect(errorsOf(source)).toEqual([error]);
  });
});

describe('INCLUDE', () => {
  const files = withFiles({
    'lib/One-1.asm': 'X: DB 1',
    'a b.asm': ' DB 2',
    bad: '| DB 300',
    loop: ' INCLUDE loop',
  });

  test('takes a name bare, quoted or in brackets', () => {
    expect(bytesOf(" INCLUDE lib/One-1.asm ; one| include 'a b.asm'|$INCLUDE(a b.asm)| DB X", files)).toBe(
      '01 02 02 00',
    );
  });

  test('an error names the included file', () => {
    expect(assembled(' INCLUDE bad', files).errors).toMatchObject([{ file: 'bad', line: 2, column: 5 }]);
  });

  test('a missing file or a circle is the only error shown', () => {
    expect(errorsOf(' DB X| INCLUDE none', files)).toEqual(['2:10 cannot include none: no such file']);
    expect(errorsOf(' INCLUDE loop', files)).toEqual(['1:10 loop includes itself']);
  });
});

test('every error is reported, in order, and no image is made', () => {
  const { errors, image } = assembled(' JMP NONE| NOP 1| DB 1,300');
  expect(errors.map(({ line }) => line)).toEqual([1, 2, 3]);
  expect(image.segments).toEqual([]);
});
