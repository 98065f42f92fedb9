// Keeps the monitor's chips, as they were delivered, in step with the release.
// A program that is inside the old monitor, or has its addresses on the stack, cannot carry on in another. So the
// chips change only when nothing can be using them.

import { createHash } from 'node:crypto';
import type { Bench } from '../../emulator/bench/bench';
import type { LabelledChip } from '../../emulator/bench/chip-box';
import { MONITOR_ADDRESS } from '../../emulator/chassis/memory';

const JUMP_TO_MONITOR = [0xc3, MONITOR_ADDRESS & 0xff, MONITOR_ADDRESS >> 8];

export class FactoryMonitor {
  /** Of the monitor that the bench's chips were delivered with, or last brought up to. */
  digest: string;
  /** They are the first on every bench, so their numbers are the same in every release. */
  private readonly delivered: readonly LabelledChip[];
  private readonly deliveredDigest: string;

  /** The bench must be new. */
  constructor(private readonly bench: Bench) {
    this.delivered = bench.chips.chips;
    this.digest = this.deliveredDigest = digestOf(this.delivered);
  }

  /** Once the user has changed or thrown away any of the chips, the rest are theirs too. */
  get isOutdated(): boolean {
    return this.digest !== this.deliveredDigest && this.digest === digestOf(this.onBench);
  }

  /** True if it has changed the chips. */
  updateIfUnused(): boolean {
    if (!this.isOutdated || this.mayBeInUse) return false;
    const { chips, nextId } = this.bench.chips.save();
    const updated = chips.map((chip) => ({ ...chip, cells: (this.deliveredAs(chip) ?? chip).cells }));
    this.bench.chips.restore({ chips: updated, nextId });
    this.digest = this.deliveredDigest;
    return true;
  }

  private get onBench(): LabelledChip[] {
    return this.bench.chips.chips.filter((chip) => this.deliveredAs(chip));
  }

  private get mayBeInUse(): boolean {
    const { intellec, chips } = this.bench;
    const isAboutToStartCold =
      intellec.cpu.pc === 0 && JUMP_TO_MONITOR.every((byte, address) => intellec.peek(address) === byte);
    const isFitted = this.onBench.some(({ place }) => place.in !== 'drawer');
    // Changing any chip's cells seats them all again, which would cut a programming pulse short.
    const isBurning = intellec.io.programmer.isPulsing && chips.chipAt({ in: 'programmer' }) !== null;
    return intellec.isPowered && (isBurning || (isFitted && !isAboutToStartCold));
  }

  private deliveredAs({ id }: LabelledChip): LabelledChip | undefined {
    return this.delivered.find((chip) => chip.id === id);
  }
}

function digestOf(chips: readonly LabelledChip[]): string {
  return createHash('sha256')
    .update(Buffer.concat(chips.map(({ cells }) => cells)))
    .digest('hex');
}
