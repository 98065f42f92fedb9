import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineReader } from '../../src/main/formats/line-reader';
import { SEEDED } from './samples';

function numbered(text: string, wanted?: RegExp) {
  const reader = new LineReader(text);
  const lines = [];
  for (let line; (line = reader.next(wanted)) !== undefined;)
    lines.push([reader.number, line, reader.hasEnding]);
  return lines;
}

test('it gives the lines that splitting would, or those of them that are wanted, with their numbers', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'\r\n x') }), (text) => {
      const all = text
        .split(/\r\n?|\n/)
        .map((line, index, { length }) => [index + 1, line, index < length - 1]);
      expect(numbered(text)).toEqual(all);
      expect(numbered(text, /x/g)).toEqual(all.filter(([, line]) => line.includes('x')));
    }),
    SEEDED,
  );
});
