// The Busicom's board with our firmware in it, and no bench around it.

import { BusicomBoard } from '../../../src/main/emulator/machines/busicom/board';
import { SECTOR_CYCLES, textOf } from '../../../src/main/emulator/machines/busicom/drum-printer';
import { PROGRAM_BYTES } from '../../../src/main/emulator/mcs4/board';
import { requireOwnProgram } from '../../../src/main/host/own-programs';
import type { CalculatorKey, CalculatorSwitches } from '../../../src/preload/protocol/machines/busicom';

export const FIRMWARE = requireOwnProgram('printing-calculator').image;
export const OVERFLOW = '............... E (red)';

const HALF_SECTOR = SECTOR_CYCLES / 2;
const PATIENCE_CYCLES = 50_000_000;

export class Calculator extends BusicomBoard {
  private lastLook = { pc: -1, cycles: 0 };

  constructor(switches: Partial<CalculatorSwitches> = {}) {
    super();
    const program = new Uint8Array(PROGRAM_BYTES);
    for (const { address, bytes } of FIRMWARE.segments) program.set(bytes, address);
    this.load(program);
    this.powerOn();
    this.mechanism.keys.setSwitches(switches);
  }

  /** A JCN that waits on itself goes straight to TEST's next edge. A program that is late still misses its row. */
  override test() {
    const { cpu, lastLook } = this;
    if (cpu.pc === lastLook.pc && cpu.cycles - lastLook.cycles === 2)
      cpu.cycles = Math.ceil(cpu.cycles / HALF_SECTOR) * HALF_SECTOR;
    this.lastLook = { pc: cpu.pc, cycles: cpu.cycles };
    return super.test();
  }

  /** Returns the lines that the keys printed, with single blanks. `00` and `000` alone are those keys. */
  press(keys: string) {
    const strokes = keys.split(' ').flatMap((word) => (/^(?!000?$)[\d.]+$/.test(word) ? [...word] : word));
    this.paper = [];
    this.mechanism.keys.enter(strokes as CalculatorKey[]);
    const limit = this.cpu.cycles + PATIENCE_CYCLES;
    while (this.mechanism.keys.strokesWaiting > 0) {
      if (this.cpu.cycles > limit) throw new Error(`never finished ${keys}`);
      this.runSectors(1);
    }
    this.runSectors(2);
    return this.lines;
  }

  get lines() {
    return this.paper.map(
      (line) => `${textOf(line).trim().replace(/ +/g, ' ')}${line.isRed ? ' (red)' : ''}`,
    );
  }

  get litLamps() {
    return ['memory', 'overflow', 'minus'].filter((_, bit) => (this.lamps >> bit) & 1);
  }

  runSectors(count: number) {
    this.runUntil(this.cpu.cycles + count * SECTOR_CYCLES);
  }
}
