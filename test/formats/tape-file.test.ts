import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tapeFromFile } from '../../src/main/formats/tape-file';
import { encodeText } from '../../src/main/formats/text';
import { EDITOR_FORMS, SEEDED, TAPE_FORMS, bytes } from './samples';

const TEXT = 'go:\tNOP\n\n\f\tEND\n';
const TAPE = bytes('go:\tNOP\r\n\r\n\f\tEND\r\n');
const NAMES = ['x.asm', 'x.hex', 'x.txt', 'x'];

test.each(EDITOR_FORMS)('text with %s becomes proper tape', (_, write) => {
  expect(tapeFromFile('x.asm', write(TEXT))).toEqual(TAPE);
});

test.each(TAPE_FORMS)('a tape with %s stays as it is, whatever its name', (_, write) => {
  for (const name of NAMES) expect(tapeFromFile(name, write(TEXT))).toEqual(write(TEXT));
});

test('text is known without an extension, and the last line of a source is ended', () => {
  expect(tapeFromFile('PROGRAM', bytes(`${TEXT}\x1a\x1a`))).toEqual(TAPE);
  expect(tapeFromFile('x.asm', TAPE.subarray(0, -2))).toEqual(TAPE);
});

test('a letter that the teletype lacks becomes one question mark', () => {
  expect(tapeFromFile('x.asm', encodeText('; größer 😀\n'))).toEqual(bytes('; gr??er ?\r\n'));
  expect(tapeFromFile('x.asm', encodeText('; größer\n'.normalize('NFD')))).toEqual(bytes('; gr??er\r\n'));
  expect(tapeFromFile('x.asm', bytes('; größer\n'))).toEqual(bytes('; gr??er\r\n'));
});

test('a damaged hex tape is mounted, for the monitor to report', () => {
  expect(tapeFromFile('x.hex', bytes(':01000000G1FF\n'))).toEqual(bytes(':01000000G1FF\r\n'));
});

test('what the editor or the monitor punches without leader stays as it is', () => {
  for (const tape of ['ONE\r\nTWO\r\n\x1a', '\r\n:0100000001FE']) {
    for (const name of ['x.hex', 'x.txt', 'x']) expect(tapeFromFile(name, bytes(tape))).toEqual(bytes(tape));
  }
});

test('any punched tape reads back the same: by its name, or else by its leader', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), fc.constantFrom(...NAMES), (frames, name) => {
      expect(tapeFromFile('x.tap', frames)).toEqual(frames);
      const withLeader = Uint8Array.of(0, 0, ...frames);
      expect(tapeFromFile(name, withLeader)).toEqual(withLeader);
    }),
    SEEDED,
  );
});

test('mounting a tape a second time changes nothing more', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }).map(encodeText)),
      fc.constantFrom(...NAMES),
      (file, name) => {
        const tape = tapeFromFile(name, file);
        expect(tapeFromFile(name, tape)).toEqual(tape);
      },
    ),
    SEEDED,
  );
});
