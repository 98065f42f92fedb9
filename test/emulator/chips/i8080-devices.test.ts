import { expect, test } from 'vitest';
import { busOn, RAM_PAGE } from '../../../src/main/emulator/cpus/bus';
import { I8080, REGISTER } from '../../../src/main/emulator/cpus/i8080/i8080';

test('a device sees the registers as they are, at a port or among the memory', () => {
  const memory = new Uint8Array(0x10000);
  // MVI C,9; OUT 1; INR C; IN 1; INR C; STA 8000H; HLT
  memory.set([0x0e, 9, 0xd3, 1, 0x0c, 0xdb, 1, 0x0c, 0x32, 0x00, 0x80, 0x76]);
  const writablePages = new Uint8Array(0x100).fill(RAM_PAGE, 0, 0x80);
  const device = { answersAt: (address: number) => address === 0x8000, readsHaveEffect: false };
  const seen: number[] = [];
  const look = () => seen.push(cpu.registers[REGISTER.C]);
  const cpu = new I8080(busOn({ memory, writablePages, device }, { input: look, output: look }));
  for (let run = 0; run < 4; run++) cpu.run(1_000);
  expect([seen, cpu.halted]).toEqual([[9, 10, 11], true]);
});
