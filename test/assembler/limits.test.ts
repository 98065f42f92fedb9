import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatListing } from '../../src/main/assembler/listing';
import { assembled, asWritten, bytesOf, errorsOf } from './assembling';

const bracketed = (depth: number) => ` DB ${'('.repeat(depth)}1${')'.repeat(depth)}`;
const recursive = (depth: number) =>
  `T MACRO N| IF N GT 1| T N-1| ELSE|${bracketed(100)}| ENDIF| ENDM| T ${depth}`;

test('the limits can be reached, all at once', () => {
  expect(bytesOf(recursive(100))).toBe('01');
  expect(bytesOf(` DW 0${'+1'.repeat(4_000)}`)).toBe('A0 0F');
  expect(bytesOf(`${' IF 1|'.repeat(10_000)} NOP${'| ENDIF'.repeat(10_000)}`)).toBe('00');
});

test.each([
  ['brackets', bracketed(101), 'nested more than 100 deep'],
  ['signs', ` DB ${'-'.repeat(5_000)}1`, 'nested more than 100 deep'],
  ['macro calls', recursive(101), 'nested more than 100 deep'],
  ['a line', ` DB 1 ;${'x'.repeat(10_000)}`, 'longer than 10000 characters'],
  ['an argument that doubles', 'T MACRO P| T <P,P>| ENDM| T Q', 'longer than 10000 characters'],
  ['empty repeats', ' REPT 65535| REPT 65535| ENDM| ENDM', 'more than 500000 lines'],
  ['bytes', ' REPT 65535| ORG 0| DS 65535,0| ENDM', 'more than 16000000 characters and bytes'],
  ['blank lines', `${'|'.repeat(500_000)} NOP`, '500001:1 the source comes to more than 500000 lines'],
  ['errors', ' NOP 1|'.repeat(500), 'more than 100 errors'],
])('too much is refused: %s', (_, source, cause) => {
  expect(errorsOf(source).at(-1)).toContain(cause);
});

test("asl's limits can be reached, all at once, and not passed", () => {
  const ASL = { dialect: 'asl' };
  const functions = Array.from({ length: 100 }, (_, n) => `f${n} function x,${n ? `f${n - 1}(x)` : 'x'}`);
  const macro = 't macro n| if n>1| t n-1| else| db f99(1)| endif| endm| t 100';
  expect(bytesOf(`${functions.join('|')}|${macro}`, ASL)).toBe('01');
  expect(errorsOf(' section s|'.repeat(101), ASL)).toEqual(['101:1 sections are nested more than 100 deep']);
  expect(errorsOf(` db "${'\\{1}'.repeat(100)}`, ASL)).toEqual(['1:5 this string has no closing quote']);
});

test('a large source is still found to be in another dialect, but is not read again only for advice', () => {
  const inAsl = (lines: number) => `${`;${'-'.repeat(9_000)}|`.repeat(lines)} DB STRLEN("AB")`;
  expect(asWritten(inAsl(400))).toMatchObject({ reading: '8080 asl', bytes: '02' });
  expect(asWritten(inAsl(1), { dialect: 'dri' }).errors[0]).toContain('--dialect asl');
  expect(asWritten(inAsl(400), { dialect: 'dri' }).errors[0]).not.toContain('--dialect asl');
  expect(asWritten(`${inAsl(1_000)}| LDM 1`).errors[0]).toContain('too large to be tried in every way');
});

test('any text gives a result or a located error', () => {
  const words =
    `X Y X: Y:: T A M SP MOV MVI JMP DB DW DS ORG EQU SET IF IFDEF ELSE ENDIF MACRO ENDM REPT IRP IRPC EXITM LOCAL
    INCLUDE ERROR END .PHASE HIGH NOT AND EQ 0 1 3 0FFFFH $ ' 'X' '' ( ) < > , + - * / % & X&Y ! ; : é`.split(
      /\s+/,
    );
  const line = fc.array(fc.constantFrom('', ...words), { maxLength: 6 }).map((parts) => parts.join(' '));
  const lines = fc.array(fc.oneof(line, line, fc.string({ unit: 'binary' })), { maxLength: 6 });
  const program = fc
    .tuple(lines, line, lines)
    .map(([body, call, rest]) => `T MACRO X,Y|${body.join('|')}| ENDM| T ${call}|${rest.join('|')}`);
  fc.assert(
    fc.property(program, (text) => {
      const assembly = assembled(text);
      for (const { line, column, message } of assembly.errors) {
        expect(line).toBeLessThanOrEqual(text.split(/[|\r\n]/).length);
        expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
        expect(message).not.toMatch(/undefined|NaN/);
      }
      expect(formatListing(assembly)).toContain('SYMBOLS');
    }),
    { seed: 1974, numRuns: 2_000 },
  );
});
