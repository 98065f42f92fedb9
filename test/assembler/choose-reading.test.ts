import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TARGETS } from '../../src/main/assembler/targets';
import { asWritten, withFiles } from './assembling';

describe('the source decides', () => {
  test.each([
    [' cpu 4004|x: jcn cn,x', '4004 asl', '1A 00', 'as its cpu line says'],
    [' .CPU 8080| DB "\\n"', '8080 asl', '0A', 'as its cpu line says'],
    [' cpu 8080| nop| cpu 8085| rim', '8085 asl', '00 20', 'as its cpu line says'],
    [' CPU 4040| LDM 1 SHL 1| HLT', '4040 modern', 'D2 01', 'the one reading without errors'],
    ['#!/bin/zasm| db 1+1<<2', '8080 zasm', '05', 'because of its #! line'],
    ['T MACRO|V SET 7| ENDM| T| DB V', '8080 dri', '07', 'the one reading without errors'],
    ['f function x,x+1| db f(1)', '8080 asl', '02', 'the one reading without errors'],
    [' FIM P2,1| SRC P2', '4004 modern', '24 01 25', 'the one reading without errors'],
    [' LDM 1| BBS', '4040 modern', 'D1 02', 'since BBS is a 4040 instruction'],
    [' MVI A,8| SIM', '8085 intel', '3E 08 30', 'since SIM is an 8085 instruction'],
    ['/ NOTE|GO, JUN GO', '4004 intellec4', '40 00', 'the one reading without errors'],
    ['x: ldi 0011|jmp x', '4004 as4', 'D3 40 00', 'the one reading without errors'],
  ])('%s is for %s', (source, reading, bytes, why) => {
    const [cpu, dialect] = reading.split(' ');
    expect(asWritten(source)).toEqual({
      reading,
      bytes,
      note: `read for the ${cpu} in the dialect ${dialect} (--cpu ${cpu} --dialect ${dialect}), ${why}`,
      errors: [],
      warnings: [],
    });
  });

  test('the default needs no note, whichever processor the caller has', () => {
    expect(asWritten(' DB 0x10')).toMatchObject({ reading: '8080 intel', note: undefined });
    expect(asWritten(' DAA', { defaultCpu: '4004' })).toMatchObject({ bytes: 'FB', note: undefined });
  });

  test('a cpu line in an included file counts', () => {
    expect(asWritten(' include c.inc| clb', withFiles({ 'c.inc': ' cpu 4004' }))).toMatchObject({
      bytes: 'F0',
    });
  });

  test('a cpu line that is never assembled does not', () => {
    expect(asWritten(' IF 0| CPU 4004| ENDIF| DAA')).toMatchObject({ reading: '8080 intel', bytes: '27' });
    expect(asWritten(' CPU EQU 8085| DW CPU')).toMatchObject({ reading: '8080 intel', note: undefined });
  });

  test('a dialect that has all that the source uses comes before the extended default', () => {
    expect(asWritten(' ANI NOT 1 ;mask! RET')).toMatchObject({
      reading: '8080 dri',
      bytes: 'E6 FE C9',
      warnings: ['1:1 this line makes E6 FE C9 here, but E6 FE with --dialect intel'],
    });
    expect(asWritten(' DB 3&1,"\\n"')).toMatchObject({ reading: '8080 asl', bytes: '01 0A' });
  });

  test.each([
    [" ASEG| ANI NOT 1| DW 'AB'", 'E6 FE 42 41'],
    [' DB 6^2', '04'],
    [' DB 1+1<<2', '08'],
  ])('but not for %s, which is as likely to be for another assembler', (source, bytes) => {
    expect(asWritten(source)).toMatchObject({
      reading: '8080 intel',
      bytes,
      warnings: [expect.stringContaining('--dialect')],
    });
  });

  test('a source that is plainly for MAC is read so, even with a doubtful line', () => {
    expect(asWritten('T MACRO|V SET 1| ENDM| T| ADI V| ADI V| ADI V| ADI V|  SPARE')).toMatchObject({
      reading: '8080 dri',
      errors: [],
      warnings: [expect.stringContaining('SPARE becomes a label that nothing uses')],
    });
  });

  test('between two other readings it does not guess', () => {
    expect(asWritten(" NOP|T MACRO|V SET 'AB'| ENDM| T| DW V")).toMatchObject({
      bytes: '',
      errors: [
        '6:1 this line makes 41 42 with --dialect dri, but 42 41 with --dialect asl; name the dialect that the source is written in',
      ],
    });
  });
});

describe('a slip does not lead to a dialect that would swallow it', () => {
  test.each([
    [' MVI A,1| RETT', '2:2 RETT is not an instruction'],
    [' CALL SUB', '1:7 SUB is not defined'],
    [" DB 'A',NUL", '1:9 NUL is not defined'],
    [' DW VERSION', '1:5 VERSION is not defined'],
    [' IF 1| NOP', '1:2 IF has no ENDIF'],
    [' NOP| IF 2| ERROR too big| ENDIF', '3:2 too big'],
    ['$TITLE(X)| JMP NONE', '2:6 NONE is not defined'],
  ])('%s', (source, error) => {
    expect(asWritten(source)).toMatchObject({
      reading: '8080 intel',
      errors: [expect.stringContaining(error)],
    });
    expect(asWritten(source).errors[0]).not.toContain('--');
  });
});

describe('errors', () => {
  test('are those of the reading that fits best', () => {
    expect(asWritten(' FIM P0,1| SRC P0| LDM 1| WRM| JUN NONE')).toMatchObject({
      reading: '4004 modern',
      errors: ['5:6 NONE is not defined'],
      note: expect.stringContaining('the reading with the fewest errors'),
    });
    expect(asWritten(' cpu 8080| rim')).toMatchObject({
      reading: '8080 asl',
      errors: [expect.stringContaining('8085')],
    });
  });

  test.each([
    ['/ NOTE|GO, JUN GO', { cpu: '4004' }, 'the source assembles with --dialect intellec4'],
    [' FIM P2,1', { cpu: '8080' }, 'the source assembles with --cpu 4004'],
    [' FIM P0,1| SRC P0| WRM| JUN NONE', { cpu: '8080' }, 'the source reads better with --cpu 4004'],
    [' SIM', { cpu: '8080' }, 'SIM is an 8085 instruction (--cpu 8085), which the 8080 lacks'],
    [' cpu 4004| nop', { cpu: '8080' }, 'this source is for the 4004 (--cpu 4004), not the 8080'],
    [' DB 7#2', { dialect: 'intel' }, 'the source assembles with --dialect asl'],
    [' DB 1 OR 2', { dialect: 'asl' }, 'the source assembles with --dialect intel'],
  ])('in %s, with %o, say what would be right', (source, named, advice) => {
    expect(asWritten(source, named).errors[0].slice(-advice.length)).toBe(advice);
  });
});

test('what is named is kept, and the rest is chosen', () => {
  expect(asWritten(' DB 7#2', { cpu: '8085' }).reading).toBe('8085 asl');
  expect(asWritten(' clb', { dialect: 'asl' }).reading).toBe('4004 asl');
  expect(asWritten('nop', { dialect: 'as4' }).reading).toBe('4004 as4');
});

test('each file is read once, however many readings are tried', () => {
  const asked: string[] = [];
  const include = (name: string) => (asked.push(name), { name, text: ' JMP NONE' });
  expect(asWritten(' INCLUDE x.inc', { include }).errors).toHaveLength(1);
  expect(asked).toEqual(['x.inc']);
});

test('any text gives a result or a located error, in every dialect', () => {
  const words =
    String.raw`x y x: .l $$l + - / t a r0r1 mov mvi jcn fim db dw ds dup data org phase dephase equ set = := reg
    function enum if ifdef ifb else elseif endif switch case macro endm rept irp irpc while exitm shift local nul
    section endsection public struct endstruct charset radix pushv popv include maclib cpu 8080 #if 0 1 3 1.5 $ $1 ' "
    'x' "\{x}" "\ '' ( ) < > [ ] { } , * % & ^ ~ # ? ! ; : \ é val( substr( x[]
    8008 lai def dad .macro .endmacro .context push pop .syntax \HB\ 010`.split(/\s+/);
  const line = fc.array(fc.constantFrom('', '', ...words), { maxLength: 6 }).map((parts) => parts.join(' '));
  const lines = fc.array(line, { maxLength: 4 }).map((each) => each.join('|'));
  const program = fc
    .tuple(lines, line, lines)
    .map(([body, call, rest]) => `t macro x,y|${body}| endm| t ${call}|${rest}`);
  const named = fc.constantFrom(
    {},
    ...TARGETS.map(({ cpu, dialect }) => ({ cpu: cpu.name, dialect: dialect.name })),
  );
  fc.assert(
    fc.property(program, named, (text, options) => {
      const { errors, warnings } = asWritten(text, options);
      for (const message of [...errors, ...warnings]) {
        expect(message).toMatch(/^[1-9]\d*:[1-9]\d* /);
        expect(message).not.toMatch(/undefined|NaN|\[object/);
      }
    }),
    { seed: 4004, numRuns: 500 },
  );
});

describe('a cpu line counts where it is obeyed', () => {
  const SWITCHED = ' ifdef BIG| cpu 4040| else| cpu 4004| endif| if MOMCPU=4004h| ldm 1| else| hlt| endif';

  test.each([
    [SWITCHED, {}, 'D1'],
    [SWITCHED, { defines: new Map([['BIG', 1]]) }, '01'],
    [' cpu 8080| db MOMCPU&255| cpu 8085| db MOMCPU&255| rim', {}, '80 85 20'],
    ['x: cpu 8085| db "\\n"', {}, '0A'],
    [' include "c.inc"|l: jcn cn,l', withFiles({ 'c.inc': ' cpu 4004' }), '1A 00'],
    [
      ' include "c.inc"| if MOMCPU=4040h| ldm 1| else| ldm 2| endif',
      withFiles({ 'c.inc': ' cpu 4040' }),
      'D1',
    ],
    [' include "bitfuncs.inc"| include "c.inc"| db MOMCPU&255', withFiles({ 'c.inc': ' cpu 8085' }), '85'],
  ])('%s', (source, options, bytes) => {
    expect(asWritten(source, options)).toMatchObject({ bytes, errors: [], warnings: [] });
  });

  test("and ends the successor's instructions", () => {
    expect(asWritten(' cpu 8085| rim| cpu 8080| sim').errors).toEqual([
      '4:2 the 8080, which the last cpu line names, has no SIM',
    ]);
  });
});

test("a source that may be TASM's is warned where precedence matters", () => {
  const warningsOf = (text: string) => asWritten(text).warnings;
  expect(warningsOf('BASE .EQU 10H| MVI A,BASE+1*2| .BYTE BASE*2+1,BASE+(1*2)')).toEqual([
    expect.stringMatching(/^2:8 BASE\+1\*2 is 12H here, but 22H in TASM/),
  ]);
  expect(warningsOf('BASE EQU $10| MVI A,BASE+1*2')).toEqual([]);
  expect(asWritten('#define CR 13| .BYTE CR').errors).toEqual([
    expect.stringContaining('#define is not supported'),
  ]);
});
