import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, droppedAfterControlZ, encodeText } from '../../src/main/formats/text';
import { EDITOR_FORMS, TAPE_FORMS, bytes } from './samples';

const TEXT = 'GO:\tNOP ; first\n\n\f\tEND\n';

test.each([...EDITOR_FORMS, ...TAPE_FORMS])('text with %s reads the same', (_, write) => {
  expect(decodeText(write(TEXT))).toBe(TEXT);
});

test('letters outside ASCII survive in UTF-8, UTF-16 and Windows-1252', () => {
  expect(decodeText(encodeText('; 上 größer\n'))).toBe('; 上 größer\n');
  expect(decodeText(Buffer.from('; 上 größer\n', 'utf16le'))).toBe('; 上 größer\n');
  expect(decodeText(bytes('; größer\n'))).toBe('; größer\n');
});

test("Windows-1252's own signs read the same on every runtime", () => {
  expect(decodeText(bytes('; \x93caf\xe9\x94 \x80 5 \x96 \x85\x99\x9f\n'))).toBe('; “café” € 5 – …™Ÿ\n');
});

test.each([
  [' NOP\r\n\x1a RET\r\n', { line: 2 }],
  [' NOP ; a\x1a\n RET\n', { line: 1 }],
  [' NOP\r\n\x1a\x1a\x1a\0\0\r\n', undefined],
  [' NOP\n', undefined],
])('text after Control-Z is noticed in %j', (text, found) => {
  expect(droppedAfterControlZ(bytes(text))).toEqual(found);
  expect(droppedAfterControlZ(Buffer.from(text, 'utf16le'))).toEqual(found);
});

test('any mixture of line endings and fill is read by the rule', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'\r\r\n\né\x7f\ufeff', '\n\r') }), (text) => {
      const printed = text.replace(/[\x7f\ufeff]/g, '');
      const ending = /\n(?!\r)/.test(printed) ? /\r\r?\n|\r/g : /\r?\n\r|\r/g;
      expect(decodeText(encodeText(text))).toBe(printed.replace(ending, '\n'));
    }),
    { seed: 1702, numRuns: 2_000 },
  );
});
