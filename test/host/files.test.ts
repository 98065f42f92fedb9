import { closeSync, lstatSync, openSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readInputFile, writeOutputFile } from '../../src/main/host/files';
import { scratchFolder } from './scratch-folder';

const NEW = new TextEncoder().encode('new');

test('a file is replaced whole, and nothing else is left behind', () => {
  const path = scratchFolder({ out: 'old and longer' });
  writeOutputFile(path('out'), NEW);
  expect(readInputFile(path('out'))).toEqual(NEW);
  expect(readdirSync(path('.'))).toEqual(['out']);
});

test('failures name the file and a plain cause', () => {
  const path = scratchFolder({ big: new Uint8Array(16 * 2 ** 20 + 1) });
  expect(() => readInputFile(path('none'))).toThrow(
    `${path('none')}: error: cannot read it: no such file or folder`,
  );
  expect(() => readInputFile(path('.'))).toThrow('cannot read it: it is a folder');
  expect(() => readInputFile(path('big'))).toThrow('the file is larger than 16 MB');
  expect(() => readInputFile('a\0b')).toThrow('that is not a possible name');
  expect(() => writeOutputFile(path('none/out'), NEW)).toThrow('cannot write it: no such file or folder');
  expect(() => writeOutputFile(path('.'), NEW)).toThrow('cannot write it: it is a folder');
});

describe.runIf(process.platform === 'linux')('what is not a plain file', () => {
  test('a link is followed and kept', () => {
    const path = scratchFolder({ real: 'old' });
    symlinkSync(path('real'), path('link'));
    writeOutputFile(path('link'), NEW);
    expect(readFileSync(path('real'), 'utf8')).toBe('new');
    expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
  });

  test('an open descriptor is written where it stands', () => {
    const path = scratchFolder({ log: 'old ' });
    const descriptor = openSync(path('log'), 'a');
    writeOutputFile(`/dev/fd/${descriptor}`, NEW);
    closeSync(descriptor);
    expect(readFileSync(path('log'), 'utf8')).toBe('old new');
  });

  test('a device without end is refused', () => {
    expect(() => readInputFile('/dev/zero')).toThrow('larger than 16 MB');
  });
});
