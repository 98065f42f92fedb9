// Warns when a program that may be burned lies at address 0. The first sixteen bytes of RAM are the monitor's, and
// address 3 is its I/O status byte (Operator's Manual, sections 3.3 and 4.0). P burns whatever it has left there.

import type { Bench } from '../../bench/bench';
import { MONITOR_ADDRESS } from '../../chassis/memory';
import type { Tape } from '../../bench/teletype/tape';
import { readBnpf } from '../../../formats/bnpf';
import type { Image } from '../../../formats/image';
import { InputError } from '../../../formats/input-error';
import { readIntelHex } from '../../../formats/intel-hex';
import { formatOfTape } from '../../../formats/tape-warnings';

const MONITOR_BYTES = 16;
const STATUS_BYTE = 3;
const HAZARD = 'the monitor keeps its I/O status byte at address 3 and may change it, or others up to 0FH';

/** By address, with holes where there is none. */
type LowBytes = ArrayLike<number | undefined>;

export class AddressZeroWatch {
  private readonly lowBytesOfTapes = new WeakMap<Tape, LowBytes>();
  private readonly warnedTapes = new WeakSet<Tape>();
  private warnedChipId: number | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly warn: (text: string) => void,
  ) {}

  /** Call it after each stretch of running. It warns once for each reading of a tape, and once for each chip. */
  check(): void {
    const { intellec, chips } = this.bench;
    if (!intellec.isPowered || intellec.memory.writablePages[MONITOR_ADDRESS >> 8]) return;
    for (const station of ['teletype', 'fast'] as const) {
      const { tape, position } = this.bench.reader(station).loaded;
      if (tape !== null) this.checkTape(tape, position);
    }
    const chip = chips.find({ in: 'programmer' });
    if (!chip || chip.id === this.warnedChipId) return;
    const cells = chip.cells.subarray(0, MONITOR_BYTES);
    if (cells.every((cell) => cell === 0) || !this.isInRam(cells)) return;
    this.warnedChipId = chip.id;
    this.warn(
      `${chip.label} has been burned from, or copied to, address 0: ${HAZARD}. A chip that is burned from there may be wrong; work at 1000H instead.`,
    );
  }

  private checkTape(tape: Tape, position: number): void {
    if (position === 0) return void this.warnedTapes.delete(tape);
    if (this.warnedTapes.has(tape)) return;
    const bytes = this.lowBytesOfTapes.get(tape) ?? lowBytesOf(tape);
    this.lowBytesOfTapes.set(tape, bytes);
    if (bytes[STATUS_BYTE] === undefined || !this.isInRam(bytes)) return;
    this.warnedTapes.add(tape);
    this.warn(
      `${tape.name} has been read over address 3: ${HAZARD}. To burn it, read it to 1000H instead, as with R1000 and P1000,10FF,0.`,
    );
  }

  /** The status byte does not count, since it may have been changed already. */
  private isInRam(bytes: LowBytes): boolean {
    return Array.from(bytes).every(
      (byte, address) =>
        byte === undefined || address === STATUS_BYTE || byte === this.bench.intellec.peek(address),
    );
  }
}

function lowBytesOf(tape: Tape): LowBytes {
  const low: (number | undefined)[] = [];
  for (const { address, bytes } of imageOf(tape)?.segments ?? [])
    for (let offset = 0; offset < bytes.length && address + offset < MONITOR_BYTES; offset++)
      low[address + offset] = bytes[offset];
  return low;
}

/** Undefined for a source, or any other tape that neither R nor L would load. */
function imageOf({ name, frames }: Tape): Image | undefined {
  const format = formatOfTape(frames);
  try {
    if (format === 'hex') return readIntelHex(name, frames);
    return format === 'bnpf' ? readBnpf(name, frames).image : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
