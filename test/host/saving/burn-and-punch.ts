// Work to be killed in the middle of: ten times a second it burns the next cell and punches the next frame.

import { assemble } from '../../../src/main/assembler/assemble';
import type { BenchState } from '../../../src/main/emulator/bench/bench-state';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { operate, PROGRAMMER } from '../../../src/preload/protocol';

const PROGRAM = `
        ORG  100H
        MVI  B,0
NEXT:   IN   1
        ANI  4
        JNZ  NEXT
        MOV  A,B
        CMA
        OUT  0          ; frame B
        OUT  2          ; cell B
        ANI  7FH
        OUT  3          ; takes B + 80H
        MVI  A,88H
        OUT  1
        MVI  A,08H
        OUT  1
        MVI  C,0
PULSE:  XTHL
        XTHL
        DCR  C
        JNZ  PULSE
        INR  B
        JMP  NEXT`;

export const BURN_AND_PUNCH: Command[] = [
  { type: 'reset', machine: 'mod80' },
  {
    type: 'loadImage',
    machine: 'mod80',
    name: 'test',
    image: assemble({ name: 'test', text: PROGRAM }).image,
  },
  { type: 'addChip', place: PROGRAMMER },
  operate('mod80', { type: 'setSwitch', name: 'PRGM PROM PWR', on: true }),
  { type: 'setPunch', on: true },
  { type: 'jump', machine: 'mod80', address: 0x100 },
];

/** How many frames are punched. Throws if tape and chip are not what an unbroken run would have left. */
export function soundProgress({ teletype, chips }: BenchState) {
  const { frames } = teletype.punch;
  const cells = chips.chips.find(({ place }) => place.in === 'programmer')?.cells ?? new Uint8Array(256);
  const burned = cells.filter((cell) => cell !== 0).length;
  if (!frames.every((frame, index) => frame === (index & 0xff)))
    throw new Error(`the tape is wrong: ${frames}`);
  if (!cells.every((cell, index) => cell === (index < burned ? index | 0x80 : 0)))
    throw new Error(`the chip is wrong: ${cells}`);
  // The UART holds two frames that are not punched yet.
  const lead = burned - Math.min(frames.length, 256);
  if (lead < 0 || lead > 2)
    throw new Error(`${burned} cells are burned, but ${frames.length} frames punched`);
  return frames.length;
}
