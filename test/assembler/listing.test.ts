import { expect, test } from 'vitest';
import { formatListing } from '../../src/main/assembler/listing';
import { assembled, withFiles } from './assembling';

const assembly = assembled(
  'TWICE MACRO OP|ON: OP| OP| ENDM| ORG 100H|GO: TWICE RLC| INCLUDE text.asm|SIZE EQU $-GO ; all',
  withFiles({ 'text.asm': " DB 'HELLO'" }),
);

test('the listing shows addresses, bytes, expansions and the global symbols', () => {
  expect(formatListing(assembly)).toBe(`FILE a.asm

                     1  TWICE MACRO OP
                     2  ON: OP
                     3   OP
                     4   ENDM
0100                 5   ORG 100H
0100                 6  GO: TWICE RLC
0100 07              6+ ON: RLC
0101 07              6+  RLC
                     7   INCLUDE text.asm

FILE text.asm

0102 48 45 4C 4C     1   DB 'HELLO'
0106 4F

FILE a.asm

0007                 8  SIZE EQU $-GO ; all

SYMBOLS

0100 GO     0007 SIZE
`);
});

test('a debugger can trace every byte and symbol to a line that the programmer wrote', () => {
  expect(assembly.lines.filter(({ bytes }) => bytes.length > 0)).toMatchObject([
    { file: 'a.asm', line: 6, address: 0x100, bytes: [7], expanded: true },
    { file: 'a.asm', line: 6, address: 0x101, bytes: [7], expanded: true },
    { file: 'text.asm', line: 1, address: 0x102, expanded: false },
  ]);
  expect(assembly.symbols.get('GO')).toEqual({
    kind: 'label',
    value: 0x100,
    file: 'a.asm',
    line: 6,
    column: 1,
  });
});
