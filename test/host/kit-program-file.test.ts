import { expect, test } from 'vitest';
import { readProgramToLoad } from '../../src/main/host/console-files';
import { programFor, readProgramFile } from '../../src/main/host/machine-program-file';
import { scratchFolder } from './scratch-folder';

const BNPF = 'BPPNPNNNPF BNNNNNNNNF\n';
const HEX = ':01001000D11E\n:00000001FF\n';

const READERS = {
  'intellec kit': (path) => programFor({ path }, 'sim4-02'),
  'the window': (path) => readProgramFile(path, 'sim4-02', 0),
  'the console': (path) => readProgramToLoad(path, 'sim4-02'),
};

test.each(Object.entries(READERS))('%s refuses what is not true bytes', (_name, read) => {
  const pathOf = scratchFolder({
    'chip.bnpf': BNPF,
    'chip.tape': BNPF,
    'source.txt': ' LDM 1\n JUN 0\n',
    'empty.hex': ':00000001FF\n',
  });
  expect(() => read(pathOf('chip.bnpf'))).toThrow('fit it as a chip');
  expect(() => read(pathOf('chip.tape'))).toThrow('fit it as a chip');
  expect(() => read(pathOf('source.txt'))).toThrow('this is text');
  expect(() => read(pathOf('empty.hex'))).toThrow('empty.hex');
});

test("the window's address places only a raw image, and the console's places HEX too", () => {
  const pathOf = scratchFolder({ 'p.hex': HEX, 'p.bin': Uint8Array.of(0xd1) });
  expect(readProgramFile(pathOf('p.bin'), 'sim4-02', 0x200).segments[0].address).toBe(0x200);
  expect(readProgramFile(pathOf('p.hex'), 'sim4-02', 0x200).segments[0].address).toBe(0x10);
  expect(readProgramToLoad(pathOf('p.hex'), 'sim4-02', 0x200).image.segments[0].address).toBe(0x200);
});
