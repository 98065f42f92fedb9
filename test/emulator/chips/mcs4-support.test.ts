import { expect, test } from 'vitest';
import { I4001 } from '../../../src/main/emulator/chips/i4001';
import { I4002 } from '../../../src/main/emulator/chips/i4002';
import { I4003 } from '../../../src/main/emulator/chips/i4003';
import { RD0, RDM, WMP, WPM, WR0, WRM } from '../../../src/main/emulator/cpus/i4004/bus';
import { I4289 } from '../../../src/main/emulator/chips/i4289';

test.each([
  [0, 0b1000],
  [1, 0b1110],
] as const)("a 4001's output pins read as the mask's %i, whatever was written", (outputsReadAs, read) => {
  const rom = new I4001({ outputPins: 0b0110, outputsReadAs });
  rom.write(0b1011);
  expect([rom.outputs, rom.read(0b1100)]).toEqual([0b0010, read]);
  rom.reset();
  expect(rom.outputs).toBe(0);
});

test('an address is the chip, the register and the character, and status characters ignore the last', () => {
  const ram = new I4002(1);
  ram.address = 0b01_10_0011;
  ram.write(WRM, 7);
  ram.write(WR0 + 2, 9);
  expect([ram.isSelected, ram.characters[2 * 20 + 3], ram.characters[2 * 20 + 18]]).toEqual([true, 7, 9]);
  ram.address = 0b10_10_0100;
  expect([ram.isSelected, ram.read(RDM), ram.read(RD0 + 2)]).toEqual([false, 0, 9]);
});

test('an early 4002 is overwritten by WPM, and RESET clears it and its port', () => {
  const ram = new I4002(0);
  ram.write(WPM, 5);
  ram.write(WMP, 6);
  expect([ram.read(RDM), ram.port]).toEqual([5, 6]);
  ram.reset();
  expect(ram.save()).toEqual(new I4002(0).save());
});

test('a 4003 shifts only as its clock rises, and the tenth bit leaves for the next chip', () => {
  const shifter = new I4003();
  shifter.drive(true, 1);
  shifter.drive(true, 1);
  shifter.drive(false, 1);
  expect(shifter.outputs).toBe(1);
  const serial = Array.from({ length: 10 }, () => {
    for (const clock of [true, false]) shifter.drive(clock, 0);
    return shifter.serialOut;
  });
  expect([serial.join(''), shifter.outputs]).toEqual(['0000000010', 0]);
});

test.each([
  ['low', 0x32],
  ['high', 0x23],
] as const)('with the %s half first, RESET puts the 4289 back in step', (firstHalf, byte) => {
  const page = new Uint8Array(256);
  const memory = new I4289(page, firstHalf);
  memory.write(1);
  memory.reset();
  memory.write(2);
  memory.write(3);
  expect(page[0]).toBe(byte);
});
