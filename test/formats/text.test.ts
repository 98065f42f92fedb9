import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../src/main/formats/text';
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
