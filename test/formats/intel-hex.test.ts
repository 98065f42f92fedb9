import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIntelHex, writeIntelHex } from '../../src/main/formats/intel-hex';
import {
  EDITOR_FORMS,
  SEEDED,
  TAPE_FORMS,
  anyDamage,
  anyImage,
  bytes,
  segment,
  unlessRefused,
} from './samples';

const DATA = ':0300010053F8ECC5';
const END = ':00000001FF';
const IMAGE = { segments: [segment(1, 0x53, 0xf8, 0xec)] };
const read = (text: string, options = {}) => readIntelHex('x.hex', bytes(text), options);

test('gaps stay gaps, records hold 16 bytes, and the end record carries the start', () => {
  const segments = [...IMAGE.segments, segment(0x100, ...new Array(17).fill(0))];
  expect(writeIntelHex({ segments, start: 0x100 }).split('\r\n')).toEqual([
    DATA,
    `:10010000${'00'.repeat(16)}EF`,
    ':0101100000EE',
    ':00010001FE',
    '',
  ]);
});

test.each([...EDITOR_FORMS, ...TAPE_FORMS])('a file with %s reads the same', (_, write) => {
  expect(readIntelHex('x.hex', write(`${DATA}\n${END}\n`))).toEqual(IMAGE);
});

test.each([
  ['no line endings', DATA + END],
  ['lower case', `${DATA}\n${END}`.toLowerCase()],
  ['blanks', `  ${DATA} \n\n\t:00 0000 01 FF`],
  ['parity on some frames only', `\xba${DATA.slice(1)}\n${END}`],
  ['a title', `::: DEMO :::\nBuilt: 12:30, 19740401120000\n${DATA}\n${END}`],
  ['a symbol table', `  0 START 00001H\n  0 FACADE 0ABCDH\n$\n${DATA}\n${END}\n$\n`],
  ["the monitor's prompts", `.W1,3${DATA}\n.E0\n${END}\n.`],
  ['comments', `; note: one\n${DATA} ; note: two\n${END}`],
  ['an end record of type 0', `${DATA}\n:0000000000`],
  ["the Intellec 4's end record", `${DATA}\n.E\n:00\n.`],
  ['two end records', `${DATA}\n:0000000000\n${END}`],
  ['an upper address of 0', `:020000040000FA\n${DATA}\n${END}`],
])('a file with %s reads the same', (_, text) => {
  expect(read(text)).toEqual(IMAGE);
});

test.each([':00123401B9', ':00123400BA', `:0400000301000234C2\n${END}`, `:0400000500001234B1\n${END}`])(
  '%s gives the start address',
  (end) => expect(read(`${DATA}\n${end}`).start).toBe(0x1234),
);

test('a segment record moves the data after it', () => {
  expect(read(`:020000020100FB\n${DATA}\n${END}`).segments[0].address).toBe(0x1001);
});

test('a later record wins, unless overlaps are refused', () => {
  const text = `${DATA}\n:0100020000FD\n${END}`;
  expect(read(text).segments).toEqual([segment(1, 0x53, 0, 0xec)]);
  expect(() => read(text, { refuseOverlaps: true })).toThrow(
    'x.hex:2: error: this record overlaps an earlier one at 02H',
  );
});

test.each([
  ['', 'x.hex: error: this is not Intel HEX'],
  [`\n${DATA}\n`, 'x.hex:2: error: the end record (:00000001FF) is missing'],
  [':0300010053F8ECC6', "x.hex:1: error: the checksum is C6, but the record's bytes call for C5"],
  [':0300010053F8C5', 'x.hex:1: error: this record has 14 digits, but its length of 3 bytes calls for 16'],
  [':O300010053F8ECC5', 'x.hex:1: error: "O" is not a hexadecimal digit'],
  [`:\n${DATA.slice(2)}\n${END}`, 'x.hex:1: error: this record is cut short'],
  [`${DATA}\n:00`, 'x.hex:2: error: this record is cut short'],
  [`${DATA}\n:03`, 'x.hex:2: error: this record is cut short'],
  [`${DATA.slice(1)}\n${END}`, 'x.hex:1: error: this record has lost its colon'],
  [`;${DATA}\n${END}`, 'is commented out'],
  [`${END}\n${DATA}`, 'x.hex:2: error: a record follows the end record of line 1'],
  [':02FFFF000102FD', 'x.hex:1: error: the record at 0FFFFH goes beyond 0FFFFH'],
  [`:020000040001F9\n${DATA}`, 'x.hex:2: error: the record at 10001H goes beyond 0FFFFH'],
  [':0100000400FB', 'x.hex:1: error: a record of type 04 must hold 2 bytes'],
  [':00000006FA', 'x.hex:1: error: there is no record type 06'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('any image reads back the same', () => {
  fc.assert(
    fc.property(anyImage, (image) => void expect(read(writeIntelHex(image))).toEqual(image)),
    SEEDED,
  );
});

test('a damaged file is refused or read rightly, never misread', () => {
  fc.assert(
    fc.property(anyImage, anyDamage, (image, damage) => {
      const file = damage(bytes(writeIntelHex(image)));
      expect(unlessRefused(() => readIntelHex('x.hex', file)) ?? image).toEqual(image);
    }),
    { ...SEEDED, numRuns: 2_000 },
  );
});
