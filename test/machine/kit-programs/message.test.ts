import { expect, test } from 'vitest';
import { At4004Board } from '../../../src/main/emulator/machines/at4004/board';
import { at4004Program } from '../../../src/main/emulator/machines/at4004/key-in';
import { ownProgram } from '../../../src/main/host/own-programs';

test('keyed into an AT4004 from its listing, the message fills the display', () => {
  const { listing } = at4004Program('message', ownProgram('message').image);
  const board = new At4004Board();
  board.powerOn();
  const keys = Array.from(
    listing.matchAll(/^GTO (\w+)|^ {2}\w+: (.*)|press 2ND (\w)/gm),
    ([, address, bytes, page]) =>
      address ? ['GTO', ...address] : page ? ['2ND', page] : [...bytes.replaceAll(' ', '')],
  );
  for (const key of keys.flat()) board.press(key);
  board.runUntil(1000);
  expect(board.display.map((row) => row.join(''))).toEqual(['HELLO FROM 1971 ', 'THIS IS A 4004  ']);
  expect(board.isParked).toBe(true);
});
