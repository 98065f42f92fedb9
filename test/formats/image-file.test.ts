import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readImageFile, writeImageFile } from '../../src/main/formats/image-file';
import { SEEDED, bytes, segment, unlessRefused } from './samples';

const IMAGE = { segments: [segment(0x10, 1), segment(0x12, 2)], start: 0x12 };

test('a raw file runs from the lowest byte, and needs an address to be read', () => {
  const file = writeImageFile('x.BIN', IMAGE);
  expect(file).toEqual(Uint8Array.of(1, 0, 2));
  expect(readImageFile('x.bin', file, 0xfffd)).toEqual({ segments: [segment(0xfffd, 1, 0, 2)] });
  expect(() => readImageFile('x.bin', file)).toThrow(
    'x.bin: error: a raw image does not say where it belongs',
  );
  expect(() => readImageFile('x.bin', file, 0xfffe)).toThrow(
    'its 3 bytes do not fit between 0FFFEH and the end',
  );
  expect(() => readImageFile('x.bin', bytes(''), 0)).toThrow('x.bin: error: the file is empty');
});

test('an address moves the lowest byte of HEX there, with the start', () => {
  expect(readImageFile('x.hex', writeImageFile('x.hex', IMAGE), 0x3000)).toEqual({
    segments: [segment(0x3000, 1), segment(0x3002, 2)],
    start: 0x3002,
  });
});

test('where the name says nothing, the contents decide', () => {
  expect(readImageFile('x.tap', writeImageFile('x.hex', IMAGE))).toEqual(IMAGE);
  expect(readImageFile('x', writeImageFile('x.bnpf', IMAGE)).segments).toEqual([segment(0x10, 1, 0, 2)]);
  expect(readImageFile('a.hex/x', Uint8Array.of(0x3a, 0), 0).segments).toEqual([segment(0, 0x3a, 0)]);
});

test('a damaged .hex is never taken for raw bytes, and an unknown extension is not written', () => {
  expect(() => readImageFile('x.hex', bytes('hello'), 0)).toThrow('this is not Intel HEX');
  expect(() => writeImageFile('x.obj', IMAGE)).toThrow(
    'x.obj: error: the name must end in .hex, .bin or .bnpf',
  );
});

test('any bytes under any name give an image or a refusal', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('x.hex', 'x.bnpf', 'x.bin', 'x'),
      fc.uint8Array({ maxLength: 200 }),
      (name, file) => {
        expect(unlessRefused(() => readImageFile(name, file, 5).segments[0].address) ?? 5).toBe(5);
      },
    ),
    SEEDED,
  );
});
