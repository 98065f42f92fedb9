// What an operator knows of the MOD 80's monitor: how to start it, and how to burn a chip with it.
// The monitor itself is an 8080 program, in resources/firmware.

import type { LabelledChip } from '../../../../preload/protocol';
import { MONITOR_ADDRESS } from '../../../../preload/protocol/machines/mod80';
import { hexWord } from '../../../formats/hex-digits';
import { writeIntelHex } from '../../../formats/intel-hex';
import { encodeText } from '../../../formats/text';
import type { TapeTransport } from '../../bench/teletype/tape';
import type { Chassis } from '../../chassis/chassis';
import type { I8080 } from '../../cpus/i8080/i8080';
import type { BurnProcedure, Monitor } from '../../machine';
import { AddressZeroWatch } from './address-zero-watch';

export const JUMP_TO_MONITOR = [0xc3, MONITOR_ADDRESS & 0xff, MONITOR_ADDRESS >> 8];

/** RAM that every size of machine has. */
const BUFFER_ADDRESS = 0x1000;
const [FIRST, LAST] = [BUFFER_ADDRESS, BUFFER_ADDRESS + 0xff].map(hexWord);

const BURNING: BurnProcedure = {
  // The tape holds pin levels, since the monitor burns a 1 as a high pin and has no complement option.
  tapeOf: (cells) => encodeText(writeIntelHex({ segments: [{ address: BUFFER_ADDRESS, bytes: cells }] })),
  bufferAddress: BUFFER_ADDRESS,
  keys: { reading: 'R', burning: `P${FIRST},${LAST},0`, checking: `C${FIRST}` },
  prompt: '.',
};

export class Mod80Monitor implements Monitor {
  readonly burning = BURNING;
  private readonly addressZero: AddressZeroWatch;

  constructor(private readonly chassis: Chassis<I8080>) {
    this.addressZero = new AddressZeroWatch(chassis.memory.visible);
  }

  get isAboutToStartCold(): boolean {
    const { chassis } = this;
    return chassis.cpu.pc === 0 && JUMP_TO_MONITOR.every((byte, address) => chassis.peek(address) === byte);
  }

  /** Intellec 8/MOD 80 Operator's Manual, section 3.2.5. */
  start(): void {
    const { chassis } = this;
    chassis.setPower(true);
    for (const name of ['SENSE', 'I/O ACCESS', 'MEM ACCESS', 'SRCH-WAIT', 'WAIT'] as const)
      chassis.perform({ type: 'setSwitch', name, on: false });
    JUMP_TO_MONITOR.forEach((byte, address) => chassis.memory.write(address, byte));
    chassis.reset();
  }

  newWarnings(readers: readonly TapeTransport[], inProgrammer: LabelledChip | undefined): string[] {
    const { chassis } = this;
    const isRunningIt = chassis.isPowered && !chassis.processor.isWritable(MONITOR_ADDRESS);
    return isRunningIt ? this.addressZero.check(readers, inProgrammer) : [];
  }
}
